package org.openguide.gateway.drive;

import java.util.List;
import org.openguide.contracts.geometry.Point2;

/** A route's waypoints as one line, measured along its length. */
final class Track {
  private final List<Point2> points;
  private final double[] along;

  Track(List<Point2> points) {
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
    for (int i = 1; i < along.length; i++) {
      if (metres < along[i]) {
        Point2 from = points.get(i - 1);
        return from.moved(from.bearingTo(points.get(i)), metres - along[i - 1]);
      }
    }
    return points.getLast();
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
