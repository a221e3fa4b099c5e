package org.openguide.nlu.learned;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

/**
 * The intent classifier and the span tagger. It runs weights that Deeplearning4j trained, without
 * the seconds that its native library takes to load.
 */
public final class SentenceNetwork {
  public static final String FILE = "sentences.weights";

  /**
   * Probabilities.
   *
   * @param classes of each of the weights' classes
   * @param tags for each word, of each {@link Tag}
   */
  @SuppressWarnings("ArrayRecordComponent") // Outputs of a network, never compared.
  record Odds(double[] classes, double[][] tags) {}

  private final Weights weights = Weights.bundled(FILE);
  private final Map<String, Integer> vocabulary = weights.placesOfWords();

  List<String> classes() {
    return weights.classes();
  }

  Odds run(Sentence sentence, float[][] embeddings, Reading ruled) {
    var features = new Features(sentence, embeddings, ruled, weights, vocabulary);
    return new Odds(
        weights.classify("classifier", features.ofWhole()),
        IntStream.range(0, features.length())
            .mapToObj(word -> weights.classify("tagger", features.ofWord(word, true)))
            .toArray(double[][]::new));
  }
}
