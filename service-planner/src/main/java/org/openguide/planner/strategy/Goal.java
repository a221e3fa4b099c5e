package org.openguide.planner.strategy;

import org.openguide.contracts.geometry.Point2;

/**
 * Where to stand and what to look at.
 *
 * @param subject the point that the trip is about
 */
public record Goal(Point2 position, double faceRadians, Point2 subject, Purpose purpose) {
  /** Why the robot goes there. */
  public enum Purpose {
    EXPLORE,
    INSPECT,
    VERIFY,
    APPROACH
  }

  public static Goal lookingAt(Point2 subject, Point2 from, Purpose purpose) {
    return new Goal(from, from.bearingTo(subject), subject, purpose);
  }
}
