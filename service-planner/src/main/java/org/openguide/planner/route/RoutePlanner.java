package org.openguide.planner.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;

/** A* over the terrain, pulled straight wherever that costs no more. */
public final class RoutePlanner {
  private static final float DIAGONAL = (float) Math.sqrt(2);

  /** Trades at most a tenth of the cost for far fewer expanded cells. */
  private static final float GREED = 1.1f;

  private RoutePlanner() {}

  /** Returns waypoints from the terrain's start to the goal, or nothing if there is no way. */
  public static Optional<List<Point2>> plan(Terrain terrain, Point2 goal) {
    Grid grid = terrain.grid();
    int first = grid.cellAt(terrain.start());
    int last = grid.cellAt(goal);
    if (first < 0 || !terrain.isPassable(last)) {
      return Optional.empty();
    }
    int width = grid.width();
    float[] cost = new float[grid.size()];
    int[] cameFrom = new int[grid.size()];
    boolean[] closed = new boolean[grid.size()];
    int[] steps = {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    MinHeap open = new MinHeap();
    open.add(0, first);
    while (!open.isEmpty()) {
      int cell = open.remove();
      if (cell == last) {
        return Optional.of(straightened(terrain, trace(cameFrom, first, last), cost, goal));
      }
      if (closed[cell]) {
        continue;
      }
      closed[cell] = true;
      for (int i = 0; i < steps.length; i++) {
        int next = cell + steps[i];
        if (!closed[next] && terrain.isPassable(next)) {
          float total = cost[cell] + (i < 4 ? 1 : DIAGONAL) * terrain.routeCostPerMetre(next);
          if (cost[next] == 0 || total < cost[next]) {
            cost[next] = total;
            cameFrom[next] = cell;
            int dx = Math.abs(next % width - last % width);
            int dy = Math.abs(next / width - last / width);
            open.add(total + GREED * (Math.max(dx, dy) + (DIAGONAL - 1) * Math.min(dx, dy)), next);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Integer> trace(int[] cameFrom, int first, int last) {
    List<Integer> cells = new ArrayList<>();
    for (int cell = last; cell != first; cell = cameFrom[cell]) {
      cells.add(cell);
    }
    cells.add(first);
    return cells.reversed();
  }

  private static List<Point2> straightened(
      Terrain terrain, List<Integer> cells, float[] cost, Point2 goal) {
    Grid grid = terrain.grid();
    List<Point2> waypoints = new ArrayList<>(List.of(terrain.start()));
    int anchor = cells.getFirst();
    for (int i = 2; i < cells.size(); i++) {
      int cell = cells.get(i);
      if (straightCost(terrain, grid.centre(anchor), grid.centre(cell))
          > cost[cell] - cost[anchor] + 0.3) {
        anchor = cells.get(i - 1);
        waypoints.add(grid.centre(anchor));
      }
    }
    waypoints.add(goal);
    return waypoints;
  }

  private static double straightCost(Terrain terrain, Point2 from, Point2 to) {
    double cells = from.distanceTo(to) / terrain.grid().cellMetres();
    int samples = (int) Math.ceil(cells);
    double sum = 0;
    for (int i = 1; i <= samples; i++) {
      double share = i / (double) samples;
      int cell =
          terrain
              .grid()
              .cellAt(
                  from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
      if (!terrain.isPassable(cell)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += terrain.routeCostPerMetre(cell);
    }
    return sum * cells / samples;
  }
}
