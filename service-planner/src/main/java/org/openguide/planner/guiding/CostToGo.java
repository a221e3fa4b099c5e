package org.openguide.planner.guiding;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;

/** The cost from each cell to a destination for a person on their own, which steers the search. */
final class CostToGo {
  /** The robot and both models of the person pass through each place, and each pays. */
  private static final double BODIES =
      Elbowroom.ROBOT_WEIGHT + Elbowroom.STIFF_WEIGHT + Elbowroom.SLACK_WEIGHT;

  private final Grid grid;
  private final float[] costs;

  CostToGo(Elbowroom room, Destination destination, Margins margins) {
    grid = room.grid();
    costs = new float[grid.size()];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    float[] perCell = new float[grid.size()];
    PriorityQueue<Long> open = new PriorityQueue<>();
    for (int cell = 0; cell < costs.length; cell++) {
      Point2 centre = grid.centre(cell);
      if (room.isFloor(centre.x(), centre.y())) {
        Point2 best = roomiestIn(centre, room);
        if (room.at(best) >= margins.at(best.x(), best.y()) - 0.006) {
          perCell[cell] =
              (float) (grid.cellMetres() * (1 + BODIES * room.discomfort(best.x(), best.y())));
          offer(open, cell, (float) destination.costNear(centre));
        }
      }
    }
    int width = grid.width();
    int[] steps = {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    while (!open.isEmpty()) {
      long entry = open.remove();
      int cell = (int) entry;
      for (int i = 0; i < steps.length && entry == entry(cell); i++) {
        int next = cell + steps[i];
        if (next >= 0 && next < costs.length && perCell[next] > 0) {
          offer(open, next, costs[cell] + (i < 4 ? 1 : 1.414f) * perCell[next]);
        }
      }
    }
  }

  /** In a gap, a cell's centre may be tighter than the best way through the cell. */
  private Point2 roomiestIn(Point2 centre, Elbowroom room) {
    Point2 best = centre;
    double most = room.at(centre);
    if (Math.abs(most - Body.PERSON_RADIUS_METRES) < 0.06) {
      double step = 0.4 * grid.cellMetres();
      for (int i = 0; i < 9; i++) {
        int row = i / 3;
        var point = new Point2(centre.x() + (i % 3 - 1) * step, centre.y() + (row - 1) * step);
        if (room.at(point) > most) {
          best = point;
          most = room.at(point);
        }
      }
    }
    return best;
  }

  private void offer(PriorityQueue<Long> open, int cell, float cost) {
    if (cost < costs[cell]) {
      costs[cell] = cost;
      open.add(entry(cell));
    }
  }

  /** The bits of floats that are not negative sort as the floats do. */
  private long entry(int cell) {
    return (long) Float.floatToRawIntBits(costs[cell]) << Integer.SIZE | cell;
  }

  double from(double x, double y) {
    int cell = grid.cellAt(x, y);
    if (cell < grid.width() + 1 || cell >= costs.length - grid.width() - 1) {
      return Double.POSITIVE_INFINITY;
    }
    float least = costs[cell];
    // The robot may be a cell nearer to things than the person can.
    for (int i = 0; i < 9 && costs[cell] == Float.POSITIVE_INFINITY; i++) {
      least = Math.min(least, costs[cell + (i / 3 - 1) * grid.width() + i % 3 - 1] + 1);
    }
    return least;
  }
}
