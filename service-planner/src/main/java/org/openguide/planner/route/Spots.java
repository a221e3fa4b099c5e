package org.openguide.planner.route;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;

/**
 * The reachable floor as a coarse graph, with one spot in each 0.2 m block. It prices many trips
 * for what one search of the fine grid costs. Neighbouring blocks are too close to have a wall
 * between.
 */
public final class Spots {
  private static final int BLOCK = 4;
  private static final double SLOT_METRES = 0.27;

  /** A way's length, and its direction at both ends. */
  public record Way(double metres, double leavingRadians, double arrivingRadians) {
    Way reversed() {
      return new Way(metres, arrivingRadians + Math.PI, leavingRadians + Math.PI);
    }
  }

  private final Terrain terrain;
  private final int width;
  private final int[] spotOfBlock;
  private final int[] blocks;
  private final Point2[] points;
  private final float[] clearance;
  private final boolean[] squeezed;
  private final int[] neighbours;
  private final Ways toStart;

  public Spots(Terrain terrain) {
    this.terrain = terrain;
    Grid grid = terrain.grid();
    width = grid.width() / BLOCK + 4;
    spotOfBlock = new int[width * (grid.height() / BLOCK + 4)];
    int[] roomiest = new int[spotOfBlock.length];
    for (int cell = 0; cell < grid.size(); cell++) {
      if (terrain.isReachable(cell)) {
        int block = blockOf(cell);
        if (roomiest[block] == 0 || roominess(cell) > roominess(roomiest[block])) {
          roomiest[block] = cell;
        }
      }
    }
    blocks = IntStream.range(0, roomiest.length).filter(block -> roomiest[block] != 0).toArray();
    points = new Point2[blocks.length];
    clearance = new float[blocks.length];
    squeezed = new boolean[blocks.length];
    Arrays.fill(spotOfBlock, -1);
    for (int spot = 0; spot < blocks.length; spot++) {
      spotOfBlock[blocks[spot]] = spot;
      points[spot] = grid.centre(roomiest[blocks[spot]]);
      squeezed[spot] = terrain.needsSqueeze(points[spot]);
      clearance[spot] = (float) terrain.clearanceMetres(roomiest[blocks[spot]]);
    }
    int[] steps = {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    neighbours = new int[8 * blocks.length];
    Arrays.setAll(neighbours, i -> spotOfBlock[blocks[i / 8] + steps[i % 8]]);
    toStart = new Ways(this, terrain.start());
  }

  public int count() {
    return points.length;
  }

  public Point2 point(int spot) {
    return points[spot];
  }

  public double clearanceMetres(int spot) {
    return clearance[spot];
  }

  /** Tells whether a spot is on a staggered lattice with this many blocks between its points. */
  public boolean isOnLattice(int spot, int spacing) {
    Grid grid = terrain.grid();
    int column = blocks[spot] % width + Math.floorDiv(grid.firstColumn(), BLOCK);
    int row = blocks[spot] / width + Math.floorDiv(grid.firstRow(), BLOCK);
    return column % spacing == 0 && row % spacing == 0 && (column + row) % (2 * spacing) == 0;
  }

  /** Tells whether a spot lies in a passage so thin that a lattice could miss all of it. */
  public boolean isInSlot(int spot) {
    return clearance[spot] < SLOT_METRES
        && Arrays.stream(neighbours, 8 * spot, 8 * spot + 8)
            .allMatch(other -> other < 0 || clearance[other] < SLOT_METRES);
  }

  /** Returns the spot that stands for a point, or -1 if the robot cannot get there. */
  public int spotAt(Point2 point) {
    int cell = terrain.grid().cellAt(point);
    return terrain.isReachable(cell) ? spotOfBlock[blockOf(cell)] : -1;
  }

  public double metresTo(int spot) {
    return toStart.metres(spot);
  }

  /** Returns the nearest spot within a radius that passes a test, or -1. */
  public int nearest(Point2 point, double radiusMetres, IntPredicate test) {
    int best = -1;
    double least = radiusMetres;
    for (int spot = 0; spot < points.length; spot++) {
      double metres = points[spot].distanceTo(point);
      if (metres < least && test.test(spot)) {
        least = metres;
        best = spot;
      }
    }
    return best;
  }

  /** Returns the way from the robot to a spot. */
  public Way wayTo(int spot) {
    return toStart.from(points[spot]).reversed();
  }

  public Ways waysTo(Point2 point) {
    return new Ways(this, point);
  }

  /** Returns the way between each pair of reachable points. */
  public Way[][] waysBetween(List<Point2> stops) {
    Way[][] ways = new Way[stops.size()][stops.size()];
    for (int to = 0; to < stops.size(); to++) {
      Ways all = waysTo(stops.get(to));
      for (int from = 0; from < stops.size(); from++) {
        ways[from][to] = all.from(stops.get(from));
      }
    }
    return ways;
  }

  /**
   * Returns eight entries for each spot: those beside it, then those at its corners; -1 for none.
   */
  int[] neighbours() {
    return neighbours;
  }

  boolean needsSqueeze(int spot) {
    return squeezed[spot];
  }

  double spacingMetres() {
    return BLOCK * terrain.grid().cellMetres();
  }

  private double roominess(int cell) {
    return Math.min(terrain.clearanceMetres(cell), terrain.footprint().clearanceMetres() + 0.08);
  }

  /** Blocks are fixed in the world, so spots stay put as the grid grows. */
  private int blockOf(int cell) {
    Grid grid = terrain.grid();
    int column = (cell % grid.width() + Math.floorMod(grid.firstColumn(), BLOCK)) / BLOCK + 1;
    int row = (cell / grid.width() + Math.floorMod(grid.firstRow(), BLOCK)) / BLOCK + 1;
    return row * width + column;
  }
}
