package org.openguide.contracts.robot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;

/**
 * Where to drive, in the world frame.
 *
 * @param waypoints from the robot's place to the goal; empty to stay there
 * @param faceRadians the heading to take at the end, if it matters
 */
public record Route(List<Point2> waypoints, @Nullable Double faceRadians) {
  public Route {
    waypoints = List.copyOf(waypoints);
  }

  public static Route turnTo(double faceRadians) {
    return new Route(List.of(), faceRadians);
  }

  public double lengthMetres() {
    double metres = 0;
    for (int i = 1; i < waypoints.size(); i++) {
      metres += waypoints.get(i - 1).distanceTo(waypoints.get(i));
    }
    return metres;
  }
}
