package org.openguide.contracts.geometry;

/** A point on the floor, in metres. */
public record Point2(double x, double y) {
  public double distanceTo(Point2 other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Returns the direction of the other point, anticlockwise from +x. */
  public double bearingTo(Point2 other) {
    return Math.atan2(other.y - y, other.x - x);
  }

  public Point2 moved(double bearingRadians, double metres) {
    return new Point2(x + metres * Math.cos(bearingRadians), y + metres * Math.sin(bearingRadians));
  }
}
