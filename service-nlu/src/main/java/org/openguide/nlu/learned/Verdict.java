package org.openguide.nlu.learned;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openguide.contracts.language.Intent;
import org.openguide.nlu.words.Sentence;

/**
 * Reads a bare yes or no from its words. Embeddings put "that is so" and "that is not so" side by
 * side, and say little of a single word, so the networks often leave these unplaced.
 */
final class Verdict {
  private static final Set<String> AGREEING =
      words(
          "yes yeah yep yup yeap yea ya aye okay ok sure alright affirmative absolutely definitely certainly"
              + " indeed exactly true truth correct right accurate agree agreed confirm confirmed fact valid positive course"
              + " surely precisely obviously certain concur factual facts");

  /** Alone these agree, and beside another answer they only stress it: "definitely false". */
  private static final Set<String> STRESSING =
      words("sure certain surely absolutely definitely certainly indeed obviously course");

  private static final Set<String> REFUSING = words("no nope nah naw nay negative never disagree");
  private static final Set<String> FAULTING =
      words("false wrong incorrect inaccurate untrue invalid mistaken erroneous");
  private static final Set<String> NEUTRAL =
      words(
          "i you it that this is are am was be would will do does have a an the of for to so very quite totally"
              + " completely really actually most all oh well think believe say said guess seems sounds answer statement"
              + " my please sir not me from just clearly entirely pretty much must has know as reply response appears looks");

  private Verdict() {}

  /** Returns nothing if the sentence says anything more, or is of two minds. */
  static Optional<Intent> of(Sentence sentence) {
    List<String> words = sentence.words();
    Set<String> telling =
        words.stream()
            .filter(word -> !NEUTRAL.contains(word))
            .collect(Collectors.toCollection(HashSet::new));
    if (!STRESSING.containsAll(telling)) {
      telling.removeAll(STRESSING);
    }
    boolean negated = words.contains("not");
    // "Are you sure" and "is that right" ask, and "not sure" neither agrees nor refuses.
    boolean asks =
        !words.isEmpty()
            && Set.of("is", "are", "am", "was", "do", "does", "would", "will")
                .contains(words.getFirst());
    if (telling.isEmpty()
        || asks
        || (negated && words.stream().anyMatch(word -> word.matches("sure|certain|positive")))
        || sentence.text().matches(".*(the|my) right.*")) {
      return Optional.empty();
    }
    if (AGREEING.containsAll(telling)) {
      return Optional.of(negated ? Intent.NO : Intent.YES);
    }
    if (sentence.text().matches("(that|it|you) (is|are) not (false|wrong|incorrect|untrue)")) {
      return Optional.of(Intent.YES);
    }
    boolean refuses =
        telling.stream()
            .allMatch(word -> REFUSING.contains(word) || (FAULTING.contains(word) && !negated));
    return refuses ? Optional.of(Intent.NO) : Optional.empty();
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
