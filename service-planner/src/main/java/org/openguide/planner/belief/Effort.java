package org.openguide.planner.belief;

import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Spots;

/** What a trip takes, counted in the robot's strides and turns. */
final class Effort {
  /** Routes bend, and each bend is a turn. */
  private static final double STEPS_PER_METRE = 1.25 / Step.FORWARD_METRES;

  /** Stopping at an exact spot costs a correction. */
  private static final double TRIP_STEPS = 1.5;

  /** On a longer way than this, bends are paid for by the metre. */
  private static final double BEND_METRES = 1.5;

  private static final double SAME_SPOT_METRES = 0.17;

  private Effort() {}

  static boolean isThere(Spots.Way way) {
    return way.metres() < SAME_SPOT_METRES;
  }

  static double steps(double fromRadians, Spots.Way way, double faceRadians) {
    if (isThere(way)) {
      return Math.max(1, Angles.between(fromRadians, faceRadians) / Step.TURN_RADIANS);
    }
    double turning =
        Angles.between(fromRadians, way.leavingRadians())
            + Angles.between(way.leavingRadians(), way.arrivingRadians())
                * Math.min(1, BEND_METRES / way.metres())
            + Angles.between(way.arrivingRadians(), faceRadians);
    return TRIP_STEPS + way.metres() * STEPS_PER_METRE + turning / Step.TURN_RADIANS;
  }
}
