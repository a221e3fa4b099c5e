package org.openguide.training.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.commonsense.Estimate;
import org.openguide.nlu.learned.CommonsenseHead;
import org.openguide.nlu.learned.Weights;

/** Fits the commonsense head. With under a thousand names to learn from, each part is one layer. */
final class CommonsenseTrainer {
  private static final int STEPS = 150;
  private static final int FOLDS = 5;

  private final Placements placements;
  private final Function<String, float[]> embedding;

  CommonsenseTrainer(Placements placements, SentenceEncoder encoder) {
    this.placements = placements;
    Map<String, float[]> known = new HashMap<>();
    embedding = name -> known.computeIfAbsent(name, encoder::embed);
  }

  Weights fit(List<Placements.Row> rows) {
    Map<String, float[]> tensors = new TreeMap<>();
    fit("rooms_", rows, row -> shares(row.rooms(), List.of(RoomType.values())), tensors);
    fit("carriers_", rows, row -> shares(row.carriers(), placements.carriers()), tensors);
    fit(
        "sizes_",
        rows,
        row ->
            row.sizes().stream().mapToDouble(metres -> Math.log(Math.max(0.001, metres))).toArray(),
        tensors);
    return new Weights(placements.carriers(), List.of(), tensors);
  }

  private void fit(
      String part,
      List<Placements.Row> all,
      Function<Placements.Row, double[]> answer,
      Map<String, float[]> tensors) {
    List<Placements.Row> rows = all.stream().filter(row -> answer.apply(row).length > 0).toList();
    INDArray inputs =
        Nd4j.create(rows.stream().map(row -> embedding.apply(row.name())).toArray(float[][]::new));
    INDArray answers =
        Nd4j.create(rows.stream().map(answer).toArray(double[][]::new)).castTo(inputs.dataType());
    INDArray weights =
        Nd4j.create(
            rows.stream().map(row -> new float[] {(float) row.weight()}).toArray(float[][]::new));
    boolean sizes = part.equals("sizes_");
    var network =
        new MultiLayerNetwork(
            new NeuralNetConfiguration.Builder()
                .weightInit(WeightInit.ZERO)
                .updater(new Adam(0.08))
                .l2(sizes ? 5e-4 : 1e-4)
                .list(
                    new OutputLayer.Builder(sizes ? LossFunction.MSE : LossFunction.MCXENT)
                        .activation(sizes ? Activation.IDENTITY : Activation.SOFTMAX)
                        .nIn(SentenceEncoder.DIMENSIONS)
                        .nOut(answers.columns())
                        .build())
                .build());
    network.init();
    for (int step = 0; step < STEPS; step++) {
      network.fit(inputs, answers, null, weights);
    }
    network
        .getLayer(0)
        .paramTable()
        .forEach((name, values) -> tensors.put(part + name, values.dup('c').data().asFloat()));
  }

  private static <K> double[] shares(Map<K, Double> weights, List<K> keys) {
    double total = keys.stream().mapToDouble(key -> weights.getOrDefault(key, 0.0)).sum();
    return total == 0
        ? new double[0]
        : keys.stream().mapToDouble(key -> weights.getOrDefault(key, 0.0) / total).toArray();
  }

  /** Scores each of the table's kinds with a head that has seen none of its names. */
  String crossValidate(Commonsense table) {
    List<ThingProfile> kinds = List.copyOf(table.byName().values());
    List<Estimate> estimates = new ArrayList<>();
    List<CommonsenseHead> heads =
        IntStream.range(0, FOLDS)
            .mapToObj(
                fold ->
                    new CommonsenseHead(
                        fit(
                            placements.rows().stream()
                                .filter(row -> foldOf(row.kind()) != fold)
                                .toList())))
            .toList();
    kinds.forEach(
        kind ->
            estimates.add(heads.get(foldOf(kind.name())).estimate(embedding.apply(kind.name()))));
    double sizes =
        IntStream.range(0, kinds.size())
            .filter(
                i ->
                    covers(estimates.get(i).length(), kinds.get(i).length())
                        && covers(estimates.get(i).height(), kinds.get(i).height()))
            .count();
    return "rooms "
        + agreement(
            kinds.stream().map(ThingProfile::roomOdds).toList(),
            estimates.stream().map(Estimate::rooms).toList())
        + "; carriers "
        + agreement(
            kinds.stream().map(ThingProfile::carriers).toList(),
            estimates.stream().map(Estimate::carriers).toList())
        + String.format(Locale.ROOT, "; usual size within the spans %.2f", sizes / kinds.size());
  }

  private static int foldOf(String kind) {
    return Math.floorMod(kind.hashCode(), FOLDS);
  }

  private static boolean covers(Span estimate, Span truth) {
    double usual = Objects.requireNonNullElse(truth.usual(), Math.sqrt(truth.min() * truth.max()));
    return estimate.min() <= usual && usual <= estimate.max();
  }

  /** The share of probability that the estimate and the table have in common. */
  private static <K> String agreement(List<Map<K, Double>> truths, List<Map<K, Double>> estimates) {
    Map<K, Double> mean = new HashMap<>();
    truths.forEach(
        truth ->
            truth.forEach((key, share) -> mean.merge(key, share / truths.size(), Double::sum)));
    return String.format(
        Locale.ROOT,
        "%.2f (one guess for all: %.2f)",
        IntStream.range(0, truths.size())
            .mapToDouble(i -> overlap(truths.get(i), estimates.get(i)))
            .average()
            .orElseThrow(),
        truths.stream().mapToDouble(truth -> overlap(truth, mean)).average().orElseThrow());
  }

  private static <K> double overlap(Map<K, Double> first, Map<K, Double> second) {
    return first.entrySet().stream()
        .mapToDouble(entry -> Math.min(entry.getValue(), second.getOrDefault(entry.getKey(), 0.0)))
        .sum();
  }
}
