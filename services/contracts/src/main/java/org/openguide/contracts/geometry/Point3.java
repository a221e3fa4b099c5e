package org.openguide.contracts.geometry;

/** A point in space, in metres. */
public record Point3(double x, double y, double z) {
  public Point2 onFloor() {
    return new Point2(x, y);
  }

  public double distanceTo(Point3 other) {
    double dx = other.x - x;
    double dy = other.y - y;
    double dz = other.z - z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
