package org.openguide.mapping.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Frontier;
import org.openguide.contracts.map.Grid;

/**
 * The border between open floor and unseen space. Only cells that a frame touched are rechecked.
 */
public final class FrontierMap {
  private static final double POCKET_SQUARE_METRES = 1.5;
  private static final int MIN_CELLS = 6;

  /** A longer border is cut into several frontiers, since one point cannot stand for it. */
  private static final int MAX_CELLS = 60;

  private static final int KNOWN = FloorPlan.EXPLORED | FloorPlan.OVERHEAD;

  private final BitSet border = new BitSet();
  private @Nullable Grid grid;
  private int[] visitedIn = new int[0];
  private int flood;

  public void update(FloorPlan floor, Extent changed) {
    Grid now = floor.grid();
    int firstRow = 2;
    int lastRow = now.height() - 3;
    int firstColumn = 2;
    int lastColumn = now.width() - 3;
    if (now.equals(grid)) {
      firstRow = Math.max(firstRow, now.row(changed.minY()) - 2);
      lastRow = Math.min(lastRow, now.row(changed.maxY()) + 2);
      firstColumn = Math.max(firstColumn, now.column(changed.minX()) - 2);
      lastColumn = Math.min(lastColumn, now.column(changed.maxX()) + 2);
    } else {
      grid = now;
      border.clear();
      visitedIn = new int[now.size()];
    }
    for (int row = firstRow; row <= lastRow; row++) {
      int start = row * now.width();
      border.clear(start + firstColumn, start + lastColumn + 1);
      for (int cell = start + firstColumn; cell <= start + lastColumn; cell++) {
        if (isBorder(floor.cells(), cell, now.width())) {
          border.set(cell);
        }
      }
    }
  }

  /** Groups the border cells of the floor that was last given to {@link #update}. */
  public List<Frontier> frontiers(FloorPlan floor) {
    List<Frontier> frontiers = new ArrayList<>();
    BitSet left = (BitSet) border.clone();
    int width = floor.grid().width();
    int[] group = new int[MAX_CELLS + 8];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      left.clear(seed);
      group[0] = seed;
      int size = 1;
      for (int next = 0; next < size && size < MAX_CELLS; next++) {
        for (int row = -width; row <= width; row += width) {
          for (int cell = group[next] + row - 1; cell <= group[next] + row + 1; cell++) {
            if (left.get(cell)) {
              left.clear(cell);
              group[size++] = cell;
            }
          }
        }
      }
      if (size >= MIN_CELLS) {
        frontiers.add(describe(floor, Arrays.copyOf(group, size)));
      }
    }
    return frontiers;
  }

  private static boolean isBorder(byte[] cells, int cell, int width) {
    if ((cells[cell] & (FloorPlan.EXPLORED | FloorPlan.OBSTACLE)) != FloorPlan.EXPLORED) {
      return false;
    }
    if ((cells[cell - 1]
            & cells[cell + 1]
            & cells[cell - width]
            & cells[cell + width]
            & FloorPlan.EXPLORED)
        != 0) {
      return false;
    }
    // A gap in a wall that was seen at a slant is no way out.
    for (int row = -2 * width; row <= 2 * width; row += width) {
      for (int near = cell + row - 2; near <= cell + row + 2; near++) {
        if ((cells[near] & FloorPlan.OBSTACLE) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private Frontier describe(FloorPlan floor, int[] group) {
    Grid cells = floor.grid();
    double sumX = 0;
    double sumY = 0;
    int outwardX = 0;
    int outwardY = 0;
    for (int cell : group) {
      sumX += cells.centreX(cell);
      sumY += cells.centreY(cell);
      outwardX += unseen(floor, cell + 1) - unseen(floor, cell - 1);
      outwardY += unseen(floor, cell + cells.width()) - unseen(floor, cell - cells.width());
    }
    Point2 mean = new Point2(sumX / group.length, sumY / group.length);
    int middle = group[0];
    for (int cell : group) {
      if (cells.centre(cell).distanceTo(mean) < cells.centre(middle).distanceTo(mean)) {
        middle = cell;
      }
    }
    return new Frontier(
        cells.centre(middle),
        Math.atan2(outwardY, outwardX),
        group.length * cells.cellMetres(),
        isPocket(floor, group));
  }

  private static int unseen(FloorPlan floor, int cell) {
    return floor.has(cell, FloorPlan.EXPLORED) ? 0 : 1;
  }

  private boolean isPocket(FloorPlan floor, int[] group) {
    Grid cells = floor.grid();
    int limit =
        group.length + (int) (POCKET_SQUARE_METRES / cells.cellMetres() / cells.cellMetres());
    int[] queue = Arrays.copyOf(group, limit + 4);
    int[] steps = {1, -1, cells.width(), -cells.width()};
    int size = group.length;
    flood++;
    for (int next = 0; next < size; next++) {
      for (int step : steps) {
        int cell = queue[next] + step;
        if (size >= limit || cell < 0 || cell >= cells.size()) {
          return false;
        }
        if (visitedIn[cell] != flood && !floor.has(cell, KNOWN)) {
          visitedIn[cell] = flood;
          queue[size++] = cell;
        }
      }
    }
    return true;
  }
}
