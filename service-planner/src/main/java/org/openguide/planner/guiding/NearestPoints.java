package org.openguide.planner.guiding;

import java.util.Arrays;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;

/** The distance from anywhere on a grid to the nearest of many points, finer than its cells. */
final class NearestPoints {
  private static final float FAR_METRES = 1e6f;

  private final Grid grid;

  /** Each cell's nearest point, in cells from the grid's first centre, and its squared distance. */
  private final float[] us;

  private final float[] vs;
  private final float[] squared;

  NearestPoints(Grid grid) {
    this.grid = grid;
    us = new float[grid.size()];
    vs = new float[grid.size()];
    squared = new float[grid.size()];
    Arrays.fill(us, FAR_METRES);
    Arrays.fill(squared, Float.POSITIVE_INFINITY);
  }

  /** Notes a point in the cells just round it. {@link #spread} takes it further. */
  void add(Point2 point) {
    float u = (float) across(point.x());
    float v = (float) up(point.y());
    for (int row = Math.round(v) - 1; row <= Math.round(v) + 1; row++) {
      for (int column = Math.round(u) - 1; column <= Math.round(u) + 1; column++) {
        if (grid.contains(column, row)) {
          offer(column, row, u, v);
        }
      }
    }
  }

  boolean hasPointBeside(int cell) {
    return squared[cell] < Float.POSITIVE_INFINITY;
  }

  /** Danielsson's sweeps: each cell takes a neighbour's point if that is nearer than its own. */
  NearestPoints spread() {
    int width = grid.width();
    for (int way : new int[] {1, -1}) {
      for (int row = way > 0 ? 1 : grid.height() - 2; row >= 0 && row < grid.height(); row += way) {
        for (int column = 1; column < width - 1; column++) {
          int before = (row - way) * width + column;
          borrow(column, row, before - 1);
          borrow(column, row, before);
          borrow(column, row, before + 1);
          borrow(column, row, row * width + column - 1);
        }
        for (int column = width - 2; column >= 0; column--) {
          borrow(column, row, row * width + column + 1);
        }
      }
    }
    return this;
  }

  private void borrow(int column, int row, int from) {
    offer(column, row, us[from], vs[from]);
  }

  private void offer(int column, int row, float u, float v) {
    int cell = row * grid.width() + column;
    float distance = (u - column) * (u - column) + (v - row) * (v - row);
    if (distance < squared[cell]) {
      squared[cell] = distance;
      us[cell] = u;
      vs[cell] = v;
    }
  }

  /** Returns zero outside the grid. */
  double metresFrom(double x, double y) {
    double u = across(x);
    double v = up(y);
    if (u < 0 || v < 0 || u >= grid.width() - 1 || v >= grid.height() - 1) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      int cell = ((int) v + corner / 2) * grid.width() + (int) u + corner % 2;
      double distance = (us[cell] - u) * (us[cell] - u) + (vs[cell] - v) * (vs[cell] - v);
      least = distance < least ? distance : least;
    }
    return Math.sqrt(least) * grid.cellMetres();
  }

  private double across(double x) {
    return x / grid.cellMetres() - grid.firstColumn() - 0.5;
  }

  private double up(double y) {
    return y / grid.cellMetres() - grid.firstRow() - 0.5;
  }
}
