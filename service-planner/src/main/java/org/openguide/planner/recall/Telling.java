package org.openguide.planner.recall;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recollection;
import org.openguide.planner.speech.Memories;

/** Turns what a person tells into a correction, and says back exactly what will be remembered. */
final class Telling {
  static final String EXAMPLES =
      "You can tell me, for example, this is the study, or, my keys are on the desk.";

  private static final String NOT_PLACED =
      "I am not sure where we are in my map, so I cannot remember that. Ask me to find something, and I will get my bearings.";
  private static final double BESIDE_METRES = 1.5;
  private static final double IN_SIGHT_METRES = 3;
  private static final double CARRIED_METRES = 0.7;

  /** Where the two of them are. */
  record Spot(Point2 robot, Point2 person) {}

  record Outcome(@Nullable Correction correction, String words) {}

  private final Gazetteer home;
  private final @Nullable Spot here;
  private final Memories words;

  /** Starts to listen, without a spot while the robot has not found itself. */
  Telling(Gazetteer home, @Nullable Spot here, Memories words) {
    this.home = home;
    this.here = here;
    this.words = words;
  }

  Outcome hear(Target target, List<String> refused) {
    String landmark = target.landmark();
    String room = target.room();
    if (landmark != null && !Gazetteer.isRoom(target)) {
      return putOn(target, landmark);
    }
    if (room != null && !Gazetteer.isRoom(target)) {
      return putIn(target, room);
    }
    if (here == null) {
      return new Outcome(null, NOT_PLACED);
    }
    String name = Gazetteer.nameIn(target);
    if (Gazetteer.isRoom(target)) {
      return new Outcome(
          new Correction.NameRoom(name, here.person),
          "I will remember this room as " + Memories.spoken(name) + ".");
    }
    return refused.isEmpty() ? name(target, name, here) : relabel(target, refused.getFirst(), here);
  }

  private Outcome name(Target target, String name, Spot at) {
    List<KnownThing> ofKind =
        home.graph().believed().stream()
            .filter(
                thing ->
                    thing.chanceOf(target.profile()) >= Recollection.SURE
                        || home.things(target.label()).contains(thing))
            .toList();
    Optional<KnownThing> thing = nearest(ofKind, at.person, BESIDE_METRES);
    if (thing.isPresent()) {
      return new Outcome(
          new Correction.NameThing(name, thing.get().id()),
          "I will remember the "
              + thing.get().label()
              + " near you as "
              + Memories.spoken(name)
              + ".");
    }
    ThingProfile kind = home.commonsense().find(target.profile().name());
    if (kind != null && !kind.isCarrier() && kind.length().max() < CARRIED_METRES) {
      // As the name of a spot, it would send every later search for the thing here.
      return new Outcome(
          null,
          "I have seen no "
              + target.label()
              + " near you. You can tell me what it is on, or teach it to me from photos.");
    }
    return new Outcome(
        new Correction.NamePlace(name, at.person),
        "I will remember this spot as " + Memories.spoken(name) + ".");
  }

  /** The robot stands by what it has just found, wherever the person is. */
  private Outcome relabel(Target target, String wrong, Spot at) {
    return nearest(home.things(wrong), at.robot, IN_SIGHT_METRES)
        .map(
            thing ->
                new Outcome(
                    new Correction.Relabel(thing.id(), target.profile().name()),
                    Memories.relabelled(wrong, target)))
        .orElseGet(() -> new Outcome(null, "I remember no " + wrong + " near here."));
  }

  private Outcome putOn(Target target, String landmark) {
    List<KnownThing> candidates = home.furniture(landmark, target.room());
    Optional<KnownThing> meant =
        candidates.size() == 1
            ? Optional.of(candidates.getFirst())
            : Optional.ofNullable(here)
                .flatMap(at -> nearest(candidates, at.person, BESIDE_METRES / 2));
    if (meant.isPresent()) {
      KnownThing support = meant.get();
      Point3 middle = support.position();
      boolean carries = support.role() == KnownThing.Role.CARRIER;
      return new Outcome(
          new Correction.Put(
              target,
              new Point3(middle.x(), middle.y(), carries ? support.extent().maxZ() : 0),
              carries ? support.id() : null),
          Memories.noted(target, words.at(support)));
    }
    if (!candidates.isEmpty()) {
      return new Outcome(null, words.whichOne(landmark, candidates));
    }
    return home.named(landmark)
        .map(
            place ->
                put(
                    target,
                    place.position(),
                    (place.isRoom() ? "in " : "at ") + Memories.spoken(place.name())))
        .orElseGet(
            () -> {
              String unknown =
                  target.room() == null || landmark.startsWith(target.room())
                      ? landmark
                      : target.room() + " " + landmark;
              return new Outcome(
                  null,
                  "I do not know where %1$s is. When we stand by it, say: this is %1$s."
                      .formatted(Memories.spoken(unknown)));
            });
  }

  private Outcome putIn(Target target, String room) {
    List<KnownRoom> rooms = home.rooms(room);
    if (rooms.size() == 1) {
      return put(target, rooms.getFirst().centre(), "in " + Memories.spoken(room));
    }
    return new Outcome(
        null,
        "I know %s %s. When we are in the one you mean, give it a name of its own."
            .formatted(rooms.isEmpty() ? "no" : "more than one", room));
  }

  private static Outcome put(Target target, Point2 at, String place) {
    return new Outcome(
        new Correction.Put(target, new Point3(at.x(), at.y(), 0), null),
        Memories.noted(target, place));
  }

  private static Optional<KnownThing> nearest(List<KnownThing> things, Point2 to, double metres) {
    return things.stream()
        .filter(thing -> thing.extent().covers(to.x(), to.y(), metres))
        .min(Comparator.comparingDouble(thing -> to.distanceTo(thing.extent().nearestTo(to))));
  }
}
