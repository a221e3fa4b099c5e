package org.openguide.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.route.Terrain;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;

/** Where to stand so that a thing is within reach. */
final class Reach {
  /** Close enough to stop at once. */
  static final double EASY_METRES = 0.7;

  /** The farthest from which a person can still touch it. */
  static final double LIMIT_METRES = 0.98;

  /** The farthest from which a thing that cannot be reached is pointed out. */
  static final double SIGHT_METRES = 2.5;

  private static final double IDEAL_METRES = 0.55;
  private static final double OWN_METRES = 0.1;

  /** A tight gap counts as this much more way, so it is taken only where nothing else is near. */
  private static final double SQUEEZE_METRES = 6;

  private record Stand(Point2 point, double cost) {}

  private Reach() {}

  /** Tells whether the thing is this near, with no wall between, be it known or unseen. */
  static boolean isWithin(double metres, Point2 from, SeenObject object, MapView view) {
    Point2 nearest = object.nearestPointTo(from);
    double bearing = object.position().onFloor().bearingTo(from);
    return from.distanceTo(nearest) <= metres
        && (object.wasSeenFrom(bearing, Math.PI / 2) || isPlainlyOpen(from, object, view.floor()))
        && !view.solids()
            .hasWallBefore(
                from, new Point3(nearest.x(), nearest.y(), object.extent().minZ()), 0.12);
  }

  /**
   * From a side that it was never seen from, a thing that backs on to a wall must not pass for one
   * in front of it. So nothing at the camera's height may lie between, up to its middle.
   */
  private static boolean isPlainlyOpen(Point2 from, SeenObject object, FloorPlan floor) {
    Point2 middle = object.position().onFloor();
    double bearing = from.bearingTo(middle);
    for (double along = 0;
        along < from.distanceTo(middle);
        along += floor.grid().cellMetres() / 3) {
      int cell = floor.grid().cellAt(from.moved(bearing, along));
      boolean isItself =
          from.distanceTo(middle) - along < OWN_METRES && !floor.has(cell, FloorPlan.OVERHEAD);
      if (!floor.has(cell, FloorPlan.EXPLORED)
          || (floor.has(cell, FloorPlan.OPAQUE) && !isItself)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the best free spot within reach, which is a close one unless that is a long way round.
   */
  static Optional<Goal> goal(SeenObject object, double limitMetres, Situation now) {
    Terrain terrain = now.terrain();
    Grid grid = terrain.grid();
    Extent around = object.extent().padded(limitMetres);
    List<Stand> stands = new ArrayList<>();
    for (int row = grid.row(around.minY()); row <= grid.row(around.maxY()); row++) {
      for (int column = grid.column(around.minX());
          column <= grid.column(around.maxX());
          column++) {
        int cell = grid.contains(column, row) ? row * grid.width() + column : -1;
        if (terrain.isReachable(cell)) {
          Point2 point = grid.centre(cell);
          double metres = point.distanceTo(object.nearestPointTo(point));
          if (metres < limitMetres - 0.03) {
            double stretch =
                2 * Math.max(0, metres - IDEAL_METRES) + 20 * Math.max(0, metres - EASY_METRES);
            stands.add(
                new Stand(
                    point,
                    now.spots().metresTo(now.spots().spotAt(point))
                        + stretch
                        + 0.3 * terrain.costPerMetre(cell)
                        + (terrain.needsSqueeze(point) ? SQUEEZE_METRES : 0)));
          }
        }
      }
    }
    return stands.stream()
        .sorted(Comparator.comparingDouble(Stand::cost))
        .map(Stand::point)
        .filter(point -> !now.isSetAside(point) && isWithin(limitMetres, point, object, now.view()))
        .findFirst()
        .map(point -> Goal.lookingAt(object.nearestPointTo(point), point, Goal.Purpose.APPROACH));
  }
}
