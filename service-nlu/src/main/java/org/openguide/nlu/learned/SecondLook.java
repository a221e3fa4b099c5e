package org.openguide.nlu.learned;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

/**
 * Looks again where the classifier is weak, above all at what it turned away. A needless question
 * costs a "no", but a request that is refused leaves the person with no way to ask.
 */
final class SecondLook {
  private static final double ENOUGH_TO_ASK = 0.1;

  private static final String PLAIN_ASKING =
      "((can|could) you )?(help me )?(find|look for|where (is|are)|(take|lead|guide) me to) ";
  private static final Pattern OF_A_LOSS =
      Pattern.compile(
          "\\b(los[et]|missing|misplac|mislaid|find|locat|where|track|search|somewhere"
              + "|(ring|call|ping) my)");

  private static final Pattern REMARK =
      Pattern.compile(
          "(my|our|the|this|that|these|those)( \\S+){1,3} (is|are|was|were) ((an?|my|made)( \\S+){1,5}|in my (hand|lap)|(right )?here)");

  private static final Pattern HAS_IT =
      Pattern.compile(
          "(?:(?:oh|ah|ok|okay) )*i (?:have (?:got|found)|found) (?:my|the) (.+?)"
              + "(?: (?:now|here|already|myself|thanks|thank you))*");
  private static final Pattern DECLINES =
      Pattern.compile(
          "(no )?(thanks |thank you )?i would (rather|sooner|prefer to) (stay|remain)\\b(?!.*\\b(but|so|and|you)\\b).*");

  private SecondLook() {}

  /** Reads the words that name a thing or a need only to say that no search is wanted. */
  static Optional<Reading> atRefusal(Sentence sentence, Names names) {
    Matcher has = HAS_IT.matcher(sentence.text());
    if (has.matches() && names.isKnown(List.of(has.group(1)))) {
      return Optional.of(Reading.refusing(Intent.NO, Nuance.DROP, List.of(has.group(1))));
    }
    return Optional.of(Reading.of(Intent.NO, Nuance.PLAIN))
        .filter(_ -> DECLINES.matcher(sentence.text()).matches());
  }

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

  /** Offers to look for what the taggers saw an order to fetch, if it may well be in the home. */
  static Optional<Reading> atOrder(Spans spans, double oddsOfSending) {
    List<Mention> things = spans.things();
    if (!spans.fetchesAThing()) {
      return Optional.empty();
    }
    Mention thing = things.getFirst();
    boolean likely = !thing.isAbstract() && oddsOfSending >= ENOUGH_TO_ASK;
    return likely || thing.known() || thing.room() != null
        ? Optional.of(
            new Reading(Intent.FIND, Nuance.PLAIN, things, spans.joining(), List.of(), null, false))
        : Optional.empty();
  }

  /** Offers to look for one of the person's own things, if there is talk of losing or finding. */
  static Optional<Reading> atLoss(Sentence sentence, Names names) {
    if (!tellsOfALoss(sentence)) {
      return Optional.empty();
    }
    List<String> words = sentence.words();
    for (int start = 1; start < words.size(); start++) {
      boolean own =
          sentence
              .text(0, start)
              .matches("(.* )?(my( (lost|missing|misplaced))?|an? (lost|missing))");
      for (int end = Math.min(words.size(), start + 2); own && end > start; end--) {
        String name = sentence.text(start, end).replaceFirst("'s$", "");
        if (names.isKnown(List.of(name))) {
          List<Mention> thing = List.of(Mention.plain("my", name));
          return Optional.of(
              new Reading(
                  Intent.FIND, Nuance.PLAIN, thing, Reading.Joining.ALL, List.of(), null, false));
        }
      }
    }
    return Optional.empty();
  }

  static boolean tellsOfALoss(Sentence sentence) {
    return OF_A_LOSS.matcher(sentence.text()).find();
  }

  /** Tells whether it only says what a thing is: "my wallet was a present". */
  static boolean isARemark(Sentence sentence) {
    return REMARK.matcher(sentence.text()).matches()
        && !tellsOfALoss(sentence)
        && !sentence.text().matches(".*\\b(it|them|you|need|want|get|bring|fetch|look)\\b.*");
  }
}
