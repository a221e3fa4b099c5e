package org.openguide.training.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.eigen.Eigen;
import org.nd4j.linalg.factory.Nd4j;
import org.openguide.nlu.learned.Features;
import org.openguide.nlu.learned.Tag;
import org.openguide.nlu.learned.Weights;
import org.openguide.nlu.rules.Rules;
import org.openguide.nlu.words.Sentence;

/** Trains the intent classifier and the two span taggers, side by side. */
final class SentenceTrainer {
  private static final int HIDDEN = 160;
  private static final int CLASSIFIER_STEPS = 2000;
  private static final int CLASSIFIER_BATCH = 256;
  private static final int TAGGER_STEPS = 950;
  private static final int TAGGER_BATCH = 512;
  private static final int RECURRENT_HIDDEN = 96;
  private static final int RECURRENT_MEMORY = 64;
  private static final int RECURRENT_PASSES = 4;
  private static final int RECURRENT_BATCH = 64;
  private static final int SENTENCES_FOR_COMPONENTS = 2000;

  /** A class with fewer sentences, such as each need, is shown twice as often. */
  private static final int SMALL_CLASS = 150;

  /** Of the words of sentences that name nothing, this share is enough for the taggers. */
  private static final double UNTAGGED_SHARE = 0.2;

  private SentenceTrainer() {}

  static Weights train(
      List<Example> examples,
      Function<Sentence, float[][]> embeddings,
      Rules rules,
      long seed,
      Consumer<String> progress) {
    List<String> classes = examples.stream().map(Example::label).distinct().sorted().toList();
    Map<String, float[]> tensors =
        new TreeMap<>(Map.of("brief_W", components(examples, embeddings)));
    var weights = new Weights(classes, commonWords(examples), tensors);
    Map<String, Integer> vocabulary = weights.placesOfWords();
    List<Features> features =
        examples.parallelStream()
            .map(
                one ->
                    new Features(
                        one.sentence(),
                        embeddings.apply(one.sentence()),
                        rules.read(one.sentence().written()),
                        weights,
                        vocabulary))
            .toList();
    List<Perceptron.Case> sentences = new ArrayList<>();
    List<Perceptron.Case> words = new ArrayList<>();
    List<Recurrent.Case> sequences = new ArrayList<>();
    var random = new SplittableRandom(seed);
    // The taggers train on different threads, and must not draw from one stream.
    SplittableRandom forSequences = random.split();
    Map<String, Long> sizes =
        examples.stream().collect(Collectors.groupingBy(Example::label, Collectors.counting()));
    for (int i = 0; i < examples.size(); i++) {
      Example example = examples.get(i);
      Features seen = features.get(i);
      float[] whole = seen.ofWhole();
      // Requests for things are half of the corpus, and would drown the rest.
      int repeats = example.label().equals("find") && seen.length() > 6 ? 1 : 2;
      if (sizes.getOrDefault(example.label(), 0L) < SMALL_CLASS) {
        repeats *= 2;
      }
      sentences.addAll(
          Collections.nCopies(
              repeats, new Perceptron.Case(() -> whole, classes.indexOf(example.label()))));
      boolean tagged = example.tags().stream().anyMatch(tag -> tag != Tag.NONE);
      if (tagged || random.nextDouble() < UNTAGGED_SHARE) {
        sequences.add(
            new Recurrent.Case(
                () -> seen.ofSteps(forSequences.nextBoolean()),
                example.tags().stream().map(Tag::index).toList()));
      }
      IntStream.range(0, seen.length())
          .filter(_ -> tagged || random.nextDouble() < UNTAGGED_SHARE)
          .forEach(
              word ->
                  words.add(
                      new Perceptron.Case(
                          () -> seen.ofWord(word, random.nextBoolean()),
                          example.tags().get(word).index())));
    }
    progress.accept(
        "Training on " + classes.size() + " classes and " + words.size() + " tagged words");
    var classifier = new Perceptron("classifier", Features.FOR_WHOLE, HIDDEN, classes.size(), seed);
    var tagger = new Perceptron("tagger", Features.FOR_A_WORD, HIDDEN, Tag.values().length, seed);
    var recurrent =
        new Recurrent(
            "recurrent",
            Features.FOR_A_STEP,
            RECURRENT_HIDDEN,
            RECURRENT_MEMORY,
            Tag.values().length,
            seed);
    CompletableFuture<Void> slowest =
        CompletableFuture.runAsync(
            () -> recurrent.train(sequences, RECURRENT_PASSES, RECURRENT_BATCH, progress));
    classifier.train(sentences, CLASSIFIER_STEPS, CLASSIFIER_BATCH, progress);
    tagger.train(words, TAGGER_STEPS, TAGGER_BATCH, progress);
    slowest.join();
    tensors.putAll(recurrent.tensors());
    tensors.putAll(classifier.tensors());
    tensors.putAll(tagger.tensors());
    return weights;
  }

  /** Words of names are left out, so that no intent hangs on which thing is named. */
  private static List<String> commonWords(List<Example> examples) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Example example : examples) {
      for (int word = 0; word < example.tags().size(); word++) {
        counts.merge(
            example.sentence().words().get(word),
            example.tags().get(word) == Tag.NONE ? 1 : -1,
            Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(Features.VOCABULARY)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the projection on to the principal components, each scaled to the same spread. */
  private static float[] components(
      List<Example> examples, Function<Sentence, float[][]> embeddings) {
    INDArray words =
        Nd4j.create(
            IntStream.range(0, SENTENCES_FOR_COMPONENTS)
                .mapToObj(
                    i -> examples.get(i * examples.size() / SENTENCES_FOR_COMPONENTS).sentence())
                .flatMap(sentence -> Stream.of(Features.centred(embeddings.apply(sentence))))
                .toArray(float[][]::new));
    // The covariances are overwritten with their eigenvectors, the largest last.
    INDArray vectors = words.transpose().mmul(words).divi(words.rows());
    INDArray variances = Eigen.symmetricGeneralizedEigenvalues(vectors, true);
    float[][] columns = vectors.toFloatMatrix();
    float[] projection = new float[Features.FULL * Features.BRIEF];
    for (int brief = 0; brief < Features.BRIEF; brief++) {
      int column = Features.FULL - 1 - brief;
      float scale = (float) (0.5 / Math.sqrt(variances.getDouble(column)));
      for (int full = 0; full < Features.FULL; full++) {
        projection[full * Features.BRIEF + brief] = columns[full][column] * scale;
      }
    }
    return projection;
  }
}
