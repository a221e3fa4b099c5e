package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;

/**
 * Floor that neither the robot nor the person it leads may enter, such as stairs or a rug.
 *
 * @param name what the person hears it called
 * @param corners of a polygon in the home's frame, which is the map's, in either direction. Where
 *     edges cross, all that they wind round is inside.
 */
public record KeepOutZone(String name, List<Point2> corners) {
  public static final int MOST_CORNERS = 200;
  public static final int LONGEST_NAME = 80;
  private static final int FARTHEST_METRES = 1000;

  public KeepOutZone {
    name = name.strip();
    corners = List.copyOf(corners);
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException(
          "A keep-out zone needs a name of 1 to " + LONGEST_NAME + " characters.");
    }
    if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
      throw new BadInputException("A keep-out zone needs 3 to " + MOST_CORNERS + " corners.");
    }
    if (!corners.stream()
        .allMatch(corner -> Math.hypot(corner.x(), corner.y()) <= FARTHEST_METRES)) {
      throw new BadInputException(
          "A keep-out zone must lie within " + FARTHEST_METRES + " m of the map's origin.");
    }
  }

  /** Returns the distance to the nearest edge, which is negative inside. */
  public double distanceTo(Point2 point) {
    double least = Double.POSITIVE_INFINITY;
    int windings = 0;
    Point2 from = corners.getLast();
    for (Point2 to : corners) {
      double edgeX = to.x() - from.x();
      double edgeY = to.y() - from.y();
      double x = point.x() - from.x();
      double y = point.y() - from.y();
      double share =
          Math.clamp(
              (x * edgeX + y * edgeY) / Math.max(1e-12, edgeX * edgeX + edgeY * edgeY), 0, 1);
      double offX = x - share * edgeX;
      double offY = y - share * edgeY;
      least = Math.min(least, offX * offX + offY * offY);
      boolean startsBelow = from.y() <= point.y();
      if (startsBelow != (to.y() <= point.y()) && startsBelow == (edgeX * y - edgeY * x > 0)) {
        windings += startsBelow ? 1 : -1;
      }
      from = to;
    }
    return windings == 0 ? Math.sqrt(least) : -Math.sqrt(least);
  }

  /** Tells whether any part of a cell may lie in the zone, so that a thin zone leaves no gaps. */
  public boolean touches(Grid grid, int cell) {
    return distanceTo(grid.centre(cell)) <= grid.cellMetres() * Math.sqrt(0.5);
  }
}
