package org.openguide.gateway.drive;

import org.jspecify.annotations.Nullable;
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
}
