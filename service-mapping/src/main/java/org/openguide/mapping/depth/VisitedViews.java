package org.openguide.mapping.depth;

import java.util.HashSet;
import java.util.Set;
import org.openguide.contracts.geometry.Pose2;

/** Remembers where the camera has been, since a second look from one spot adds nothing. */
public final class VisitedViews {
  private static final double CELL_METRES = 0.35;
  private static final int HEADINGS = 12;

  private record Key(long column, long row, int heading) {}

  private final Set<Key> visited = new HashSet<>();

  /** Notes a viewpoint, and tells whether it is new. */
  public boolean add(Pose2 pose) {
    return visited.add(
        new Key(
            Math.round(pose.x() / CELL_METRES),
            Math.round(pose.y() / CELL_METRES),
            Math.floorMod(Math.round(pose.yawRadians() / (2 * Math.PI) * HEADINGS), HEADINGS)));
  }

  public void clear() {
    visited.clear();
  }
}
