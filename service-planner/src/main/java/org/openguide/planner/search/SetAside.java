package org.openguide.planner.search;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Point2;

/** Places that the robot failed to get to. Each is avoided for a while, and longer each time. */
final class SetAside {
  private static final double RADIUS_METRES = 0.3;
  private static final int FIRST_WAIT_LOOKS = 40;

  private record Failure(Point2 point, int untilLook) {}

  private final List<Failure> failures = new ArrayList<>();

  void add(Point2 point, int looks) {
    long earlier = failures.stream().filter(failure -> failure.point.distanceTo(point) < 1).count();
    failures.add(new Failure(point, looks + (FIRST_WAIT_LOOKS << Math.min(earlier, 5))));
  }

  boolean contains(Point2 point, int looks) {
    for (Failure failure : failures) {
      if (looks < failure.untilLook && failure.point.distanceTo(point) < RADIUS_METRES) {
        return true;
      }
    }
    return false;
  }
}
