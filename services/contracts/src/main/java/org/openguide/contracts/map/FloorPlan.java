package org.openguide.contracts.map;

/** What each cell of the floor holds, as bits. Nobody writes to the array once it is here. */
@SuppressWarnings("ArrayRecordComponent") // Planners read it cell by cell.
public record FloorPlan(Grid grid, byte[] cells) {
  /** The camera has looked through or at this cell. */
  public static final int EXPLORED = 1;

  /** The floor itself was seen here, or driven on. */
  public static final int FLOOR = 2;

  /** Something here blocks the robot. */
  public static final int OBSTACLE = 4;

  /** Something here is above the robot and low enough to hit a person. */
  public static final int OVERHEAD = 8;

  /** Something here is at the camera's height, and hides what lies behind it. */
  public static final int OPAQUE = 16;

  /** The cell was seen to be empty down to knee height or lower. */
  public static final int SEEN_LOW = 32;

  /** The robot's centre has been here. */
  public static final int DRIVEN = 64;

  /** Tells whether a cell has any of the bits. Cell -1, outside the grid, has none. */
  public boolean has(int cell, int bits) {
    return cell >= 0 && (cells[cell] & bits) != 0;
  }

  /** Tells whether a cell is opaque and also rises above the robot, as walls do. */
  public boolean isWall(int cell) {
    return has(cell, OPAQUE) && has(cell, OVERHEAD);
  }
}
