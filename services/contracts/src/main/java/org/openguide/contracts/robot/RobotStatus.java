package org.openguide.contracts.robot;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;

/**
 * How a robot is doing.
 *
 * @param pose null until the first odometry arrives
 * @param stoppedBecause the spoken reason while a stop holds that only a person may lift
 * @param halt what holds the robot still. Without {@code stoppedBecause} it only waits, and goes on
 *     when the cause passes or a route avoids it.
 */
public record RobotStatus(
    boolean connected,
    @Nullable Pose2 pose,
    double speedMetresPerSecond,
    @Nullable String stoppedBecause,
    @Nullable Halt halt) {

  public RobotStatus(
      boolean connected,
      @Nullable Pose2 pose,
      double speedMetresPerSecond,
      @Nullable String stoppedBecause) {
    this(connected, pose, speedMetresPerSecond, stoppedBecause, null);
  }
}
