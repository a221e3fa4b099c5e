package org.openguide.nlu.learned;

import java.util.List;
import java.util.Map;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

/**
 * The intent classifier and the two span taggers, which vote. It runs weights that Deeplearning4j
 * trained, without the seconds that its native library takes to load.
 */
public final class SentenceNetwork {
  private static final double RECURRENT_SHARE = 0.6;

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
    double[][] tags = weights.classifyEach("recurrent", features.ofSteps(true));
    for (int word = 0; word < tags.length; word++) {
      double[] byWindow = weights.classify("tagger", features.ofWord(word, true));
      for (int tag = 0; tag < byWindow.length; tag++) {
        tags[word][tag] = RECURRENT_SHARE * tags[word][tag] + (1 - RECURRENT_SHARE) * byWindow[tag];
      }
    }
    return new Odds(weights.classify("classifier", features.ofWhole()), tags);
  }
}
