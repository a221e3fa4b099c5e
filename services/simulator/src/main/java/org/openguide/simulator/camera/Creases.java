package org.openguide.simulator.camera;

import java.util.Arrays;

/**
 * Estimates from depth how open each point is to light from all round. It gives corners their shade
 * and small things the shadow at their foot, without which they seem to float.
 */
final class Creases {
  /** Pairs of opposite neighbours, in pixels of an image 320 wide. */
  private static final int[][] REACHES = {{2, 0}, {0, 2}, {3, 3}, {3, -3}, {7, 0}, {0, 7}};

  /** What stands farther than this before a point does not shade it. */
  private static final float RANGE_METRES = 0.25f;

  private static final float DEEPEST_SHADE = 0.55f;

  private Creases() {}

  /** Returns a number from 0 to 1 for each pixel. */
  static float[] openness(float[] inverseDepth, int width, double focalPixels) {
    int height = inverseDepth.length / width;
    float[] open = new float[inverseDepth.length];
    Arrays.fill(open, 1);
    for (int[] reach : REACHES) {
      int step = reach[1] * width + reach[0];
      float perPixel = (float) (focalPixels / Math.hypot(reach[0], reach[1]));
      for (int v = Math.abs(reach[1]); v < height - Math.abs(reach[1]); v++) {
        for (int i = v * width + reach[0]; i < (v + 1) * width - reach[0]; i++) {
          // Inverse depth is linear across a plane, and bulges where surfaces close in.
          float bulge = (inverseDepth[i - step] + inverseDepth[i + step]) / 2 / inverseDepth[i] - 1;
          if (bulge > 0) {
            float nearness = 1 - bulge / inverseDepth[i] / RANGE_METRES;
            float steepness = bulge * perPixel;
            open[i] -=
                nearness > 0
                    ? DEEPEST_SHADE / REACHES.length * nearness * steepness / (1 + steepness)
                    : 0;
          }
        }
      }
    }
    return open;
  }
}
