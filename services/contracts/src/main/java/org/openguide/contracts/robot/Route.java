package org.openguide.contracts.robot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;

/**
 * Where to drive, in the world frame.
 *
 * @param waypoints from the robot's place to the goal; empty to stay there
 * @param faceRadians the heading to take at the end, if it matters
 * @param exact whether it is a smooth curve from the robot's pose, with no corner to be rounded.
 *     The heading decides where a person behind the robot is, so it is kept to as well.
 */
public record Route(List<Point2> waypoints, @Nullable Double faceRadians, boolean exact) {
  public Route {
    waypoints = List.copyOf(waypoints);
  }

  public Route(List<Point2> waypoints, @Nullable Double faceRadians) {
    this(waypoints, faceRadians, false);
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
