package org.openguide.contracts.geometry;

/** A place on the floor and a heading, anticlockwise from +x. */
public record Pose2(double x, double y, double yawRadians) {
  public Pose2 {
    yawRadians = Angles.wrap(yawRadians);
  }

  public static Pose2 at(Point2 position, double yawRadians) {
    return new Pose2(position.x(), position.y(), yawRadians);
  }

  public Point2 position() {
    return new Point2(x, y);
  }

  public Pose2 advanced(double metres) {
    return at(position().moved(yawRadians, metres), yawRadians);
  }

  public Pose2 turned(double leftRadians) {
    return new Pose2(x, y, yawRadians + leftRadians);
  }

  /** Returns this pose after a motion that keeps the floor level. */
  public Pose2 movedBy(Transform3 motion) {
    return at(
        motion.apply(new Point3(x, y, 0)).onFloor(),
        yawRadians + Math.atan2(motion.yx(), motion.xx()));
  }

  public boolean isNear(Pose2 other, double metres, double radians) {
    return position().distanceTo(other.position()) < metres
        && Angles.between(yawRadians, other.yawRadians) < radians;
  }

  /** Returns how far to turn left to face the point; negative is right. */
  public double turnTowards(Point2 point) {
    return Angles.wrap(position().bearingTo(point) - yawRadians);
  }
}
