package org.openguide.planner.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Situation;

/**
 * A place to stand, and the seen things round it.
 *
 * @param score the chance that the target is by one of them (LOSAE's equation 2)
 */
record Waypoint(Point2 stand, List<KnownThing> things, double score) {
  private static final double RADIUS_METRES = 1.2;

  /**
   * The odds of a thing that commonsense does not link to the target, against 1 for the closest.
   */
  private static final double UNRELATED = 0.02;

  /** Returns one waypoint for each believed thing that can be reached. The scores sum to 1. */
  static List<Waypoint> ofEachThing(ThingProfile target, Situation now) {
    List<Waypoint> all = new ArrayList<>();
    for (KnownThing thing : now.view().recall().graph().believed()) {
      standFor(thing, now)
          .ifPresent(
              stand -> all.add(new Waypoint(stand, List.of(thing), affinity(target, thing))));
    }
    double sum = all.stream().mapToDouble(Waypoint::score).sum();
    return all.stream().map(one -> new Waypoint(one.stand, one.things, one.score / sum)).toList();
  }

  /** Joins neighbours, each to the largest thing beside it. */
  static List<Waypoint> gathered(List<Waypoint> single, Situation now) {
    List<Waypoint> left = new ArrayList<>(single);
    left.sort(Comparator.comparingDouble(one -> -one.things.getFirst().extent().breadth()));
    List<Waypoint> gathered = new ArrayList<>();
    while (!left.isEmpty()) {
      Waypoint first = left.getFirst();
      KnownThing largest = first.things.getFirst();
      List<Waypoint> near =
          left.stream()
              .filter(
                  other ->
                      other.equals(first)
                          || Objects.equals(other.things.getFirst().carrierId(), largest.id())
                          || (other.things.getFirst().position().distanceTo(largest.position())
                                  < RADIUS_METRES
                              && !now.view().solids().hasWallBetween(first.stand, other.stand, 0)))
              .toList();
      left.removeAll(near);
      gathered.add(
          new Waypoint(
              first.stand,
              near.stream().flatMap(one -> one.things.stream()).toList(),
              near.stream().mapToDouble(Waypoint::score).sum()));
    }
    return gathered;
  }

  static Optional<Point2> standFor(KnownThing thing, Situation now) {
    Point2 at = thing.position().onFloor();
    double breadth = thing.extent().breadth();
    Spots spots = now.spots();
    int spot =
        spots.nearest(
            at,
            1.5 + breadth / 2,
            near ->
                !now.view().solids().hasWallBetween(spots.point(near), at, 0.1 + 0.3 * breadth));
    return spot < 0 ? Optional.empty() : Optional.of(spots.point(spot));
  }

  /** Commonsense stands in for the language model's odds that the target is by a seen thing. */
  static double affinity(ThingProfile target, KnownThing seen) {
    if (target.isCalled(seen.label())) {
      return 1;
    }
    double likeliest =
        target.carriers().values().stream().mapToDouble(Double::doubleValue).max().orElse(1);
    return Math.max(
        UNRELATED,
        Math.max(
            target.neighbours().getOrDefault(seen.label(), 0.0),
            target.carriers().getOrDefault(seen.label(), 0.0) / likeliest));
  }
}
