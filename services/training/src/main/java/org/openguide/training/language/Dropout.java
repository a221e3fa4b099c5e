package org.openguide.training.language;

import java.util.SplittableRandom;

/** Hides some of a network's inputs. Stretches of one mask are far quicker than drawing afresh. */
final class Dropout {
  private static final double SHARE = 0.2;

  private final float[] mask = new float[1 << 16];
  private final SplittableRandom random;

  Dropout(SplittableRandom random) {
    this.random = random;
    for (int i = 0; i < mask.length; i++) {
      mask[i] = random.nextDouble() < SHARE ? 0 : (float) (1 / (1 - SHARE));
    }
  }

  /** Writes the values that are left into a batch, from {@code start} on and a stride apart. */
  void copy(float[] values, float[] batch, int start, int stride) {
    int stretch = random.nextInt(mask.length - values.length);
    for (int i = 0; i < values.length; i++) {
      batch[start + i * stride] = values[i] * mask[stretch + i];
    }
  }
}
