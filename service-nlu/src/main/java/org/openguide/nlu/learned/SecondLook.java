package org.openguide.nlu.learned;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

/**
 * Looks again at what the classifier turned away. A needless question costs a "no", but a request
 * that is refused leaves the person with no way to ask.
 */
final class SecondLook {
  private static final double ENOUGH_TO_ASK = 0.1;

  private static final String PLAIN_ASKING =
      "((can|could) you )?(help me )?(find|look for|where (is|are)|(take|lead|guide) me to) ";
  private static final Pattern OF_A_LOSS =
      Pattern.compile(
          "\\b(los[et]|missing|misplac|mislaid|find|locat|where|track|search|somewhere"
              + "|(ring|call|ping) my)");

  private SecondLook() {}

  /** Takes the request that the rules saw. Only a plain one for a known thing needs no question. */
  static Optional<Reading> atRequest(Sentence sentence, Reading ruled, double oddsOfSending) {
    Mention thing = ruled.mentions().getFirst();
    boolean plain = sentence.text().matches(PLAIN_ASKING + Pattern.quote(thing.phrase()));
    return plain || thing.known() || oddsOfSending >= ENOUGH_TO_ASK
        ? Optional.of(
            new Reading(
                ruled.intent(),
                ruled.nuance(),
                ruled.mentions(),
                ruled.joining(),
                List.of(),
                null,
                plain && thing.known()))
        : Optional.empty();
  }

  /** Offers to look for one of the person's own things, if there is talk of losing or finding. */
  static Optional<Reading> atLoss(Sentence sentence, Names names) {
    if (!OF_A_LOSS.matcher(sentence.text()).find()) {
      return Optional.empty();
    }
    List<String> words = sentence.words();
    for (int start = 1; start < words.size(); start++) {
      for (int end = Math.min(words.size(), start + 2); end > start; end--) {
        if (words.get(start - 1).equals("my") && names.isKnown(words.subList(start, end))) {
          List<Mention> thing = List.of(Mention.plain("my", sentence.text(start, end)));
          return Optional.of(
              new Reading(
                  Intent.FIND, Nuance.PLAIN, thing, Reading.Joining.ALL, List.of(), null, false));
        }
      }
    }
    return Optional.empty();
  }
}
