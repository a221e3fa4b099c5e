package org.openguide.planner.route;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;

/** A floor plan as one body sees it from one place: the clearance and cost of each cell. */
public final class Terrain {
  public static final double COMFORTABLE_METRES = 0.5;

  private static final int REACH_CELLS = 11;
  private static final int FAR = REACH_CELLS * REACH_CELLS;

  /** How much of its clearance a body may give up where it has been before, or to get free. */
  private static final double SQUEEZE_METRES = 0.05;

  /** The least distance to an obstacle cell's centre in a gap. The surface is mostly farther. */
  private static final double SQUEEZED_STRIDE_METRES = 0.17;

  /** The same on the robot's own tracks, and where it has less open floor than so many cells. */
  private static final double LAST_RESORT_METRES = 0.145;

  private static final int BOXED_IN_CELLS = 100;
  private static final int LEAST_DRIVEN_SQUARED = 8;

  /** A stride that lacks this much room in a gap costs as much as two. */
  private static final double COSTLY_LACK_METRES = 0.02;

  private static final float TIGHT_COST_PER_METRE = 12;

  @SuppressWarnings("ArrayRecordComponent") // Read cell by cell.
  private record Reached(boolean[] open, int openCells, @Nullable Narrows narrows) {}

  private final FloorPlan floor;
  private final Grid grid;
  private final Footprint footprint;
  private final Point2 start;
  private final int[] squaredCells;
  private final float[] crampedCost = new float[FAR + 1];
  private final int neededSquared;
  private final int squeezedSquared;
  private final boolean takesNarrows;
  private @Nullable Reached reached;

  public Terrain(FloorPlan floor, Footprint footprint, Point2 start) {
    this(floor, footprint, start, false);
  }

  /** Returns the robot's own terrain, on which it also squeezes into gaps where it must. */
  public static Terrain withNarrows(FloorPlan floor, Point2 start) {
    return new Terrain(floor, Footprint.ROBOT, start, true);
  }

  private Terrain(FloorPlan floor, Footprint footprint, Point2 start, boolean takesNarrows) {
    this.takesNarrows = takesNarrows;
    this.floor = floor;
    this.footprint = footprint;
    this.start = start;
    grid = floor.grid();
    squaredCells = squaredDistances();
    neededSquared = (int) Math.ceil(Math.pow(footprint.clearanceMetres() / grid.cellMetres(), 2));
    squeezedSquared =
        (int)
            Math.ceil(
                Math.pow((footprint.clearanceMetres() - SQUEEZE_METRES) / grid.cellMetres(), 2));
    for (int squared = 0; squared <= FAR; squared++) {
      double lack =
          (COMFORTABLE_METRES - Math.sqrt(squared) * grid.cellMetres())
              / (COMFORTABLE_METRES - Body.ROBOT_RADIUS_METRES);
      crampedCost[squared] = lack <= 0 ? 0 : (float) (1.2 * lack * lack);
    }
  }

  public Grid grid() {
    return grid;
  }

