package org.openguide.planner.search;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Point2;

/** Places that the robot failed to get to. Each is avoided for a while, and longer each time. */
final class SetAside {

  private record Failure(Point2 point, int untilLook) {}

  private final double radiusMetres;
  private final int firstWaitLooks;
  private final List<Failure> failures = new ArrayList<>();

  SetAside(double radiusMetres, int firstWaitLooks) {
    this.radiusMetres = radiusMetres;
    this.firstWaitLooks = firstWaitLooks;
  }

  void add(Point2 point, int looks) {
    long earlier =
        failures.stream()
            .filter(failure -> failure.point.distanceTo(point) < radiusMetres + 0.7)
            .count();
    failures.add(new Failure(point, looks + (firstWaitLooks << Math.min(earlier, 5))));
  }

  boolean contains(Point2 point, int looks) {
    for (Failure failure : failures) {
      if (looks < failure.untilLook && failure.point.distanceTo(point) < radiusMetres) {
        return true;
      }
    }
    return false;
  }
}
