package org.openguide.nlu.learned;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/**
 * What the networks are given of one sentence. The classifier and the window tagger are
 * feed-forward, so a word's context is laid out beside it: its neighbours, and the small words that
 * govern it, such as the "on" of "on the big table". Both also see what the plain rules made of the
 * sentence: those seldom err when they answer, but often have no answer. The recurrent tagger sees
 * only the words in their order, and so makes other mistakes.
 */
public final class Features {
  public static final int FULL = SentenceEncoder.DIMENSIONS;

  /** A word of the context is cut down to its first principal components. */
  public static final int BRIEF = 64;

  public static final int VOCABULARY = 512;
  private static final int COMMONEST = 128;
  private static final int PAIRS = 256;
  private static final int FLAGS = 8;
  private static final List<Intent> INTENTS = List.of(Intent.values());
  public static final int FOR_A_WORD = FULL + 7 * BRIEF + 3 * COMMONEST + 3 * FLAGS;
  private static final int WORD_CLASSES = 3;
  public static final int FOR_A_STEP = FULL + VOCABULARY / 2 + 2 + WORD_CLASSES;
  public static final int FOR_WHOLE = FULL + 4 * BRIEF + VOCABULARY + PAIRS + INTENTS.size() + 2;

  /** Brings the parts of a unit vector to about the size of the other inputs. */
  private static final float WHOLE_SCALE = 10;

  private static final float MARK = 2;
  private static final float FADING = 0.75f;

  private final Sentence sentence;
  private final Reading ruled;
  private final int[] places;
  private final boolean[][] flags;
  private final float[] mean;
  private final float[][] full;
  private final float[][] brief;
  private final float[][] before;
  private final float[][] after;
  private final boolean[] governs;

  /**
   * Takes each word's embedding, the rules' reading, and weights with their projection to brief
   * vectors.
   */
  public Features(
      Sentence sentence,
      float[][] embeddings,
      Reading ruled,
      Weights weights,
      Map<String, Integer> vocabulary) {
    this.sentence = sentence;
    this.ruled = ruled;
    places =
        sentence.words().stream().mapToInt(word -> vocabulary.getOrDefault(word, -1)).toArray();
    flags = sentence.words().stream().map(this::flagsOf).toArray(boolean[][]::new);
    mean = meanOf(List.of(embeddings));
    full = centred(embeddings);
    int length = full.length;
    brief = new float[length][BRIEF];
    before = new float[length][BRIEF];
    after = new float[length][BRIEF];
    governs = new boolean[length];
    for (int word = 0; word < length; word++) {
      weights.addProduct("brief_W", full[word], brief[word]);
      governs[word] =
          WordClass.BOUNDARY.has(sentence.words().get(word))
              || WordClass.VERB.has(sentence.words().get(word));
    }
    for (int word = 1; word < length; word++) {
      int back = length - 1 - word;
      for (int i = 0; i < BRIEF; i++) {
        before[word][i] = FADING * before[word - 1][i] + brief[word - 1][i] / 2;
        after[back][i] = FADING * after[back + 1][i] + brief[back + 1][i] / 2;
      }
    }
  }

  /** The mean holds the topic. Without it, a word looks the same whatever is talked about. */
  public static float[][] centred(float[][] embeddings) {
    float[] mean = meanOf(List.of(embeddings));
    float[][] centred = new float[embeddings.length][FULL];
    for (int word = 0; word < centred.length; word++) {
      for (int i = 0; i < FULL; i++) {
        centred[word][i] = embeddings[word][i] - mean[i];
      }
    }
    return centred;
  }

  public int length() {
    return full.length;
  }

  /**
   * Returns the window tagger's inputs. Recognisers give no punctuation, so training often hides
   * it.
   */
  public float[] ofWord(int word, boolean punctuated) {
    FloatBuffer inputs =
        FloatBuffer.allocate(FOR_A_WORD).put(full[word]).put(before[word]).put(after[word]);
    int first = governor(word, -1);
    int second = governor(first, -1);

    int next = governor(word, 1);
    for (int other : new int[] {word - 1, word + 1, first, second, governor(second, -1)}) {
      putBrief(inputs, other);
    }
    for (int other : new int[] {first, second, next}) {
      putMark(inputs, other >= 0 && other < length() ? places[other] : -1, COMMONEST);
    }
    for (int at = word - 1; at <= word + 1; at++) {
      if (at < 0 || at >= length()) {
        inputs.position(inputs.position() + FLAGS);
        continue;
      }
      putFlags(inputs, at, punctuated, flags[at].length);
    }
    return inputs.array();
  }

