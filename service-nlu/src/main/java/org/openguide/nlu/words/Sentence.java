package org.openguide.nlu.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An utterance as lower-case words with the punctuation kept apart, since recognisers give none.
 *
 * @param breaks what comes before each word
 */
public record Sentence(List<String> words, List<Break> breaks) {
  /** Punctuation between two words. */
  public enum Break {
    NONE,
    COMMA,
    STOP
  }

  public Sentence {
    words = List.copyOf(words);
    breaks = List.copyOf(breaks);
  }

  public static Sentence of(String text) {
    return of(new Words(text).all());
  }

  /** Takes words among which "," and "." stand as words of their own. */
  public static Sentence of(List<String> wordsAndMarks) {
    List<String> words = new ArrayList<>();
    List<Break> breaks = new ArrayList<>();
    Break before = Break.NONE;
    for (String word : wordsAndMarks) {
      if (word.equals(",") || word.equals(".")) {
        before = word.equals(",") ? Break.COMMA : Break.STOP;
      } else {
        breaks.add(words.isEmpty() ? Break.NONE : before);
        words.add(word);
        before = Break.NONE;
      }
    }
    return new Sentence(words, breaks);
  }

  public int size() {
    return words.size();
  }

  /** Returns the words from one index up to another. */
  public String text(int from, int to) {
    return String.join(" ", words.subList(from, to));
  }

  public String text() {
    return text(0, size());
  }

  /** Returns the words with their punctuation. */
  public String written() {
    return IntStream.range(0, size())
        .mapToObj(
            i ->
                switch (breaks.get(i)) {
                      case NONE -> " ";
                      case COMMA -> ", ";
                      case STOP -> ". ";
                    }
                    + words.get(i))
        .collect(Collectors.joining())
        .strip();
  }

  public Sentence part(int from, int to) {
    return new Sentence(words.subList(from, to), breaks.subList(from, to));
  }
}
