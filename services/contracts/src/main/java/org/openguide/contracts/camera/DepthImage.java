package org.openguide.contracts.camera;

/**
 * Metres along the optical axis, row by row. As in REP 117, NaN is unknown, -∞ too close and +∞
 * beyond range. Nobody writes to the array once it is here.
 */
@SuppressWarnings("ArrayRecordComponent") // Copying every frame would cost too much.
public record DepthImage(int width, int height, float[] metres) {
  public DepthImage {
    if (metres.length != (long) width * height) {
      throw new IllegalArgumentException(metres.length + " depths for " + width + "x" + height);
    }
  }

  public float at(int u, int v) {
    return metres[v * width + u];
  }

  public static boolean isMeasured(float metres) {
    return metres > 0 && metres < Float.POSITIVE_INFINITY;
  }
}
