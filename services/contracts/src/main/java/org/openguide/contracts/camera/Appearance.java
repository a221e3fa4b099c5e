package org.openguide.contracts.camera;

/**
 * How one thing looks, as a vector of unit length. Nobody writes to the array. Vectors compare only
 * within one {@link #VERSION}, so store that with them.
 */
@SuppressWarnings("ArrayRecordComponent") // Compared many at a time.
public record Appearance(float[] vector) {
  public static final int VERSION = 1;

  /** Returns the cosine: 1 for the same picture, and about 0 for unrelated things. */
  public double similarity(Appearance other) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += (double) vector[i] * other.vector[i];
    }
    return sum;
  }
}
