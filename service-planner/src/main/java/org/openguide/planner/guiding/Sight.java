package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.map.ViewField;

/**
 * The part of a map that leading needs.
 *
 * @param from where the robot stood for the newest frame
 * @param surfaces where exactly the things within a part of the floor begin
 */
public record Sight(
    FloorPlan floor,
    Solids solids,
    Pose2 from,
    ViewField camera,
    Function<FloorPlan, List<Point2>> surfaces,
    List<KeepOutZone> zones) {
  /** What would hit a person. */
  static final int IN_THE_WAY = FloorPlan.OBSTACLE | FloorPlan.OVERHEAD;

  public static Sight of(
      MapView view, Function<FloorPlan, List<Point2>> surfaces, List<KeepOutZone> zones) {
    return new Sight(view.floor(), view.solids(), view.robot(), view.camera(), surfaces, zones);
  }

  /** Returns the part of the map that lies round some places. */
  Sight round(List<Point2> places, double metres) {
    return new Sight(floorRound(places, metres), solids, from, camera, surfaces, zones);
  }

  /** Returns a copy of the floor within a margin round the box of some places. */
  FloorPlan floorRound(List<Point2> places, double metres) {
    Grid whole = floor.grid();
    var xs = places.stream().mapToDouble(Point2::x).summaryStatistics();
    var ys = places.stream().mapToDouble(Point2::y).summaryStatistics();
    int left = Math.clamp(whole.column(xs.getMin() - metres), 0, whole.width() - 1);
    int bottom = Math.clamp(whole.row(ys.getMin() - metres), 0, whole.height() - 1);
    int width = Math.clamp(whole.column(xs.getMax() + metres), left, whole.width() - 1) - left + 1;
    int height =
        Math.clamp(whole.row(ys.getMax() + metres), bottom, whole.height() - 1) - bottom + 1;
    byte[] cells = new byte[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(
          floor.cells(), (bottom + row) * whole.width() + left, cells, row * width, width);
    }
    return new FloorPlan(
        new Grid(
            whole.cellMetres(),
            whole.firstColumn() + left,
            whole.firstRow() + bottom,
            width,
            height),
        cells);
  }

  /** Returns the centres of a grid's cells within a disc. */
  static List<Point2> disc(Grid grid, Point2 centre, double metres) {
    List<Point2> points = new ArrayList<>();
    for (int row = grid.row(centre.y() - metres); row <= grid.row(centre.y() + metres); row++) {
      for (int column = grid.column(centre.x() - metres);
          column <= grid.column(centre.x() + metres);
          column++) {
        if (grid.contains(column, row)) {
          Point2 point = grid.centre(row * grid.width() + column);
          if (point.distanceTo(centre) <= metres) {
            points.add(point);
          }
        }
      }
    }
    return points;
  }

  /** Returns a copy of a floor plan with obstacles at these points. */
  static FloorPlan blocked(FloorPlan floor, Collection<Point2> points) {
    byte[] cells = floor.cells().clone();
    for (Point2 point : points) {
      int cell = floor.grid().cellAt(point);
      if (cell >= 0) {
        cells[cell] |= FloorPlan.OBSTACLE;
      }
    }
    return new FloorPlan(floor.grid(), cells);
  }
}
