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

  /** How many spots at each end of a way give its direction there. */
  private static final int END_SPOTS = 5;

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
  private final float[] fromStart;
  private final int[] cameFrom;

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
    Arrays.fill(spotOfBlock, -1);
    for (int spot = 0; spot < blocks.length; spot++) {
      spotOfBlock[blocks[spot]] = spot;
      points[spot] = grid.centre(roomiest[blocks[spot]]);
      clearance[spot] = (float) terrain.clearanceMetres(roomiest[blocks[spot]]);
    }
    cameFrom = new int[points.length];
    fromStart = metresFrom(terrain.start(), cameFrom);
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

  /** Returns the spot that stands for a point, or -1 if the robot cannot get there. */
  public int spotAt(Point2 point) {
    int cell = terrain.grid().cellAt(point);
    return terrain.isReachable(cell) ? spotOfBlock[blockOf(cell)] : -1;
  }

  public double metresTo(int spot) {
    return spot < 0 ? Double.POSITIVE_INFINITY : fromStart[spot];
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
    return way(terrain.start(), spot, fromStart, cameFrom);
  }

  /** Returns the way between each pair of reachable points. */
  public Way[][] waysBetween(List<Point2> stops) {
    Way[][] ways = new Way[stops.size()][stops.size()];
    int[] parents = new int[points.length];
    for (int from = 0; from < stops.size(); from++) {
      int[] ends = stops.subList(0, from + 1).stream().mapToInt(this::spotAt).toArray();
      float[] metres = metresFrom(stops.get(from), parents, ends);
      for (int to = 0; to <= from; to++) {
        ways[from][to] = way(stops.get(from), ends[to], metres, parents);
        ways[to][from] = ways[from][to].reversed();
      }
    }
    return ways;
  }

  private Way way(Point2 from, int end, float[] metres, int[] parents) {
    if (end < 0 || metres[end] == Float.POSITIVE_INFINITY) {
      return new Way(Double.POSITIVE_INFINITY, 0, 0);
    }
    Point2 beforeEnd = from;
    int afterStart = end;
    for (int spot = end, back = 0; metres[spot] > 0; spot = parents[spot], back++) {
      beforeEnd = back == END_SPOTS ? points[spot] : beforeEnd;
      afterStart =
          metres[spot] >= END_SPOTS * BLOCK * terrain.grid().cellMetres() ? spot : afterStart;
    }
    return new Way(
        Math.max(metres[end], from.distanceTo(points[end])),
        from.bearingTo(points[afterStart]),
        beforeEnd.bearingTo(points[end]));
  }

  /** Dijkstra's search, until it has the way to each of the ends; with none, to every spot. */
  private float[] metresFrom(Point2 point, int[] parents, int... ends) {
    float[] metres = new float[points.length];
    Arrays.fill(metres, Float.POSITIVE_INFINITY);
    int first = spotAt(point);
    if (first < 0) {
      return metres;
    }
    float side = (float) (BLOCK * terrain.grid().cellMetres());
    int[] steps = {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    boolean[] closed = new boolean[points.length];
    MinHeap open = new MinHeap();
    metres[first] = 0;
    open.add(0, first);
    int settled = 0;
    while (!open.isEmpty() && (ends.length == 0 || settled < ends.length)) {
      int spot = open.remove();
      for (int i = 0; i < steps.length && !closed[spot]; i++) {
        int next = spotOfBlock[blocks[spot] + steps[i]];
        float total = metres[spot] + (i < 4 ? side : 1.414f * side);
        if (next >= 0 && total < metres[next]) {
          metres[next] = total;
          parents[next] = spot;
          open.add(total, next);
        }
      }
      closed[spot] = true;
      while (settled < ends.length && (ends[settled] < 0 || closed[ends[settled]])) {
        settled++;
      }
    }
    return metres;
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
