package org.openguide.inference.network;

import java.util.List;

/** Arithmetic on the feature vectors that networks give. */
public final class Vectors {
  private Vectors() {}

  public static double dot(float[] first, float[] second) {
    float sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Returns a vector of unit length, or zeros for zeros. */
  public static float[] unit(float[] vector) {
    double length = Math.max(Float.MIN_NORMAL, Math.sqrt(dot(vector, vector)));
    float[] unit = new float[vector.length];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = (float) (vector[i] / length);
    }
    return unit;
  }

  /** Returns the mean direction. */
  public static float[] mean(List<float[]> vectors) {
    return mean(vectors, vectors.stream().mapToDouble(_ -> 1).toArray());
  }

  public static float[] mean(List<float[]> vectors, double[] weights) {
    float[] sum = new float[vectors.getFirst().length];
    for (int index = 0; index < weights.length; index++) {
      float[] vector = vectors.get(index);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += (float) (weights[index] * vector[i]);
      }
    }
    return unit(sum);
  }
}
