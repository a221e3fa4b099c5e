package org.openguide.contracts.geometry;

/** Arithmetic on angles in radians. */
public final class Angles {
  private Angles() {}

  /** Returns the same direction within [-π, π]. */
  public static double wrap(double radians) {
    return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
  }

  /** Returns the size of the shorter turn between two directions. */
  public static double between(double firstRadians, double secondRadians) {
    return Math.abs(wrap(firstRadians - secondRadians));
  }
}