  public Point2 start() {
    return start;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Returns the distance to the nearest obstacle, up to a little over the comfortable one. */
  public double clearanceMetres(int cell) {
    return Math.sqrt(squaredCells[cell]) * grid.cellMetres();
  }

  /** Returns the same for a point, which is exact where it matters: near the body's limit. */
  public double clearanceMetres(double x, double y) {
    int middle = grid.cellAt(x, y);
    if (!floor.has(middle, FloorPlan.EXPLORED)) {
      return 0;
    }
    double nearest = clearanceMetres(middle);
    if (nearest > footprint.clearanceMetres() + grid.cellMetres()) {
      return nearest;
    }
    int reach = (int) (nearest / grid.cellMetres()) + 2;
    int middleColumn = middle % grid.width();
    int middleRow = middle / grid.width();
    double offsetX = (x - grid.centreX(middle)) / grid.cellMetres();
    double offsetY = (y - grid.centreY(middle)) / grid.cellMetres();
    double least = FAR;
    for (int row = Math.max(0, middleRow - reach);
        row <= Math.min(grid.height() - 1, middleRow + reach);
        row++) {
      for (int column = Math.max(0, middleColumn - reach);
          column <= Math.min(grid.width() - 1, middleColumn + reach);
          column++) {
        if (squaredCells[row * grid.width() + column] == 0) {
          double dx = column - middleColumn - offsetX;
          double dy = row - middleRow - offsetY;
          least = Math.min(least, dx * dx + dy * dy);
        }
      }
    }
    return Math.sqrt(least) * grid.cellMetres();
  }

  public boolean isPassable(int cell) {
    return hasRoom(cell, true) || isInNarrows(cell);
  }

  /** Tells whether the robot gets to a point only by squeezing. */
  public boolean needsSqueeze(Point2 point) {
    int cell = grid.cellAt(point);
    return isInNarrows(cell) && !reached().open[cell];
  }

  private boolean isInNarrows(int cell) {
    Narrows narrows = takesNarrows ? reached().narrows : null;
    return narrows != null && narrows.contains(cell) && squeezeRoom(cell) >= Narrows.LEAST_SQUARED;
  }

  /** Where the robot has been it fits, whatever the map says now. So it can always back out. */
  private int squeezeRoom(int cell) {
    if (!floor.has(cell, FloorPlan.EXPLORED)) {
      return 0;
    }
    int squared = squaredCells[cell];
    return floor.has(cell, FloorPlan.DRIVEN) && squared >= LEAST_DRIVEN_SQUARED
        ? Math.max(squared, Narrows.LEAST_SQUARED)
        : squared;
  }

  private boolean hasRoom(int cell, boolean trustsTracks) {
    if (!floor.has(cell, FloorPlan.EXPLORED)) {
      return false;
    }
    int squared = squaredCells[cell];
    if (squared >= neededSquared) {
      return true;
    }
    if (trustsTracks && squared >= squeezedSquared && floor.has(cell, FloorPlan.DRIVEN)) {
      return true;
    }
    // A new obstacle may have appeared close by, and the way out must stay open.
    return squared > 2
        && Math.abs(grid.centreX(cell) - start.x()) < 0.13
        && Math.abs(grid.centreY(cell) - start.y()) < 0.13;
  }

  /**
   * Returns the cost of a metre here: 1 on open, seen floor, and more where it is cramped or
   * unsure.
   */
  public float costPerMetre(int cell) {
    float unsure =
        floor.has(cell, FloorPlan.FLOOR) ? 0 : floor.has(cell, FloorPlan.SEEN_LOW) ? 0.15f : 0.5f;
    return 1 + unsure + crampedCost[squaredCells[cell]];
  }

  /**
   * Returns what a short straight move costs: 1 in the open, and infinity if it comes too close.
   */
  public double strideCost(Point2 from, Point2 to, double neededMetres) {
    return strideCost(from, to, neededMetres, false);
  }

  /** The same, where a squeeze is dear and not ruled out. */
  double strideCost(Point2 from, Point2 to, double neededMetres, boolean maySqueeze) {
    // A robot that is already too close may move as long as it gets no closer.
    double least = Math.min(neededMetres, clearanceMetres(from.x(), from.y()) - 1e-6);
    double lack = 0;
    for (int quarter = 4; quarter >= 1; quarter--) {
      double x = from.x() + quarter * (to.x() - from.x()) / 4;
      double y = from.y() + quarter * (to.y() - from.y()) / 4;
      double clearance = clearanceMetres(x, y);
      if (clearance <= Math.max(0, least) && !(maySqueeze && clearance >= leastMetres(x, y))) {
        return Double.POSITIVE_INFINITY;
      }
      lack = maySqueeze ? Math.max(lack, (neededMetres - clearance) / COSTLY_LACK_METRES) : 0;
    }
    return 0.6 + 0.4 * costPerMetre(grid.cellAt(to)) + lack * lack;
  }

  private double leastMetres(double x, double y) {
    return reached().openCells < BOXED_IN_CELLS || floor.has(grid.cellAt(x, y), FloorPlan.DRIVEN)
        ? LAST_RESORT_METRES
        : SQUEEZED_STRIDE_METRES;
  }

  /**
   * Returns the cost of a metre of route, which keeps out of tight gaps if there is another way.
   */
  float routeCostPerMetre(int cell) {
    boolean isTight = takesNarrows && squaredCells[cell] < neededSquared;
    return costPerMetre(cell) + (isTight ? TIGHT_COST_PER_METRE : 0);
  }

  boolean takesNarrows() {
    return takesNarrows;
  }

  public boolean isReachable(int cell) {
    return cell >= 0 && (reached().open[cell] || isInNarrows(cell));
  }

  private Reached reached() {
    if (reached == null) {
      boolean[] open = new boolean[grid.size()];
      int[] cells = flood(open);
      reached =
          new Reached(
              open,
              cells.length,
              takesNarrows ? new Narrows(grid, cells, open, this::squeezeRoom) : null);
    }
    return reached;
  }

  /** Marks and returns the cells that are joined to the start without a squeeze. */
  private int[] flood(boolean[] joined) {
    int[] queue = new int[grid.size()];
    int size = 0;
    if (floor.has(grid.cellAt(start), FloorPlan.EXPLORED)) {
      queue[size++] = grid.cellAt(start);
      joined[queue[0]] = true;
    }
    int width = grid.width();
    int[] steps = {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    for (int next = 0; next < size; next++) {
      // Diagonals matter only in tight spots.
      int directions = squaredCells[queue[next]] < 2 * neededSquared ? 8 : 4;
      for (int i = 0; i < directions; i++) {
        int cell = queue[next] + steps[i];
        if (!joined[cell] && hasRoom(cell, !takesNarrows)) {
          joined[cell] = true;
          queue[size++] = cell;
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  /** An exact distance transform up to the reach: along rows first, then across them. */
  private int[] squaredDistances() {
    int width = grid.width();
    int[][] alongRow = new int[grid.height()][];
    Arrays.setAll(alongRow, this::squaredAlongRow);
    int[] squared = new int[grid.size()];
    int[] nearest = new int[width];
    for (int row = 0; row < alongRow.length; row++) {
      Arrays.fill(nearest, FAR);
      for (int other = Math.max(0, row - REACH_CELLS);
          other < Math.min(alongRow.length, row + REACH_CELLS);
          other++) {
        lower(nearest, alongRow[other], (other - row) * (other - row));
      }
      System.arraycopy(nearest, 0, squared, row * width, width);
    }
    return squared;
  }

  /** Kept this plain so that the compiler uses vector instructions. */
  private static void lower(int[] nearest, int[] other, int extra) {
    for (int column = 0; column < nearest.length; column++) {
      nearest[column] = Math.min(nearest[column], other[column] + extra);
    }
  }

  private int[] squaredAlongRow(int row) {
    int[] squared = new int[grid.width()];
    byte[] cells = floor.cells();
    int first = row * grid.width();
    int blockedBy = footprint.blockedBy();
    int run = REACH_CELLS;
    for (int column = 0; column < squared.length; column++) {
      run = (cells[first + column] & blockedBy) != 0 ? 0 : run + 1;
      squared[column] = run;
    }
    run = REACH_CELLS;
    for (int column = squared.length - 1; column >= 0; column--) {
      run = Math.min(squared[column], run + 1);
      squared[column] = run * run;
    }
    return squared;
  }
}
