package org.openguide.inference.image;

import org.openguide.contracts.camera.ColourImage;

/**
 * One pass of an antialiased bicubic resize. A pixel's three channels lie side by side in one long,
 * so that one multiplication weighs them all.
 */
final class Bicubic {
  private static final int WEIGHT_BITS = 12;
  private static final int CHANNEL_BITS = WEIGHT_BITS + 9;
  private static final long EACH_CHANNEL = 1 | (1L << CHANNEL_BITS) | (1L << (2 * CHANNEL_BITS));

  /** The curve overshoots at edges. Lifted by this, no channel borrows from its neighbour. */
  private static final int LIFT = 128;

  private static final long LIFT_AND_HALF = EACH_CHANNEL * ((2 * LIFT + 1) << (WEIGHT_BITS - 1));

  private Bicubic() {}

  static ColourImage rowsResizedAndTransposed(ColourImage image, int length) {
    int width = image.width();
    int height = image.height();
    double step = (double) width / length;
    double spread = Math.max(1, step);
    int[] firsts = new int[length];
    int[][] weights = new int[length][];
    for (int i = 0; i < length; i++) {
      double centre = (i + 0.5) * step;
      firsts[i] = Math.max(0, (int) (centre - 2 * spread + 0.5));
      int end = Math.min(width, (int) (centre + 2 * spread + 0.5));
      weights[i] = weights(firsts[i] + 0.5 - centre, end - firsts[i], spread);
    }
    int[] result = new int[length * height];
    long[] channels = new long[width];
    for (int row = 0; row < height; row++) {
      spreadOut(image.rgb(), row * width, channels);
      for (int i = 0; i < length; i++) {
        result[i * height + row] = blend(channels, firsts[i], weights[i]);
      }
    }
    return new ColourImage(height, length, result);
  }

  /** Samples the Catmull-Rom curve. The running sum is rounded, so the weights add up exactly. */
  private static int[] weights(double firstOffset, int count, double spread) {
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double x = Math.min(2, Math.abs(firstOffset + i) / spread);
      sums[i + 1] =
          sums[i] + (x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2);
    }
    double scale = (1 << WEIGHT_BITS) / sums[count];
    int[] weights = new int[count];
    for (int i = 0; i < count; i++) {
      weights[i] = (int) (Math.round(scale * sums[i + 1]) - Math.round(scale * sums[i]));
    }
    return weights;
  }

  private static void spreadOut(int[] rgb, int first, long[] channels) {
    for (int i = 0; i < channels.length; i++) {
      long pixel = rgb[first + i];
      channels[i] =
          ((pixel & 0xFF0000) << (2 * CHANNEL_BITS - 16))
              | ((pixel & 0xFF00) << (CHANNEL_BITS - 8))
              | (pixel & 0xFF);
    }
  }

  private static int blend(long[] channels, int first, int[] weights) {
    long sum = LIFT_AND_HALF;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * channels[first + i];
    }
    return (level(sum >> (2 * CHANNEL_BITS)) << 16)
        | (level(sum >> CHANNEL_BITS) << 8)
        | level(sum);
  }

  private static int level(long sum) {
    return Math.min(255, Math.max(0, (int) ((sum >> WEIGHT_BITS) & 0x1FF) - LIFT));
  }
}
