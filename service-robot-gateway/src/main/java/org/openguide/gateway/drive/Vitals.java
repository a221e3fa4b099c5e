package org.openguide.gateway.drive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Halt;

/** The last word from each thing that the robot must hear from in order to move. */
final class Vitals {
  boolean connected;
  boolean leading;
  @Nullable Odometry odometry;
  BaseSensors base = BaseSensors.CLEAR;
  long baseNanos = Limits.NEVER;
  long routeNanos = Limits.NEVER;
  long holdNanos = Limits.NEVER;
  long phoneNanos = Limits.NEVER;
  Surroundings surroundings = Surroundings.UNSEEN;
  Fences fences = new Fences(List.of(), new Pose2(0, 0, 0));

  private final boolean hasBaseSensors;

  Vitals(boolean hasBaseSensors) {
    this.hasBaseSensors = hasBaseSensors;
  }

  /** Returns the first thing that is missing, late or blind. */
  @Nullable Halt lapse(boolean hasRoute, long nowNanos) {
    if (!connected) {
      return Halt.LINK_LOST;
    } else if (odometry == null || nowNanos - odometry.stampNanos() > Limits.FRESH_NANOS) {
      return Halt.ODOMETRY_STALE;
    } else if (hasBaseSensors && nowNanos - baseNanos > Limits.FRESH_NANOS) {
      return Halt.SENSORS_STALE;
    } else if (nowNanos - surroundings.stampNanos() > Limits.FRESH_NANOS) {
      return Halt.DEPTH_STALE;
    } else if (surroundings.blank()) {
      return Halt.DEPTH_BLANK;
    } else if (hasRoute && nowNanos - routeNanos > Limits.HEARTBEAT_NANOS) {
      return Halt.PLANNER_SILENT;
    } else if (leading && nowNanos - phoneNanos > Limits.PHONE_NANOS) {
      return Halt.PHONE_LOST;
    }
    return leading && nowNanos - holdNanos > Limits.FRESH_NANOS ? Halt.HANDLE_RELEASED : null;
  }

  /**
   * Returns how far an arc is free, of things and of zones, that starts after a turn on the spot.
   */
  Surroundings.Way wayAlong(Pose2 pose, double turnRadians, double curvature, double metres) {
    Surroundings.Way way =
        surroundings.wayAlong(pose.turned(turnRadians), curvature, metres, leading);
    double free = fences.freeAlong(turnRadians, new Velocity(1, curvature), way.metres(), leading);
    return free < way.metres() ? new Surroundings.Way(free, Halt.KEEP_OUT) : way;
  }

  /** Returns what the person would be swung into by a turn on the spot. */
  @Nullable Halt inTheSwing(Pose2 pose, double leftRadians) {
    double angle = Math.abs(leftRadians);
    return fences.freeAlong(0, new Velocity(0, Math.signum(leftRadians)), angle, true) < angle
        ? Halt.KEEP_OUT
        : surroundings.inTheSwing(pose, leftRadians);
  }
}
