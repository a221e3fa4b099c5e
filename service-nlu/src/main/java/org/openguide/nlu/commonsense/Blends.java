package org.openguide.nlu.commonsense;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;

/** Profiles made from other profiles. */
final class Blends {
  /** How far a guessed size may lie outside those of the kinds that it was guessed from. */
  private static final double SIZE_DOUBT = 3;

  private static final Span ANY_ELEVATION = new Span(0, 2.2);

  private Blends() {}

  /** Returns the profile of a word such as "table", which each of the kinds answers to. */
  static ThingProfile anyOf(String word, List<ThingProfile> kinds) {
    List<String> names = kinds.stream().map(ThingProfile::name).toList();
    return new ThingProfile(
        names.getFirst(),
        Stream.concat(Stream.of(word), names.stream().skip(1)).toList(),
        kinds.stream()
            .flatMap(kind -> kind.lookAlikes().stream())
            .filter(other -> !names.contains(other))
            .distinct()
            .toList(),
        cover(kinds, ThingProfile::length, 1),
        cover(kinds, ThingProfile::height, 1),
        cover(kinds, ThingProfile::elevation, 1),
        kinds.getFirst().isCarrier(),
        Shares.mean(kinds.stream().map(ThingProfile::roomOdds)),
        Shares.mean(kinds.stream().map(ThingProfile::carriers)),
        Shares.mean(kinds.stream().map(ThingProfile::neighbours)));
  }

  /** Borrows where to look from a similar kind, and none of its names. */
  static ThingProfile guess(String name, ThingProfile similar) {
    return new ThingProfile(
        name,
        List.of(),
        List.of(),
        cover(List.of(similar), ThingProfile::length, SIZE_DOUBT),
        cover(List.of(similar), ThingProfile::height, SIZE_DOUBT),
        ANY_ELEVATION,
        false,
        similar.roomOdds(),
        similar.carriers(),
        similar.neighbours());
  }

  /** Completes a model's estimate. What a thing rests on is also what it is near. */
  static ThingProfile estimated(String name, Estimate estimate) {
    Map<String, Double> carriers = Shares.summingToOne(estimate.carriers());
    Map<String, Double> neighbours = new TreeMap<>(carriers);
    neighbours.keySet().removeAll(Set.of("floor", "wall"));
    return new ThingProfile(
        name,
        List.of(),
        List.of(),
        estimate.length(),
        estimate.height(),
        ANY_ELEVATION,
        false,
        Shares.summingToOne(estimate.rooms()),
        carriers,
        neighbours);
  }

  /** Returns a profile that rules almost nothing out. */
  static ThingProfile vague(String name) {
    Map<RoomType, Double> rooms = new EnumMap<>(RoomType.class);
    for (RoomType room : RoomType.values()) {
      rooms.put(room, 1.0);
    }
    return new ThingProfile(
        name,
        List.of(),
        List.of(),
        new Span(0.01, 3),
        new Span(0.001, 2.5),
        ANY_ELEVATION,
        false,
        Shares.summingToOne(rooms),
        Shares.summingToOne(
            Rows.weights(
                "floor 3, counter 3, dining table 3, desk 3, shelf 3, side table 2, dresser 2,"
                    + " coffee table 2, couch 1, bed 1")),
        Map.of());
  }

  private static Span cover(
      List<ThingProfile> kinds, Function<ThingProfile, Span> size, double widening) {
    return new Span(
        kinds.stream().map(size).mapToDouble(Span::min).min().orElseThrow() / widening,
        kinds.stream().map(size).mapToDouble(Span::max).max().orElseThrow() * widening);
  }
}
