package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/**
 * The views that the robot has had. A detector says the same of the same view, so another adds
 * nothing.
 */
final class PastViews {
  private static final double SAME_PLACE_METRES = 0.22;
  private static final double SAME_HEADING_RADIANS = 0.25;

  private static final int LINGERING_LOOKS = 18;
  private static final double LINGERING_METRES = 0.8;

  private final List<Pose2> poses = new ArrayList<>();

  void add(Pose2 pose) {
    poses.add(pose);
  }

  /** Tells whether the robot has been turning and shuffling about one spot. */
  boolean isLingering() {
    return poses.size() >= LINGERING_LOOKS
        && poses.subList(poses.size() - LINGERING_LOOKS, poses.size()).stream()
            .allMatch(
                pose -> pose.position().distanceTo(poses.getLast().position()) < LINGERING_METRES);
  }

  /**
   * Returns a bit for each of the sightlines' headings that has been faced from about this point.
   */
  int headingsAt(Point2 point, Sightlines sightlines) {
    int headings = 0;
    for (Pose2 pose : poses) {
      if (Math.abs(pose.x() - point.x()) < SAME_PLACE_METRES
          && Math.abs(pose.y() - point.y()) < SAME_PLACE_METRES) {
        int heading = sightlines.heading(pose.yawRadians());
        headings |=
            Angles.between(sightlines.radians(heading), pose.yawRadians()) < SAME_HEADING_RADIANS
                    && pose.position().distanceTo(point) < SAME_PLACE_METRES
                ? 1 << heading
                : 0;
      }
    }
    return headings;
  }
}
