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
  private static final double CARRIER_DEPTH_METRES = 0.7;
  private static final int ONE = 1 << 16;

  /** Tells whether nothing known lies on the line of sight, leaving out its last stretch. */
  public boolean isClear(Point3 from, Point3 to, double spareMetres) {
    double cellMetres = grid.cellMetres();
    double metres = from.onFloor().distanceTo(to.onFloor());
    double share = 0.8 * cellMetres / metres;
    int strides = (int) ((1 - spareMetres / metres) / share);
    // Fixed point with 16 bits of fraction, since a decision tests thousands of lines.
    int column = (int) ((from.x() / cellMetres - grid.firstColumn()) * ONE);
    int row = (int) ((from.y() / cellMetres - grid.firstRow()) * ONE);
    // A slice is coarse, so a line that skims a surface is tested just above it.
    int slice = (int) ((from.z() / SLICE_METRES + 0.7) * ONE);
    int columnStride = (int) (share * (to.x() - from.x()) / cellMetres * ONE);
    int rowStride = (int) (share * (to.y() - from.y()) / cellMetres * ONE);
    int sliceStride = (int) (share * (to.z() - from.z()) / SLICE_METRES * ONE);
    for (int i = 0; i < strides && grid.contains(column >> 16, row >> 16); i++) {
      if (i > 0
          && ((columns[(row >> 16) * grid.width() + (column >> 16)]
                      >>> Math.min(slice >> 16, SLICES - 1))
                  & 1)
              != 0) {
        return false;
      }
      column += columnStride;
      row += rowStride;
      slice += sliceStride;
    }
    return true;
  }

  /**
   * Tells whether something solid and tall stands between two points, leaving out the last stretch.
   */
  public boolean hasWallBetween(Point2 from, Point2 to, double spareMetres) {
    return hasWallBefore(from, new Point3(to.x(), to.y(), 0), spareMetres);
  }

  /** The same for a thing's foot. The tall chest of drawers that it stands on is no wall. */
  public boolean hasWallBefore(Point2 from, Point3 foot, double spareMetres) {
    Point2 to = foot.onFloor();
    int overFoot = -1 << Math.clamp((int) (foot.z() / SLICE_METRES) + 2, 0, SLICES - 1);
    double bearing = from.bearingTo(to);
    for (double along = 0;
        along < from.distanceTo(to) - spareMetres;
        along += grid.cellMetres() / 3) {
      int cell = grid.cellAt(from.moved(bearing, along));
      int tall =
          from.distanceTo(to) - along < CARRIER_DEPTH_METRES ? TALL_SLICES & overFoot : TALL_SLICES;
      if (cell >= 0
          && (columns[cell] & tall) != 0
          && (columns[cell] & WAIST_SLICES) == WAIST_SLICES) {
        return true;
      }
    }
    return false;
  }
}
