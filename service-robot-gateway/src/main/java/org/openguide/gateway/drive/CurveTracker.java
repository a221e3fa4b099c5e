package org.openguide.gateway.drive;

import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;

/**
 * Keeps to a smooth curve in place and in heading: it steers by the curve's own bend, and corrects
 * what is left. Pure pursuit would turn early, and so swing a person where the planner did not.
 */
final class CurveTracker {
  private static final double ARRIVED_METRES = 0.015;
  private static final double LOST_METRES = 0.25;
  private static final double LOST_RADIANS = 0.6;
  private static final double WHEEL_LAG_SECONDS = 0.08;
  private static final double SHARPEST_CURVATURE = 3.5;

  // Together these settle an error within about half a metre, without overshoot.
  private static final double HEADING_GAIN = 6;
  private static final double OFFSET_GAIN = 9;

  private CurveTracker() {}

  /** Returns zero at the end, and also when off the curve: only the planner knows a way back. */
  static Velocity steer(
      RouteLine line,
      double nearMetres,
      Pose2 pose,
      double speed,
      double topSpeed,
      double topTurn) {
    Pose2 near = Pose2.at(line.at(nearMetres), line.headingAt(nearMetres));
    double away = near.position().distanceTo(pose.position());
    double side = near.turnTowards(pose.position());
    double along = nearMetres + away * Math.cos(side);
    double headingError = Angles.wrap(line.headingAt(along) - pose.yawRadians());
    double left = line.length() - along;
    if (left < ARRIVED_METRES || away > LOST_METRES || Math.abs(headingError) > LOST_RADIANS) {
      return Velocity.ZERO;
    }
    double curvature =
        Math.clamp(
            curvatureAt(line, along + WHEEL_LAG_SECONDS * speed)
                + HEADING_GAIN * headingError
                - OFFSET_GAIN * away * Math.sin(side),
            -SHARPEST_CURVATURE,
            SHARPEST_CURVATURE);
    double forward = Math.min(topSpeed, Math.max(0.04, Limits.speedToStopWithin(left)));
    for (int step = 0; step <= 10 && 0.1 * step < left; step++) {
      double there = 0.9 * topTurn / Math.abs(curvatureAt(line, along + 0.1 * step));
      double braking = Limits.BRAKING * 0.1 * Math.max(0, step - 1);
      forward = Math.min(forward, Math.sqrt(there * there + braking));
    }
    forward = Math.min(forward, topTurn / Math.abs(curvature));
    return new Velocity(forward, forward * curvature);
  }

  private static double curvatureAt(RouteLine line, double metres) {
    return Angles.wrap(line.headingAt(metres + 0.03) - line.headingAt(metres - 0.03)) / 0.06;
  }
}
