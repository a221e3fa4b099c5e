package org.openguide.simulator.camera;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openguide.contracts.camera.DepthImage;

/** Turns exact depth into what a sensor with a range of 0.3 to 5 m reports. */
public enum DepthSensor {
  /** Gaussian noise of 0.004 z² metres, and 2% of the pixels missing. */
  NOISY,
  EXACT;

  public static final float NEAREST_METRES = 0.3f;
  public static final float FARTHEST_METRES = 5;

  private static final double NOISE_PER_SQUARE_METRE = 0.004;
  private static final double HOLE_SHARE = 0.02;

  /** Noise cannot bring this depth into range, and is never worked out for a greater one. */
  private static final float FAR_BEYOND_METRES = 8;

  /** Errors for each square metre of depth, and NaN for holes. Each row reads a random stretch. */
  private static final float[] ERRORS = errors();

  static boolean reaches(float inverseDepth) {
    return inverseDepth >= 1 / FARTHEST_METRES && inverseDepth <= 1 / NEAREST_METRES;
  }

  DepthImage measure(float[] inverseDepth, int width, int height, RandomGenerator random) {
    float[] metres = new float[width * height];
    float[] errors = new float[width];
    float[] line = new float[width];
    for (int row = 0; row < height; row++) {
      if (this == NOISY) {
        System.arraycopy(ERRORS, random.nextInt(ERRORS.length - width), errors, 0, width);
      }
      System.arraycopy(inverseDepth, row * width, line, 0, width);
      addErrors(line, errors);
      keepInRange(line, metres, row * width);
    }
    return new DepthImage(width, height, metres);
  }

  /** Kept this plain so that the compiler uses vector instructions. */
  private static void addErrors(float[] line, float[] errors) {
    for (int u = 0; u < line.length; u++) {
      float exact = 1 / Math.max(line[u], 1 / FAR_BEYOND_METRES);
      line[u] = exact + errors[u] * exact * exact;
    }
  }

  private static void keepInRange(float[] line, float[] metres, int rowStart) {
    for (int u = 0; u < line.length; u++) {
      float measured = line[u];
      if (measured > FARTHEST_METRES) {
        measured = Float.POSITIVE_INFINITY;
      } else if (measured < NEAREST_METRES) {
        measured = Float.NEGATIVE_INFINITY;
      }
      metres[rowStart + u] = measured;
    }
  }

  private static float[] errors() {
    RandomGenerator random = new SplittableRandom(1);
    float[] errors = new float[1 << 16];
    for (int i = 0; i < errors.length; i++) {
      errors[i] =
          random.nextDouble() < HOLE_SHARE
              ? Float.NaN
              : (float) (NOISE_PER_SQUARE_METRE * random.nextGaussian());
    }
    return errors;
  }
}
