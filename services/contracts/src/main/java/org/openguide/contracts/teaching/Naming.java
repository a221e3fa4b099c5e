package org.openguide.contracts.teaching;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The words for a thing, split into whose it is and what it is.
 *
 * @param owner "my", a possessive such as "dad's", or empty
 * @param isIndefinite whether any of its kind will do, as in "a mug"
 */
record Naming(String owner, boolean isIndefinite, List<String> words) {
  private static final String SPEAKER = "my";
  private static final Set<String> SPEAKERS = Set.of(SPEAKER, "our", "your");
  private static final Set<String> INDEFINITE = Set.of("a", "an", "any", "some", "another");

  static Naming of(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('’', '\'');
    List<String> all =
        Stream.of(plain.split("[^\\p{L}\\p{M}\\p{N}']+", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    String owner = "";
    boolean indefinite = false;
    int first = 0;
    for (; first < all.size() - 1; first++) {
      String word = all.get(first);
      if (SPEAKERS.contains(word)) {
        owner = SPEAKER;
      } else if (word.endsWith("'s") || word.endsWith("s'")) {
        owner = word;
      } else if (INDEFINITE.contains(word)) {
        indefinite = true;
      } else if (!word.equals("the")) {
        break;
      }
    }
    return new Naming(owner, indefinite, all.subList(first, all.size()));
  }

  /** A thing that is given no owner is the user's. */
  String ownerOrSpeaker() {
    return owner.isEmpty() ? SPEAKER : owner;
  }

  String label() {
    return ownerOrSpeaker() + " " + String.join(" ", words);
  }

  /** Returns the words without plural endings, so that "key" meets "keys". */
  List<String> stems() {
    return words.stream().map(word -> word.replaceFirst("(?<=..)(es|s|e)$", "")).toList();
  }
}
