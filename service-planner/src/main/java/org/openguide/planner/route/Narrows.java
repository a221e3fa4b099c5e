package org.openguide.planner.route;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.openguide.contracts.map.Grid;

/**
 * The gaps that are too tight for the usual margin, and the floor that only they lead to. Cells and
 * depth noise thicken furniture, so the half metre between a bed and a wall can look too narrow for
 * a robot of 0.36 m.
 */
final class Narrows {
  /** The least squared distance, in cells, from a route to an obstacle: 0.18 m. */
  static final int LEAST_SQUARED = 13;

  /** No cell that is clearer than this borders on a gap. */
  private static final int EDGE_SQUARED = 36;

  /** A way that ends sooner only skirts the open floor. */
  private static final int LEAST_CELLS = 6;

  private static final int SIDE_CELLS = 2;

  private final int width;
  private final boolean[] isOpen;
  private final IntUnaryOperator squaredCells;
  private final int[] steps;
  private final BitSet cells = new BitSet();
  private final MinHeap queue = new MinHeap();

  /** For each cell, the step by which the best way from the open floor arrives, plus one. */
  private final byte[] arrivals;

  /**
   * Finds what leads on from the open floor.
   *
   * @param open the cells that are reached with the usual margin
   * @param isOpen the same, by cell
   * @param squaredCells the squared distance to an obstacle, or 0 for a cell that is unexplored
   */
  Narrows(Grid grid, int[] open, boolean[] isOpen, IntUnaryOperator squaredCells) {
    this.isOpen = isOpen;
    this.squaredCells = squaredCells;
    width = grid.width();
    steps = new int[] {1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width};
    arrivals = new byte[grid.size()];
    float[] costs = new float[grid.size()];
    for (int cell : open) {
      if (squaredCells.applyAsInt(cell) <= EDGE_SQUARED) {
        goOn(cell, costs);
      }
    }
    BitSet admitted = new BitSet();
    while (!queue.isEmpty()) {
      int cell = queue.remove();
      goOn(cell, costs);
      if (isFarIn(cell)) {
        for (int at = cell; !isOpen[at] && !admitted.get(at); at = before(at)) {
          admitted.set(at);
          admitAround(at);
        }
      }
    }
  }

  /** Tells whether a cell lies in a gap, at its mouth or behind it. */
  boolean contains(int cell) {
    return cell >= 0 && cells.get(cell);
  }

  /** A step costs by the cell that it ends on, so the first way to reach a cell is the best. */
  private void goOn(int cell, float[] costs) {
    for (int step = 0; step < steps.length; step++) {
      int next = cell + steps[step];
      int squared = isOpen[next] || arrivals[next] != 0 ? 0 : squaredCells.applyAsInt(next);
      if (squared >= LEAST_SQUARED) {
        float tightness = LEAST_SQUARED / (float) squared;
        costs[next] = costs[cell] + 0.3f + tightness * tightness * tightness;
        arrivals[next] = (byte) (step + 1);
        queue.add(costs[next], next);
      }
    }
  }

  private int before(int cell) {
    return cell - steps[arrivals[cell] - 1];
  }

  private boolean isFarIn(int cell) {
    int length = 0;
    for (int at = cell; !isOpen[at] && length < LEAST_CELLS; at = before(at)) {
      length++;
    }
    return length == LEAST_CELLS;
  }

  private void admitAround(int cell) {
    for (int row = -SIDE_CELLS; row <= SIDE_CELLS; row++) {
      int middle = cell + row * width;
      cells.set(Math.max(0, middle - SIDE_CELLS), Math.max(0, middle + SIDE_CELLS + 1));
    }
  }
}
