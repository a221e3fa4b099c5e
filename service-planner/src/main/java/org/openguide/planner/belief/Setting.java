package org.openguide.planner.belief;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.SeenObject;

/**
 * Weighs what an object is by its room and its carrier. Beside a TV stand, a thing that is called
 * both bed and couch is a couch.
 */
final class Setting {
  /** Exponents, the same for all kinds. */
  private static final double ROOM_TRUST = 0.8;

  private static final double CARRIER_TRUST = 0.5;

  /** How far a thing's own label has shaped the type of its room. */
  private static final double OWN_WITNESS = 0.75;

  /** Things are left in odd places, so the setting never changes the odds by more than this. */
  private static final double MOST_FACTOR = 5;

  private final Commonsense commonsense;

  Setting(Commonsense commonsense) {
    this.commonsense = commonsense;
  }

  /** Returns the chance that an object is of a kind, given the chance by its own looks. */
  double revise(double chance, SeenObject object, ThingProfile kind, Rooms rooms) {
    if (chance < 1e-3) {
      return chance;
    }
    Room room = withoutOwnWitness(rooms.at(object.position().onFloor()), object);
    double named = 0;
    double rivals = 0;
    for (Map.Entry<String, LabelEvidence> label : object.evidence().entrySet()) {
      ThingProfile rival = commonsense.find(label.getKey());
      double probability = label.getValue().probability();
      if (rival != null && !kind.isCalled(label.getKey()) && probability > 0.01 * (1 - chance)) {
        named += probability;
        rivals += probability * suitability(rival, room, object.carrier());
      }
    }
    double unnamed = Math.max(1e-9, 1 - chance - named);
    double factor =
        Math.clamp(
            suitability(kind, room, object.carrier()) * (named + unnamed) / (rivals + unnamed),
            1 / MOST_FACTOR,
            MOST_FACTOR);
    return factor * chance / (factor * chance + 1 - chance);
  }

  private static double suitability(
      ThingProfile kind, @Nullable Room room, @Nullable String carrier) {
    double byRoom = room == null ? 1 : Math.pow(0.1 + 0.9 * room.affinity(kind), ROOM_TRUST);
    return carrier == null
            || carrier.equals("floor")
            || carrier.equals("wall")
            || carrier.equals(SeenObject.UNNAMED_CARRIER)
        ? byRoom
        : byRoom
            * Math.pow((0.05 + kind.carriers().getOrDefault(carrier, 0.0)) / 0.15, CARRIER_TRUST);
  }

  /** Or a couch that was taken for a bed would make its room a bedroom, and so prove itself. */
  private @Nullable Room withoutOwnWitness(@Nullable Room room, SeenObject object) {
    ThingProfile own = commonsense.find(object.label());
    if (room == null || own == null || object.evidenceFor(object.label()).probability() < 0.5) {
      return room;
    }
    Map<RoomType, Double> odds = new EnumMap<>(RoomType.class);
    room.typeOdds()
        .forEach(
            (type, share) ->
                odds.put(
                    type,
                    share / Math.pow(own.roomOdds().getOrDefault(type, 0.0) + 0.02, OWN_WITNESS)));
    double sum = odds.values().stream().mapToDouble(Double::doubleValue).sum();
    odds.replaceAll((_, share) -> share / sum);
    return new Room(room.centre(), room.squareMetres(), odds);
  }
}
