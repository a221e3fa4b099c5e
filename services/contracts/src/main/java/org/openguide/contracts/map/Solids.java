package org.openguide.contracts.map;

import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

/**
 * What stands over each cell, as 32 slices of 6 cm: bit n is set if something was seen in slice n.
 * Nobody writes to the array once it is here.
 */
@SuppressWarnings("ArrayRecordComponent") // Planners read it cell by cell.
public record Solids(Grid grid, int[] columns) {
  public static final double SLICE_METRES = 0.06;
  public static final int SLICES = Integer.SIZE;

  /** From 1.14 m up, which is above counters, sinks and the backs of most seats. */
  private static final int TALL_SLICES = -1 << 19;

  private static final int WAIST_SLICES = 0b1111 << 13;

  /** Tells whether nothing known lies on the line of sight, leaving out its last stretch. */
  public boolean isClear(Point3 from, Point3 to, double spareMetres) {
    double metres = from.onFloor().distanceTo(to.onFloor());
    double stride = 0.7 * grid.cellMetres();
    for (double along = stride; along < metres - spareMetres; along += stride) {
      double share = along / metres;
      int cell =
          grid.cellAt(
              from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
      if (cell >= 0 && columns[cell] != 0) {
        // A slice is coarse, so a line that skims a surface is tested just above it.
        int slice = (int) ((from.z() + share * (to.z() - from.z())) / SLICE_METRES + 0.7);
        if (slice >= 0 && slice < SLICES && (columns[cell] >>> slice & 1) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Tells whether something solid and tall stands between two points, leaving out the last stretch.
   */
  public boolean hasWallBetween(Point2 from, Point2 to, double spareMetres) {
    double bearing = from.bearingTo(to);
    for (double along = 0;
        along < from.distanceTo(to) - spareMetres;
        along += grid.cellMetres() / 3) {
      int cell = grid.cellAt(from.moved(bearing, along));
      if (cell >= 0
          && (columns[cell] & TALL_SLICES) != 0
          && (columns[cell] & WAIST_SLICES) == WAIST_SLICES) {
        return true;
      }
    }
    return false;
  }
}
