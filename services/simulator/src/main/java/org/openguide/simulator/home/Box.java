package org.openguide.simulator.home;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;

/**
 * An upright box, in metres. It is centred on (x, y), its depth lies along the direction (cos, sin)
 * in which it faces, and its width lies across that.
 */
public record Box(
    double x,
    double y,
    double cos,
    double sin,
    double width,
    double depth,
    double bottom,
    double top) {

  public static Box at(Pose2 pose, double width, double depth, double bottom, double top) {
    double yaw = pose.yawRadians();
    return new Box(pose.x(), pose.y(), Math.cos(yaw), Math.sin(yaw), width, depth, bottom, top);
  }

  /** Returns a slab whose width runs from one point to the other. */
  public static Box between(Point2 from, Point2 to, double thickness, double bottom, double top) {
    double length = from.distanceTo(to);
    return new Box(
        (from.x() + to.x()) / 2,
        (from.y() + to.y()) / 2,
        (to.y() - from.y()) / length,
        (from.x() - to.x()) / length,
        length,
        thickness,
        bottom,
        top);
  }

  public Point3 centre() {
    return new Point3(x, y, (bottom + top) / 2);
  }

  public double height() {
    return top - bottom;
  }

  /** Returns the radius of the circle round the footprint. */
  public double radius() {
    return Math.sqrt(width * width + depth * depth) / 2;
  }

  /** Returns the point so many metres ahead of the centre and to its left. */
  public Point2 point(double ahead, double left) {
    return new Point2(x + ahead * cos - left * sin, y + ahead * sin + left * cos);
  }

  /** Returns the footprint's corners, anticlockwise. */
  public List<Point2> corners() {
    return List.of(
        point(depth / 2, width / 2), point(-depth / 2, width / 2),
        point(-depth / 2, -width / 2), point(depth / 2, -width / 2));
  }

  /** Returns the line through the middle, along the width. */
  public Segment centreLine() {
    return new Segment(point(0, -width / 2), point(0, width / 2));
  }

  /** Returns the distance along the floor to the footprint; zero within it. */
  public double distanceTo(double px, double py) {
    double ahead = Math.max(0, Math.abs(ahead(px, py)) - depth / 2);
    double left = Math.max(0, Math.abs(left(px, py)) - width / 2);
    return Math.sqrt(ahead * ahead + left * left);
  }

  /** Returns the least distance from any point of a segment to the footprint. */
  public double distanceTo(Segment path) {
    double least =
        Math.min(
            distanceTo(path.from().x(), path.from().y()), distanceTo(path.to().x(), path.to().y()));
    List<Point2> corners = corners();
    for (int i = 0; i < 4; i++) {
      if (path.crosses(new Segment(corners.get(i), corners.get((i + 1) % 4)))) {
        return 0;
      }
      least = Math.min(least, path.distanceTo(corners.get(i)));
    }
    return least;
  }

  public Point2 nearestTo(Point2 other) {
    return point(
        Math.clamp(ahead(other.x(), other.y()), -depth / 2, depth / 2),
        Math.clamp(left(other.x(), other.y()), -width / 2, width / 2));
  }

  Box shifted(double dx, double dy, double dz) {
    return new Box(x + dx, y + dy, cos, sin, width, depth, bottom + dz, top + dz);
  }

  private double ahead(double px, double py) {
    return (px - x) * cos + (py - y) * sin;
  }

  private double left(double px, double py) {
    return (py - y) * cos - (px - x) * sin;
  }
}