  /** Returns the recurrent tagger's inputs, one row for each word. */
  public float[][] ofSteps(boolean punctuated) {
    float[][] steps = new float[length()][];
    for (int word = 0; word < steps.length; word++) {
      FloatBuffer inputs = FloatBuffer.allocate(FOR_A_STEP).put(full[word]);
      putMark(inputs, places[word], VOCABULARY / 2);
      putFlags(inputs, word, punctuated, WORD_CLASSES);
      steps[word] = inputs.array();
    }
    return steps;
  }

  private void putFlags(FloatBuffer inputs, int word, boolean punctuated, int count) {
    Sentence.Break mark = punctuated ? sentence.breaks().get(word) : Sentence.Break.NONE;
    inputs.put(mark == Sentence.Break.NONE ? 0 : MARK).put(mark == Sentence.Break.STOP ? MARK : 0);
    for (int flag = 0; flag < count; flag++) {
      inputs.put(flags[word][flag] ? MARK : 0);
    }
  }

  private boolean[] flagsOf(String word) {
    return new boolean[] {
      WordClass.BOUNDARY.has(word),
      WordClass.DETERMINER.has(word),
      WordClass.ROOM.has(word),
      isRuled(word, Mention::label),
      isRuled(word, Mention::phrase),
      isRuled(word, thing -> Objects.toString(thing.landmark(), ""))
    };
  }

  private boolean isRuled(String word, Function<Mention, String> part) {
    return ruled.mentions().stream()
        .anyMatch(thing -> (" " + part.apply(thing) + " ").contains(" " + word + " "));
  }

  /** Marks one of a stretch of inputs, or none if the place lies outside it. */
  private static void putMark(FloatBuffer inputs, int place, int size) {
    if (place >= 0 && place < size) {
      inputs.put(inputs.position() + place, MARK);
    }
    inputs.position(inputs.position() + size);
  }

  /** Returns the classifier's inputs. Pairs of common words show it negation and order. */
  public float[] ofWhole() {
    FloatBuffer inputs = FloatBuffer.allocate(FOR_WHOLE);
    float scale =
        WHOLE_SCALE / (float) Math.max(1e-6, Math.sqrt(SentenceEncoder.similarity(mean, mean)));
    for (float value : mean) {
      inputs.put(value * scale);
    }

    putBrief(inputs, 0);
    putBrief(inputs, 1);
    putBrief(inputs, length() - 1);
    for (int i = 0; i < BRIEF; i++) {
      float most = 0;
      for (float[] word : brief) {
        most = Math.max(most, word[i] / 2);
      }
      inputs.put(most);
    }
    for (int word = 0; word < length(); word++) {
      if (places[word] >= 0) {
        inputs.put(inputs.position() + places[word], MARK);
        if (word > 0 && places[word - 1] >= 0) {
          inputs.put(
              inputs.position() + VOCABULARY + (places[word - 1] * 37 + places[word] * 101) % PAIRS,
              MARK / 2);
        }
      }
    }
    inputs.position(inputs.position() + VOCABULARY + PAIRS);
    putMark(inputs, INTENTS.indexOf(ruled.intent()), INTENTS.size());
    inputs
        .put(ruled.mentions().isEmpty() ? 0 : MARK)
        .put(ruled.nuance() == Nuance.PLAIN ? 0 : MARK);
    return inputs.array();
  }

  /** Returns the nearest governing word in a direction, or a place outside the sentence. */
  private int governor(int from, int step) {
    int word = from + step;
    while (word >= 0 && word < length() && !governs[word]) {
      word += step;
    }
    return word;
  }

  private void putBrief(FloatBuffer inputs, int word) {
    if (word >= 0 && word < length()) {
      inputs.put(brief[word]);
    } else {
      inputs.position(inputs.position() + BRIEF);
    }
  }

  private static float[] meanOf(List<float[]> vectors) {
    float[] mean = new float[FULL];
    for (float[] vector : vectors) {
      for (int i = 0; i < FULL; i++) {
        mean[i] += vector[i] / vectors.size();
      }
    }
    return mean;
  }
}
