package org.openguide.simulator.truth;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Room;

/** The largest connected part of a home's floor on which a cylinder's centre can be. Immutable. */
public final class ReachableFloor {
  private static final double CELL_METRES = 0.05;

  /** The border of blocked cells, which spares neighbours a check of the grid's edges. */
  private static final int BORDER_CELLS = 4;

  private final Grid grid;
  private final BitSet reachable;

  public ReachableFloor(Home home, double radiusMetres, double heightMetres) {
    Rectangle2D extent = home.extent();
    grid =
        new Grid(
            CELL_METRES,
            (int) Math.floor(extent.getMinX() / CELL_METRES) - BORDER_CELLS,
            (int) Math.floor(extent.getMinY() / CELL_METRES) - BORDER_CELLS,
            (int) (extent.getWidth() / CELL_METRES) + 2 * BORDER_CELLS + 2,
            (int) (extent.getHeight() / CELL_METRES) + 2 * BORDER_CELLS + 2);
    BitSet free = new BitSet(grid.size());
    for (Room room : home.rooms()) {
      Path2D outline = room.outline();
      forCellsIn(
          outline.getBounds2D(),
          cell -> {
            if (outline.contains(grid.centreX(cell), grid.centreY(cell))) {
              free.set(cell);
            }
          });
    }
    for (Box box : new Obstacles(home, heightMetres).boxes()) {
      forCellsNear(box, radiusMetres, free::clear);
    }
    reachable = largestPart(free);
  }

  public static ReachableFloor ofRobot(Home home) {
    return new ReachableFloor(home, Body.ROBOT_RADIUS_METRES, Body.ROBOT_HEIGHT_METRES);
  }

  public Grid grid() {
    return grid;
  }

  public boolean contains(int cell) {
    return cell >= 0 && reachable.get(cell);
  }

  /** Returns the reachable cells in rising order. */
  public IntStream cells() {
    return reachable.stream();
  }

  /** Returns the reachable cells whose centres are nearer than so much to a box's footprint. */
  public IntStream cellsNear(Box box, double metres) {
    IntStream.Builder cells = IntStream.builder();
    forCellsNear(box, metres, cells);
    return cells.build().filter(reachable::get);
  }

  public Optional<Point2> nearestTo(Point2 point) {
    return cells().mapToObj(grid::centre).min(Comparator.comparingDouble(point::distanceTo));
  }

  private void forCellsNear(Box box, double metres, IntConsumer action) {
    double alongX =
        (Math.abs(box.cos()) * box.depth() + Math.abs(box.sin()) * box.width()) / 2 + metres;
    double alongY =
        (Math.abs(box.sin()) * box.depth() + Math.abs(box.cos()) * box.width()) / 2 + metres;
    forCellsIn(
        new Rectangle2D.Double(box.x() - alongX, box.y() - alongY, 2 * alongX, 2 * alongY),
        cell -> {
          if (box.distanceTo(grid.centreX(cell), grid.centreY(cell)) < metres) {
            action.accept(cell);
          }
        });
  }

  private void forCellsIn(Rectangle2D area, IntConsumer action) {
    int lastRow = Math.min(grid.height() - 1, grid.row(area.getMaxY()));
    int lastColumn = Math.min(grid.width() - 1, grid.column(area.getMaxX()));
    for (int row = Math.max(0, grid.row(area.getMinY())); row <= lastRow; row++) {
      for (int column = Math.max(0, grid.column(area.getMinX())); column <= lastColumn; column++) {
        action.accept(row * grid.width() + column);
      }
    }
  }

  private BitSet largestPart(BitSet unvisited) {
    BitSet largest = new BitSet();
    int[] queue = new int[unvisited.cardinality()];
    int[] neighbours = {1, -1, grid.width(), -grid.width()};
    for (int seed = unvisited.nextSetBit(0); seed >= 0; seed = unvisited.nextSetBit(seed)) {
      int count = 0;
      queue[count++] = seed;
      unvisited.clear(seed);
      for (int next = 0; next < count; next++) {
        for (int offset : neighbours) {
          int cell = queue[next] + offset;
          if (unvisited.get(cell)) {
            unvisited.clear(cell);
            queue[count++] = cell;
          }
        }
      }
      if (count > largest.cardinality()) {
        largest.clear();
        Arrays.stream(queue, 0, count).forEach(largest::set);
      }
    }
    return largest;
  }
}
