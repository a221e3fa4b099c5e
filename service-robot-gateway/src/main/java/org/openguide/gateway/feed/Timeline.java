package org.openguide.gateway.feed;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.gateway.drive.Odometry;

/**
 * Where the robot was when, on its own clock, and how that clock relates to ours.
 *
 * <p>The clocks need not agree. The odometry message that came quickest fixes their offset, so any
 * delay that builds up later shows as age.
 */
final class Timeline {
  private static final long KEEP_NANOS = 5_000_000_000L;
  private static final long EXTRAPOLATE_NANOS = 200_000_000L;
  private static final long CLOCK_STEP_NANOS = 200_000_000L;
  private static final int MAX_SAMPLES = 2000;

  /** Clocks run apart by less than one part in this many. */
  private static final int DRIFT = 1000;

  private final NavigableMap<Long, Odometry> history = new TreeMap<>();
  private long offsetNanos;
  private long arrivalNanos;

  synchronized void clear() {
    history.clear();
  }

  /** Returns false for a message that is no newer than the last. */
  synchronized boolean add(Odometry odometry, long nowNanos) {
    long stamp = odometry.stampNanos();
    if (!history.isEmpty() && stamp <= history.lastKey()) {
      if (history.lastKey() - stamp < CLOCK_STEP_NANOS) {
        return false;
      }
      history.clear();
    }
    long allowed =
        history.isEmpty() ? Long.MAX_VALUE : offsetNanos + (nowNanos - arrivalNanos) / DRIFT;
    offsetNanos = Math.min(nowNanos - stamp, allowed);
    arrivalNanos = nowNanos;
    history.put(stamp, odometry);
    while (history.size() > MAX_SAMPLES || history.firstKey() < stamp - KEEP_NANOS) {
      history.pollFirstEntry();
    }
    return true;
  }

  synchronized long toOurClock(long robotNanos) {
    return robotNanos + offsetNanos;
  }

  /** Returns the pose in the odometry frame, or null for a time that odometry does not cover. */
  synchronized @Nullable Pose2 poseAt(long robotNanos) {
    Map.Entry<Long, Odometry> before = history.floorEntry(robotNanos);
    Map.Entry<Long, Odometry> after = history.higherEntry(robotNanos);
    if (before == null) {
      return null;
    }
    Pose2 from = before.getValue().pose();
    long since = robotNanos - before.getKey();
    if (after == null) {
      return since > EXTRAPOLATE_NANOS
          ? null
          : before.getValue().velocity().from(from, since / 1e9);
    }
    Pose2 to = after.getValue().pose();
    double share = (double) since / (after.getKey() - before.getKey());
    return new Pose2(
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
        from.yawRadians() + share * Angles.wrap(to.yawRadians() - from.yawRadians()));
  }
}
