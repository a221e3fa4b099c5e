package org.openguide.mapping.grid;

import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.map.Grid;

/** Grows and crops the arrays that lie on a grid. */
public final class Grids {
  private Grids() {}

  /** Returns the smallest grid that covers the box. */
  public static Grid covering(Extent box, double cellMetres) {
    int firstColumn = (int) Math.floor(box.minX() / cellMetres);
    int firstRow = (int) Math.floor(box.minY() / cellMetres);
    return new Grid(
        cellMetres,
        firstColumn,
        firstRow,
        (int) Math.floor(box.maxX() / cellMetres) - firstColumn + 1,
        (int) Math.floor(box.maxY() / cellMetres) - firstRow + 1);
  }

  static boolean covers(Grid grid, Extent box) {
    return grid.cellAt(box.minX(), box.minY()) >= 0 && grid.cellAt(box.maxX(), box.maxY()) >= 0;
  }

  /** Copies the cells that two grids share between primitive arrays, and returns the target. */
  @SuppressWarnings("SuspiciousSystemArraycopy")
  static <A> A copy(A source, Grid from, A target, Grid to) {
    int firstColumn = Math.max(from.firstColumn(), to.firstColumn());
    int columns =
        Math.min(from.firstColumn() + from.width(), to.firstColumn() + to.width()) - firstColumn;
    int endRow = Math.min(from.firstRow() + from.height(), to.firstRow() + to.height());
    for (int row = Math.max(from.firstRow(), to.firstRow()); columns > 0 && row < endRow; row++) {
      System.arraycopy(
          source,
          (row - from.firstRow()) * from.width() + firstColumn - from.firstColumn(),
          target,
          (row - to.firstRow()) * to.width() + firstColumn - to.firstColumn(),
          columns);
    }
    return target;
  }
}
