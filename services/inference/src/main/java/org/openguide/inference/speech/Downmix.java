package org.openguide.inference.speech;

import java.nio.FloatBuffer;

/**
 * Mixes a recording's channels to one. A channel in opposite phase, as from a microphone that is
 * wired the other way round, would cancel the rest, so it is turned over first.
 */
final class Downmix {
  /** For each channel, its products with the sum of those before it, since the recording began. */
  private double[] agreement = {};

  /** Takes the next stretch of the recording. */
  void mix(float[] interleaved, int channels, FloatBuffer into) {
    if (agreement.length != channels) {
      agreement = new double[channels];
    }
    float[] sums = new float[interleaved.length / channels];
    for (int channel = 0; channel < channels; channel++) {
      for (int i = 0; i < sums.length; i++) {
        float product = sums[i] * interleaved[i * channels + channel];
        agreement[channel] += Float.isFinite(product) ? product : 0;
      }
      float sign = agreement[channel] < 0 ? -1 : 1;
      for (int i = 0; i < sums.length; i++) {
        sums[i] += sign * interleaved[i * channels + channel];
      }
    }
    for (float sum : sums) {
      into.put(Float.isFinite(sum) ? sum / channels : 0);
    }
  }
}
