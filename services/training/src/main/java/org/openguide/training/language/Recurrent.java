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
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.inputs.InputType;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.LSTM;
import org.deeplearning4j.nn.conf.layers.RnnOutputLayer;
import org.deeplearning4j.nn.conf.layers.recurrent.Bidirectional;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** A Deeplearning4j tagger of sequences: a layer of rectifiers, then an LSTM in each direction. */
final class Recurrent {
  private static final double RATE = 0.006;
  private static final float SMOOTHING = 0.01f;
  private static final int STEPS_AT_ONE_RATE = 10;

  /** A sequence, whose inputs are made when they are needed, with the answer at each place. */
  record Case(Supplier<float[][]> inputs, List<Integer> answers) {}

  private final String name;
  private final int inputs;
  private final int outputs;
  private final SplittableRandom random;
  private final Dropout dropout;
  private final MultiLayerNetwork network;

  Recurrent(String name, int inputs, int hidden, int memory, int outputs, long seed) {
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
                    new DenseLayer.Builder().nOut(hidden).activation(Activation.RELU).build(),
                    new Bidirectional(
                        new LSTM.Builder().nOut(memory).activation(Activation.TANH).build()),
                    new RnnOutputLayer.Builder(LossFunction.MCXENT)
                        .nOut(outputs)
                        .activation(Activation.SOFTMAX)
                        .build())
                .setInputType(InputType.recurrent(inputs))
                .build());
    network.init();
  }

  /** Learns in shuffled passes. The rate falls evenly to nothing. */
  void train(List<Case> cases, int passes, int batch, Consumer<String> progress) {
    for (int pass = 0; pass < passes; pass++) {
      List<List<Case>> batches = batches(cases, batch);
      double loss = 0;
      for (int step = 0; step < batches.size(); step++) {
        if (step % STEPS_AT_ONE_RATE == 0) {
          network.setLearningRate(RATE * (1 - (pass + (double) step / batches.size()) / passes));
        }
        fit(batches.get(step));
        loss += network.score() / batches.get(step).getFirst().answers.size() / batches.size();
      }
      progress.accept(
          String.format(Locale.ROOT, "%s, pass %d of %d: loss %.3f", name, pass + 1, passes, loss));
    }
  }

  /** A batch holds sequences of one length, so that none needs padding. */
  private List<List<Case>> batches(List<Case> cases, int size) {
    List<Case> order = new ArrayList<>(cases);
    Collections.shuffle(order, random);
    List<List<Case>> batches = new ArrayList<>();
    order.stream()
        .collect(
            Collectors.groupingBy(one -> one.answers.size(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike ->
                alike.stream()
                    .gather(Gatherers.windowFixed(size))
                    // A few sequences cost nearly as much as a full batch, and mislead.
                    .filter(batch -> batch.size() >= size / 4)
                    .forEach(batches::add));
    Collections.shuffle(batches, random);
    return batches;
  }

  private void fit(List<Case> batch) {
    int rows = batch.size();
    int length = batch.getFirst().answers.size();
    float[] given = new float[rows * inputs * length];
    float[] wanted = new float[rows * outputs * length];
    Arrays.fill(wanted, SMOOTHING / outputs);
    for (int row = 0; row < rows; row++) {
      float[][] sequence = batch.get(row).inputs.get();
      for (int place = 0; place < length; place++) {
        dropout.copy(sequence[place], given, row + rows * inputs * place, rows);
        wanted[row + rows * (batch.get(row).answers.get(place) + outputs * place)] += 1 - SMOOTHING;
      }
    }
    network.fit(series(given, rows, inputs, length), series(wanted, rows, outputs, length));
  }

  private static INDArray series(float[] values, int rows, int width, int length) {
    return Nd4j.create(values, new int[] {rows, width, length}, 'f');
  }

  /** Returns Deeplearning4j's own answer, to check the product's arithmetic against. */
  double[][] odds(float[][] sequence) {
    INDArray given = Nd4j.expandDims(Nd4j.create(sequence).transpose().dup('c'), 0);
    return network.output(given).slice(0).transpose().toDoubleMatrix();
  }

  Map<String, float[]> tensors() {
    return Perceptron.tensors(name, network);
  }
}
