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
 * @param leading whether the rules for leading a person apply
 * @param held whether a hold signal is fresh
 * @param batteryPercent of the range from critical to full, if the base tells its voltage
 */
public record RobotStatus(
    boolean connected,
    @Nullable Pose2 pose,
    double speedMetresPerSecond,
    @Nullable String stoppedBecause,
    @Nullable Halt halt,
    boolean leading,
    boolean held,
    @Nullable Integer batteryPercent) {

  public RobotStatus(
      boolean connected,
      @Nullable Pose2 pose,
      double speedMetresPerSecond,
      @Nullable String stoppedBecause) {
    this(connected, pose, speedMetresPerSecond, stoppedBecause, null, false, false, null);
  }
}
