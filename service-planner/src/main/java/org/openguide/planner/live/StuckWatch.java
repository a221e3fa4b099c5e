package org.openguide.planner.live;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/** Notices a robot that has a route and gets nowhere. */
final class StuckWatch {
  private static final long BLOCKED_NANOS = 2_000_000_000L;
  private static final long MOTIONLESS_NANOS = 6_000_000_000L;

  /** Longer than the slow full turn with which a search may open. */
  private static final long DITHERING_NANOS = 30_000_000_000L;

  private static final double SAME_PLACE_METRES = 0.5;

  private @Nullable Pose2 stillAt;
  private long stillSinceNanos;
  private @Nullable Point2 place;
  private long placeSinceNanos;
  private int timesHere;

  /** Returns how often the robot has got stuck at this place, or 0 if it is not stuck just now. */
  int check(Pose2 pose, boolean blocked, long nowNanos) {
    if (stillAt == null || !isStill(stillAt, pose)) {
      stillAt = pose;
      stillSinceNanos = nowNanos;
    }
    if (place == null || place.distanceTo(pose.position()) > SAME_PLACE_METRES) {
      place = pose.position();
      placeSinceNanos = nowNanos;
      timesHere = 0;
    }
    if (nowNanos - stillSinceNanos < (blocked ? BLOCKED_NANOS : MOTIONLESS_NANOS)
        && nowNanos - placeSinceNanos < DITHERING_NANOS) {
      return 0;
    }
    stillSinceNanos = nowNanos;
    placeSinceNanos = nowNanos;
    return ++timesHere;
  }

  /** Starts afresh, after a time in which the robot was not meant to move. */
  void reset() {
    stillAt = null;
    place = null;
  }

  private static boolean isStill(Pose2 before, Pose2 now) {
    return before.position().distanceTo(now.position()) < 0.04
        && Angles.between(before.yawRadians(), now.yawRadians()) < 0.15;
  }
}
