package org.openguide.nlu.commonsense;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;

/** The kinds of thing that we know by name. */
public final class ThingTable {
  /** The votes say where things belong, and a lost thing is seldom there. */
  private static final double VOTES_SHARE = 0.2;

  /** Added to every room's weight: anything can be left anywhere. */
  private static final double STRAY_WEIGHT = 0.15;

  private static final Map<Character, RoomType> ROOM_LETTERS =
      Map.of(
          'K',
          RoomType.KITCHEN,
          'L',
          RoomType.LIVING_ROOM,
          'B',
          RoomType.BEDROOM,
          'W',
          RoomType.BATHROOM,
          'O',
          RoomType.OFFICE,
          'H',
          RoomType.HALL);

  private final Commonsense kinds;
  private final Map<String, ThingProfile> byAnyName = new HashMap<>();

  public ThingTable() {
    Map<String, String> restingPlaces = Rows.readPairs("resting-places.txt");
    Map<String, String> votes = Rows.readPairs("placement.txt");
    List<List<String>> confusions =
        Rows.read("look-alikes.txt").stream().map(row -> Rows.names(row.getFirst())).toList();
    Map<String, ThingProfile> profiles = new LinkedHashMap<>();
    for (List<String> row : Rows.read("things.txt")) {
      ThingProfile profile = profile(row, restingPlaces, votes, confusions);
      profiles.put(profile.name(), profile);
      register(profile.name(), profile);
      profile.synonyms().forEach(synonym -> register(synonym, profile));
    }
    kinds = new Commonsense(profiles);
    Rows.readPairs("general-names.txt")
        .forEach(
            (word, cell) ->
                register(
                    word,
                    Blends.anyOf(
                        word,
                        Rows.names(cell).stream()
                            .map(name -> Objects.requireNonNull(profiles.get(name), name))
                            .toList())));
  }

  public Commonsense kinds() {
    return kinds;
  }

  /** Returns the kind with this lower-case name, in the singular or the plural. */
  public Optional<ThingProfile> find(String name) {
    return Plurals.forms(name).stream()
        .flatMap(form -> Stream.ofNullable(byAnyName.get(form)))
        .findFirst();
  }

  private void register(String name, ThingProfile profile) {
    if (byAnyName.put(name, profile) != null) {
      throw new IllegalStateException("Two kinds are called " + name);
    }
  }

  private static ThingProfile profile(
      List<String> row,
      Map<String, String> restingPlaces,
      Map<String, String> votes,
      List<List<String>> confusions) {
    String name = row.getFirst().replace("*", "");
    String restsOn = row.get(6);
    if (restsOn.startsWith("@")) {
      restsOn = Objects.requireNonNull(restingPlaces.get(restsOn.substring(1)), restsOn);
    }
    Map<String, Double> carriers = Shares.summingToOne(Rows.weights(restsOn));
    Map<String, Double> neighbours = new TreeMap<>();
    Shares.add(neighbours, Rows.weights(row.get(7)), 0.1);
    Map<String, Double> voted = Shares.summingToOne(Rows.weights(votes.getOrDefault(name, "")));
    Shares.add(carriers, voted, VOTES_SHARE / (1 - VOTES_SHARE));
    voted.forEach((place, share) -> neighbours.merge(place, share / 2, Math::max));
    neighbours.keySet().removeAll(Set.of("floor", "wall"));
    return new ThingProfile(
        name,
        Rows.names(row.get(1)),
        confusions.stream()
            .filter(group -> group.contains(name))
            .flatMap(List::stream)
            .filter(other -> !other.equals(name))
            .distinct()
            .toList(),
        Rows.span(row.get(2)),
        Rows.span(row.get(3)),
        Rows.span(row.get(4)),
        row.getFirst().endsWith("*"),
        roomOdds(row.get(5)),
        Shares.summingToOne(carriers),
        neighbours);
  }

  private static Map<RoomType, Double> roomOdds(String cell) {
    Map<RoomType, Double> weights = new EnumMap<>(RoomType.class);
    for (RoomType room : RoomType.values()) {
      weights.put(room, STRAY_WEIGHT);
    }
    for (String entry : cell.split(" ", -1)) {
      RoomType room = Objects.requireNonNull(ROOM_LETTERS.get(entry.charAt(0)), entry);
      weights.merge(room, Double.valueOf(entry.substring(1)), Double::sum);
    }
    return Shares.summingToOne(weights);
  }
}
