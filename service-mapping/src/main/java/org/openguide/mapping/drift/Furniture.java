package org.openguide.mapping.drift;

import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;

/**
 * How the furniture of two floor plans compares. Walls alone do not tell two rooms of one size
 * apart.
 *
 * @param agreeing cells of furniture in one plan that the other has too
 * @param clashing those where the other saw bare floor
 */
record Furniture(int agreeing, int clashing) {
  private static final int MARGIN_CELLS = 3;

  /** About a chair's worth, which anyone may have moved. */
  private static final int FORGIVEN_CELLS = 60;

  static Furniture compare(FloorPlan seen, FloorPlan saved, Transform3 seenToSaved) {
    int agreeing = 0;
    int clashing = 0;
    for (int cell = 0; cell < seen.grid().size(); cell++) {
      if (!seen.has(cell, FloorPlan.OBSTACLE | FloorPlan.FLOOR)) {
        continue;
      }
      Point2 here = seen.grid().centre(cell);
      Point2 there = seenToSaved.apply(new Point3(here.x(), here.y(), 0)).onFloor();
      int other = saved.grid().cellAt(there);
      boolean inSeen = seen.has(cell, FloorPlan.OBSTACLE);
      if (!saved.has(other, FloorPlan.OBSTACLE | FloorPlan.FLOOR)
          || !(inSeen || saved.has(other, FloorPlan.OBSTACLE))) {
        continue;
      }
      int both = near(seen, here) & near(saved, there);
      if ((both & FloorPlan.OBSTACLE) == 0) {
        clashing++;
      } else if (((near(seen, here) | near(saved, there)) & FloorPlan.OVERHEAD) == 0) {
        agreeing++;
      }
    }
    return new Furniture(agreeing, clashing);
  }

  boolean agrees() {
    return clashing <= FORGIVEN_CELLS + agreeing;
  }

  boolean isConvincing() {
    return agreeing > 2 * FORGIVEN_CELLS + 3 * clashing;
  }

  /** Enough to hold a pose along a single wall, to within the margin. */
  boolean isExact() {
    return agreeing > 4 * FORGIVEN_CELLS + 20 * clashing;
  }

  /** Returns the bits of all the cells round a point. */
  static int near(FloorPlan floor, Point2 point) {
    Grid grid = floor.grid();
    int middleRow = grid.row(point.y());
    int middleColumn = grid.column(point.x());
    int bits = 0;
    for (int row = middleRow - MARGIN_CELLS; row <= middleRow + MARGIN_CELLS; row++) {
      for (int column = middleColumn - MARGIN_CELLS;
          column <= middleColumn + MARGIN_CELLS;
          column++) {
        bits |= grid.contains(column, row) ? floor.cells()[row * grid.width() + column] : 0;
      }
    }
    return bits;
  }
}
