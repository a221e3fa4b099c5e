package org.openguide.training.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** A Deeplearning4j classifier with one hidden layer. */
final class Perceptron {
  private static final double RATE = 0.003;
  private static final float SMOOTHING = 0.01f;
  private static final int STEPS_AT_ONE_RATE = 20;

  /** Inputs are made only when they are needed, since all of them would fill the memory. */
  record Case(Supplier<float[]> inputs, int answer) {}

  private final String name;
  private final int inputs;
  private final int outputs;
  private final SplittableRandom random;
  private final MultiLayerNetwork network;
  private final Dropout dropout;

  Perceptron(String name, int inputs, int hidden, int outputs, long seed) {
    this.name = name;
    this.inputs = inputs;
    this.outputs = outputs;
    random = new SplittableRandom(seed);
    dropout = new Dropout(random);
    network =
        new MultiLayerNetwork(
            new NeuralNetConfiguration.Builder()
                .seed(seed)
                .weightInit(WeightInit.XAVIER)
                .updater(new Adam(RATE))
                .list(
                    new DenseLayer.Builder()
                        .nIn(inputs)
                        .nOut(hidden)
                        .activation(Activation.RELU)
                        .build(),
                    new OutputLayer.Builder(LossFunction.MCXENT)
                        .nIn(hidden)
                        .nOut(outputs)
                        .activation(Activation.SOFTMAX)
                        .build())
                .build());
    network.init();
  }

  /** Learns from batches that are drawn in shuffled passes. The rate falls evenly to nothing. */
  void train(List<Case> cases, int steps, int batch, Consumer<String> progress) {
    List<Case> order = new ArrayList<>(cases);
    float[] given = new float[batch * inputs];
    float[] wanted = new float[batch * outputs];
    for (int step = 0, drawn = 0; step < steps; step++) {
      Arrays.fill(wanted, SMOOTHING / outputs);
      for (int row = 0; row < batch; row++, drawn++) {
        if (drawn % order.size() == 0) {
          Collections.shuffle(order, random);
        }
        Case one = order.get(drawn % order.size());
        dropout.copy(one.inputs.get(), given, row * inputs, 1);
        wanted[row * outputs + one.answer] += 1 - SMOOTHING;
      }
      if (step % STEPS_AT_ONE_RATE == 0) {
        network.setLearningRate(RATE * (1 - (double) step / steps));
      }
      network.fit(
          Nd4j.create(given, new int[] {batch, inputs}),
          Nd4j.create(wanted, new int[] {batch, outputs}));
      if ((step + 1) % Math.max(1, steps / 4) == 0) {
        progress.accept(
            String.format(
                Locale.ROOT,
                "%s, step %d of %d: loss %.3f",
                name,
                step + 1,
                steps,
                network.score()));
      }
    }
  }

  /** Returns Deeplearning4j's own answer, to check the product's arithmetic against. */
  double[] odds(float[] values) {
    return network.output(Nd4j.create(new float[][] {values})).toDoubleVector();
  }

  Map<String, float[]> tensors() {
    return tensors(name, network);
  }

  static Map<String, float[]> tensors(String name, MultiLayerNetwork network) {
    Map<String, float[]> tensors = new TreeMap<>();
    network
        .paramTable()
        .forEach((key, values) -> tensors.put(name + key, values.dup('c').data().asFloat()));
    return tensors;
  }
}
