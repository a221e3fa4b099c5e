package org.openguide.planner.belief;

import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Step;

/** What a trip takes, counted in the robot's strides and turns. */
final class Effort {
  /** Routes bend, and each bend is a turn. */
  private static final double STEPS_PER_METRE = 1.2 / Step.FORWARD_METRES;

  private static final double SAME_SPOT_METRES = 0.17;

  private Effort() {}

  static double steps(Pose2 from, Point2 to, double faceRadians, double routeMetres) {
    if (from.position().distanceTo(to) < SAME_SPOT_METRES) {
      return Math.max(1, Angles.between(from.yawRadians(), faceRadians) / Step.TURN_RADIANS);
    }
    double bearing = from.position().bearingTo(to);
    double turning =
        Angles.between(from.yawRadians(), bearing) + Angles.between(bearing, faceRadians);
    return Math.max(routeMetres, from.position().distanceTo(to)) * STEPS_PER_METRE
        + turning / Step.TURN_RADIANS;
  }
}
