package org.openguide.planner.speech;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.SeenObject;

/** Says what a thing rests on. Where no detector has named that, it says what a hand will meet. */
final class Support {
  private static final double LOW_METRES = 0.6;
  private static final double NEAR_METRES = 0.6;
  private static final double SMALLEST_LANDMARK_METRES = 0.4;
  private static final Set<String> ALIVE = Set.of("person", "dog", "cat");

  private Support() {}

  /** Returns "on the counter", or "on something like a table or shelf, near the couch". */
  static Optional<String> of(SeenObject thing, List<SeenObject> around) {
    return Optional.ofNullable(thing.carrier())
        .map(
            carrier ->
                carrier.equals(SeenObject.UNNAMED_CARRIER)
                    ? unnamed(thing) + landmark(thing, around)
                    : Words.on(carrier));
  }

  private static String unnamed(SeenObject thing) {
    return thing.extent().minZ() < LOW_METRES
        ? "on something like a low table or seat"
        : "on something like a table or shelf";
  }

  private static String landmark(SeenObject thing, List<SeenObject> around) {
    Point2 place = thing.position().onFloor();
    return around.stream()
        .filter(other -> "floor".equals(other.carrier()) && other.isBelieved())
        .filter(other -> other.extent().breadth() >= SMALLEST_LANDMARK_METRES)
        // Whoever can walk off is no landmark.
        .filter(other -> !ALIVE.contains(other.label()) && !other.outline().isEmpty())
        .filter(other -> gapMetres(other, place) <= NEAR_METRES)
        .min(Comparator.comparingDouble(other -> gapMetres(other, place)))
        .map(other -> ", near the " + other.label())
        .orElse("");
  }

  private static double gapMetres(SeenObject other, Point2 place) {
    return other.nearestPointTo(place).distanceTo(place);
  }
}
