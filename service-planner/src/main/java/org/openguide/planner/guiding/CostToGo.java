package org.openguide.planner.guiding;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;

/** The cost from each cell to a destination for a person on their own, which steers the search. */
final class CostToGo {
  /** The robot and both models of the person pass through each place, and each pays. */
  private static final double BODIES = 2.5;

  private final Grid grid;
  private final float[] costs;

  CostToGo(Elbowroom room, Destination destination) {
    grid = room.grid();
    costs = new float[grid.size()];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    float[] perCell = new float[grid.size()];
    PriorityQueue<Long> open = new PriorityQueue<>();
    for (int cell = 0; cell < costs.length; cell++) {
      double x = grid.centreX(cell);
      double y = grid.centreY(cell);
      // A cell's centre may be tighter than a way through the cell.
      if (room.at(x, y) >= Elbowroom.LEAST_METRES - 0.03 && room.isFloor(x, y)) {
        perCell[cell] = (float) (grid.cellMetres() * (1 + BODIES * room.discomfort(x, y)));
        offer(open, cell, (float) destination.costNear(new Point2(x, y)));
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
    return cell < 0 ? Double.POSITIVE_INFINITY : costs[cell];
  }
}
