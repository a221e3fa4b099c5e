package org.openguide.mapping.store;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Solids;
import org.openguide.mapping.grid.ObstacleMap;

/**
 * A floor grid as it is stored. Each layer is pairs of a count and a value, row by row.
 *
 * @param seen the sum of 1 explored, 2 floor seen, 32 seen empty down to the knee, 64 driven on
 * @param slices bit n is set if something was seen in the nth slice above the floor
 */
@SuppressWarnings("ArrayRecordComponent") // Only ever written out or read in.
record Cells(Grid grid, double sliceMetres, int[] seen, int[] slices) {
  /** The widest map, with a camera's range on either side. */
  private static final int MOST_ACROSS = 3300;

  private static final int FARTHEST = 201_000;
  private static final int SEEN_BITS =
      FloorPlan.EXPLORED | FloorPlan.FLOOR | FloorPlan.SEEN_LOW | FloorPlan.DRIVEN;

  static Cells of(FloorPlan floor, Solids solids) {
    int size = floor.grid().size();
    return new Cells(
        floor.grid(),
        Solids.SLICE_METRES,
        runs(size, cell -> floor.cells()[cell] & SEEN_BITS),
        runs(size, cell -> solids.columns()[cell]));
  }

  /** Returns a map with these cells and nothing else. */
  ObstacleMap restored() {
    Soundness.require(
        grid.cellMetres() == ObstacleMap.CELL_METRES && sliceMetres == Solids.SLICE_METRES,
        "its cells are not 5 by 5 by 6 cm");
    Soundness.require(
        Math.min(grid.width(), grid.height()) > 0
            && Math.max(grid.width(), grid.height()) <= MOST_ACROSS
            && Math.hypot(grid.firstColumn(), grid.firstRow()) <= FARTHEST,
        "its map is empty, over 165 m across or over 10 km from the origin");
    int[] bits = spread(seen);
    byte[] cells = new byte[bits.length];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = (byte) (bits[cell] & SEEN_BITS);
    }
    var map = new ObstacleMap();
    map.restore(new FloorPlan(grid, cells), new Solids(grid, spread(slices)));
    return map;
  }

  private static int[] runs(int size, IntUnaryOperator valueAt) {
    IntStream.Builder runs = IntStream.builder();
    int start = 0;
    for (int cell = 1; cell <= size; cell++) {
      if (cell == size || valueAt.applyAsInt(cell) != valueAt.applyAsInt(start)) {
        runs.add(cell - start).add(valueAt.applyAsInt(start));
        start = cell;
      }
    }
    return runs.build().toArray();
  }

  private int[] spread(int[] runs) {
    int[] values = new int[grid.size()];
    int filled = 0;
    for (int i = 0; i + 1 < runs.length; i += 2) {
      Soundness.require(
          runs[i] > 0 && runs[i] <= values.length - filled, "it has cells off its grid");
      Arrays.fill(values, filled, filled + runs[i], runs[i + 1]);
      filled += runs[i];
    }
    Soundness.require(filled == values.length, "some of its cells are missing");
    return values;
  }
}
