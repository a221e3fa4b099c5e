package org.openguide.training.shapes;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;
import org.openguide.training.shapes.ShapeExamples.Example;

/** Fits the judge's network, and writes it in the format that the map reads. */
final class ShapeTrainer {
  private static final String FORMAT = "openguide-shapes 1";
  private static final int FIRST_HIDDEN = 48;
  private static final int SECOND_HIDDEN = 16;
  private static final int BATCH = 384;
  private static final double RATE = 0.004;
  private static final double DECAY = 0.03;
  private static final int STEPS_AT_ONE_RATE = 20;

  private final MultiLayerNetwork network;
  private final int inputs;

  /** Learns from shuffled passes, mirroring half the shapes. The rate falls evenly to nothing. */
  ShapeTrainer(List<Example> examples, int steps, long seed) {
    inputs = examples.getFirst().shape().inputs().length;
    network =
        new MultiLayerNetwork(
            new NeuralNetConfiguration.Builder()
                .seed(seed)
                .weightInit(WeightInit.XAVIER)
                .activation(Activation.RELU)
                .updater(new Adam(RATE))
                .weightDecay(DECAY)
                .list(
                    new DenseLayer.Builder().nIn(inputs).nOut(FIRST_HIDDEN).build(),
                    new DenseLayer.Builder().nIn(FIRST_HIDDEN).nOut(SECOND_HIDDEN).build(),
                    new OutputLayer.Builder(LossFunction.XENT)
                        .nIn(SECOND_HIDDEN)
                        .nOut(1)
                        .activation(Activation.SIGMOID)
                        .build())
                .build());
    network.init();
    var random = new SplittableRandom(seed);
    List<Example> order = new ArrayList<>(examples);
    float[] given = new float[BATCH * inputs];
    float[] wanted = new float[BATCH];
    for (int step = 0, drawn = 0; step < steps; step++) {
      for (int row = 0; row < BATCH; row++, drawn++) {
        if (drawn % order.size() == 0) {
          Collections.shuffle(order, random);
        }
        Example one = order.get(drawn % order.size());
        float[] cues = random.nextBoolean() ? one.shape().inputs() : one.shape().mirroredInputs();
        System.arraycopy(cues, 0, given, row * inputs, inputs);
        wanted[row] = one.isThing() ? 1 : 0;
      }
      if (step % STEPS_AT_ONE_RATE == 0) {
        network.setLearningRate(RATE * (1 - (double) step / steps));
      }
      network.fit(
          Nd4j.create(given, new int[] {BATCH, inputs}), Nd4j.create(wanted, new int[] {BATCH, 1}));
    }
  }

  /** Returns the share of examples for which the likelier answer is the right one. */
  double accuracy(List<Example> examples) {
    float[][] cues = examples.stream().map(one -> one.shape().inputs()).toArray(float[][]::new);
    double[] chances = network.output(Nd4j.create(cues)).toDoubleVector();
    double right = 0;
    for (int i = 0; i < chances.length; i++) {
      right += (chances[i] > 0.5) == examples.get(i).isThing() ? 1 : 0;
    }
    return right / chances.length;
  }

  void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeUTF(FORMAT);
      out.writeInt(network.getnLayers());
      for (int layer = 0; layer < network.getnLayers(); layer++) {
        for (String tensor : List.of("_W", "_b")) {
          float[] values = network.getParam(layer + tensor).dup('c').data().asFloat();
          out.writeInt(values.length);
          for (float value : values) {
            out.writeShort(Float.floatToFloat16(value));
          }
        }
      }
    }
  }
}
