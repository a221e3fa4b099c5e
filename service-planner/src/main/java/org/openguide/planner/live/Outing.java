package org.openguide.planner.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.robot.Body;
import org.openguide.planner.search.Decision;

/**
 * What lasts from a search to the walk that follows it: where the person is, and what was found.
 */
final class Outing {
  /** After this long the person may be anywhere, and a "yes" may mean anything. */
  private static final long MEMORY_NANOS = 600_000_000_000L;

  private final List<Decision.Found> finds = new CopyOnWriteArrayList<>();
  private volatile @Nullable Pose2 person;
  private volatile long activeNanos;
  private volatile boolean offered;
  private int frame;

  Outing(@Nullable Outing earlier, long nowNanos) {
    person = earlier != null && earlier.isRecent(nowNanos) ? earlier.person : null;
    activeNanos = nowNanos;
    frame = earlier == null ? 0 : earlier.frame();
  }

  Outing(Pose2 person, int frame, long nowNanos) {
    this.person = person;
    this.frame = frame;
    activeNanos = nowNanos;
  }

  synchronized int frame() {
    return frame;
  }

  /**
   * Follows the map into its present frame. Finds do not outlast the map that they were made in.
   */
  synchronized Outing enter(Bearings bearings) {
    if (bearings.frame() > frame) {
      Pose2 known = person;
      person = known == null ? null : bearings.shiftFrom(frame).map(known::movedBy).orElse(null);
      finds.clear();
      offered = false;
      frame = bearings.frame();
    }
    return this;
  }

  /** Returns where the person was left, while they may be expected to be there still. */
  Optional<Pose2> lastPerson(long nowNanos) {
    return Optional.ofNullable(person).filter(_ -> isRecent(nowNanos));
  }

  /** A person of whom nothing is known is taken to be at the handle. */
  Pose2 person(Pose2 robot) {
    Pose2 known = person;
    if (known == null) {
      known = Body.personBehind(robot);
      person = known;
    }
    return known;
  }

  void personIsBehind(Pose2 robot) {
    person = Body.personBehind(robot);
  }

  List<Decision.Found> finds() {
    return finds;
  }

  /** Takes over the finds that a change of request leaves standing. */
  void keepFinds(Outing earlier, Request changed) {
    for (Decision.Found find : earlier.finds) {
      String label = find.target().label();
      if (earlier.isRecent(activeNanos) && !changed.refused().contains(label)) {
        finds.add(find);
      }
    }
  }

  void active(long nowNanos) {
    activeNanos = nowNanos;
  }

  void offer(boolean open) {
    offered = open;
  }

  boolean isOffered(long nowNanos) {
    return offered && isRecent(nowNanos);
  }

  private boolean isRecent(long nowNanos) {
    return nowNanos - activeNanos < MEMORY_NANOS;
  }
}
