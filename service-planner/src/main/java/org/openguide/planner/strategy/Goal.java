package org.openguide.planner.strategy;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;

/**
 * Where to stand and what to look at.
 *
 * @param subject the point that the trip is about
 * @param firstStep for a robot that moves in steps, where the strategy has planned each
 */
public record Goal(
    Point2 position,
    double faceRadians,
    Point2 subject,
    Purpose purpose,
    @Nullable Step firstStep) {
  /** Why the robot goes there. */
  public enum Purpose {
    EXPLORE,
    INSPECT,
    VERIFY,
    APPROACH
  }

  public Goal(Point2 position, double faceRadians, Point2 subject, Purpose purpose) {
    this(position, faceRadians, subject, purpose, null);
  }

  public static Goal lookingAt(Point2 subject, Point2 from, Purpose purpose) {
    return new Goal(from, from.bearingTo(subject), subject, purpose);
  }
}
