package org.openguide.contracts.robot;

import org.openguide.contracts.geometry.Pose2;

/** A move of the stepping robot that the benchmark and {@code find} use. */
public enum Step {
  FORWARD,
  LEFT,
  RIGHT;

  public static final double FORWARD_METRES = 0.25;
  public static final double TURN_RADIANS = Math.toRadians(30);

  /** Returns where the step leads if nothing blocks it. */
  public Pose2 from(Pose2 pose) {
    return switch (this) {
      case FORWARD -> pose.advanced(FORWARD_METRES);
      case LEFT -> pose.turned(TURN_RADIANS);
      case RIGHT -> pose.turned(-TURN_RADIANS);
    };
  }
}
