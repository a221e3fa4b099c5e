package org.openguide.gateway.drive;

import java.util.Arrays;
import java.util.List;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;

/** A route's waypoints as one line, measured along its length. */
final class RouteLine {
  private final List<Point2> points;
  private final double[] along;

  RouteLine(List<Point2> points) {
    this.points = points;
    along = new double[points.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + points.get(i - 1).distanceTo(points.get(i));
    }
  }

  double length() {
    return along[along.length - 1];
  }

  Point2 at(double metres) {
    if (metres >= length()) {
      return points.getLast();
    }
    int end = segmentEnd(metres);
    return points.get(end - 1).moved(bearing(end), metres - along[end - 1]);
  }

  /** Returns the direction of a smooth line, which turns evenly between its segments' middles. */
  double headingAt(double metres) {
    if (along.length < 3) {
      return points.getFirst().bearingTo(points.getLast());
    }
    int end = segmentEnd(metres);
    int first = Math.clamp(metres < middle(end) ? end - 1 : end, 1, along.length - 2);
    double share = (metres - middle(first)) / Math.max(1e-6, middle(first + 1) - middle(first));
    return bearing(first) + share * Angles.wrap(bearing(first + 1) - bearing(first));
  }

  private int segmentEnd(double metres) {
    int found = Arrays.binarySearch(along, metres);
    return Math.clamp(found < 0 ? -found - 1 : found + 1, 1, along.length - 1);
  }

  private double bearing(int end) {
    return points.get(end - 1).bearingTo(points.get(end));
  }

  private double middle(int end) {
    return (along[end - 1] + along[end]) / 2;
  }

  /** Returns how far along lies the point nearest to a place, within a stretch of the line. */
  double nearest(Point2 place, double fromMetres, double toMetres) {
    double best = fromMetres;
    double least = Double.POSITIVE_INFINITY;
    double end = Math.min(toMetres, length());
    for (int step = 0; fromMetres + step * 0.02 <= end; step++) {
      double distance = at(fromMetres + step * 0.02).distanceTo(place);
      if (distance < least) {
        least = distance;
        best = fromMetres + step * 0.02;
      }
    }
    return best;
  }
}
