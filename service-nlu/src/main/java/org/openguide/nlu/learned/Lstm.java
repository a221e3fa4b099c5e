package org.openguide.nlu.learned;

import java.util.Arrays;

/** One direction of a long short-term memory layer, with weights laid out as in Deeplearning4j. */
final class Lstm {
  private Lstm() {}

  /** Returns the layer's output at each place of a sequence. */
  static float[][] run(Weights weights, String layer, float[][] inputs, boolean backwards) {
    float[][] outputs = new float[inputs.length][];
    float[] cell = {};
    float[] previous = {};
    for (int step = 0; step < inputs.length; step++) {
      int place = backwards ? inputs.length - 1 - step : step;
      // Four blocks: the new content, then the forget, output and input gates.
      float[] sums = weights.apply(layer, inputs[place]);
      weights.addProduct(layer + "RW", previous, sums);
      int size = sums.length / 4;
      cell = Arrays.copyOf(cell, size);
      previous = new float[size];
      for (int i = 0; i < size; i++) {
        cell[i] = gate(sums[size + i]) * cell[i] + gate(sums[3 * size + i]) * tanh(sums[i]);
        previous[i] = gate(sums[2 * size + i]) * tanh(cell[i]);
      }
      outputs[place] = previous;
    }
    return outputs;
  }

  private static float gate(float sum) {
    return (float) (1 / (1 + Math.exp(-sum)));
  }

  private static float tanh(float sum) {
    return 2 * gate(2 * sum) - 1;
  }
}
