package org.openguide.contracts.map;

import org.openguide.contracts.geometry.Point2;

/**
 * A rectangle of square cells, indexed row by row. Cell edges lie on multiples of the cell size, so
 * that grids of different extents line up.
 */
public record Grid(double cellMetres, int firstColumn, int firstRow, int width, int height) {
  public int size() {
    return width * height;
  }

  public int column(double x) {
    return (int) Math.floor(x / cellMetres) - firstColumn;
  }

  public int row(double y) {
    return (int) Math.floor(y / cellMetres) - firstRow;
  }

  public boolean contains(int column, int row) {
    return column >= 0 && row >= 0 && column < width && row < height;
  }

  /** Returns the cell under a point, or -1 outside the grid. */
  public int cellAt(double x, double y) {
    int column = column(x);
    int row = row(y);
    return contains(column, row) ? row * width + column : -1;
  }

  public int cellAt(Point2 point) {
    return cellAt(point.x(), point.y());
  }

  public double centreX(int cell) {
    return (cell % width + firstColumn + 0.5) * cellMetres;
  }

  public double centreY(int cell) {
    return (cell / width + firstRow + 0.5) * cellMetres;
  }

  public Point2 centre(int cell) {
    return new Point2(centreX(cell), centreY(cell));
  }
}
