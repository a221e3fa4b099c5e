package org.openguide.mapping;

import java.util.HashSet;
import java.util.Set;
import org.openguide.contracts.geometry.Pose2;

/** Picks the frames that are worth a slow model: those from a new view, and those near a find. */
final class FreshViews {
  private static final double CELL_METRES = 0.75;

  /** The camera sees more than a sixth of a turn, so these leave no gap. */
  private static final int HEADINGS = 6;

  /** The map takes a frame without the thing for a miss, so a candidate is followed this long. */
  private static final int FRAMES_AFTER_A_FIND = 20;

  private record View(long column, long row, int heading) {
    static View of(Pose2 pose) {
      return new View(
          Math.round(pose.x() / CELL_METRES),
          Math.round(pose.y() / CELL_METRES),
          Math.floorMod(Math.round(pose.yawRadians() / (2 * Math.PI) * HEADINGS), HEADINGS));
    }
  }

  private final Set<View> empty = new HashSet<>();
  private int framesToFollow;

  boolean isWorthIt(Pose2 robot) {
    return framesToFollow > 0 || !empty.contains(View.of(robot));
  }

  /** Hears of each frame whether it showed a thing that only the slow model knows. */
  void saw(Pose2 robot, boolean found) {
    if (found) {
      framesToFollow = FRAMES_AFTER_A_FIND;
      empty.remove(View.of(robot));
    } else if (framesToFollow > 0) {
      framesToFollow--;
    } else {
      empty.add(View.of(robot));
    }
  }
}
