package org.openguide.simulator.home;

import java.awt.geom.Line2D;
import org.openguide.contracts.geometry.Point2;

/** A straight line between two points on the floor. */
public record Segment(Point2 from, Point2 to) {
  public double length() {
    return from.distanceTo(to);
  }

  /** Returns the point so many metres from the start. */
  public Point2 at(double metres) {
    double share = metres == 0 ? 0 : metres / length();
    return new Point2(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  public double distanceTo(Point2 point) {
    return from.equals(to)
        ? from.distanceTo(point)
        : Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
  }

  /** Tells whether the two meet. A segment without length meets nothing. */
  public boolean crosses(Segment other) {
    return !from.equals(to)
        && Line2D.linesIntersect(
            from.x(),
            from.y(),
            to.x(),
            to.y(),
            other.from.x(),
            other.from.y(),
            other.to.x(),
            other.to.y());
  }
}
