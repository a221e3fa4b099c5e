package org.openguide.nlu.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.WordClass;
import org.openguide.nlu.words.Words;

/** Walks through one utterance, and gathers the things and places that it asks for. */
final class ThingRequest {

  private static final Pattern ASIDE_END = Words.phrase("[.,]|but|(?:can|could|would) you|just");
  private static final Pattern FOR = Words.phrase("for");
  private static final Pattern HINT =
      Words.phrase(
          "(?:left|put|saw|had) (?:it|them)(?: last)?|(?:it|they) (?:is|are|was|were|\\w+ be)(?: probably)?"
              + "|maybe|probably");
  private static final Pattern MISSING =
      Words.phrase(
          "(?:is|are|has|have|went) (?:\\w+ )?(?:lost|missing|gone|disappeared)|can not be found");
  private static final Pattern UNNAMED =
      Pattern.compile(
          "((can|could) you )?(help me )?(find|look for|fetch|bring)( me)?( (it|them|that|something( to .*)?|my|the|a))?");

  private final Words words;
  private final NounPhrases nouns;
  private final List<Mention> wanted = new ArrayList<>();

  /** Things that count only when nothing else is asked for: "I need to take my pills". */
  private final List<Mention> implied = new ArrayList<>();

  private final List<Mention> places = new ArrayList<>();
  private final List<Mention> told = new ArrayList<>();
  private boolean onlyQuestions = true;

  ThingRequest(Words words, Names names) {
    this.words = words;
    this.nouns = new NounPhrases(words, names);
  }

  Optional<Reading> read() {
    readOpeningThings();
    while (!words.atEnd()) {
      int start = words.place();
      boolean infinitive = words.peek(-1).equals("to");
      Cue cue = Cue.read(words);
      if (cue != null) {
        readAfter(cue, infinitive || words.since(start).matches(".* (left|dropped)"));
      } else if (words.skip(HINT)) {
        nouns.places().forEach(place -> wanted.replaceAll(thing -> thing.at(place)));
      } else {
        words.next();
      }
    }
    if (!wanted.isEmpty()) {
      return reading(onlyQuestions ? Intent.WHERE : Intent.FIND, wanted);
    }
    return reading(Intent.FIND, implied)
        .or(() -> reading(Intent.GOTO, places))
        .or(() -> reading(Intent.TELL, told))
        .or(
            () ->
                UNNAMED.matcher(words.plain()).matches()
                    ? Optional.of(Reading.of(Intent.FIND, Nuance.PLAIN))
                    : Optional.empty());
  }

  /** Reads "my keys", "my keys are missing" and "my keys are on the desk". */
  private void readOpeningThings() {
    List<Mention> things = nouns.list();
    boolean allOurs = things.stream().allMatch(thing -> thing.known() || isOwn(thing));
    if (!things.isEmpty() && allOurs) {
      if (words.since(0).matches(".* (is|are) .*")) {
        told.addAll(things);
      } else if (words.sees(MISSING) || (isFinished() && things.getFirst().known())) {
        implied.addAll(things);
      }
    }
    words.moveTo(0);
  }

  private void readAfter(Cue cue, boolean indirect) {
    switch (cue) {
      case ASIDE -> {
        while (!words.atEnd() && !words.sees(ASIDE_END)) {
          words.next();
        }
      }
      case IDIOM -> {}
      case SEARCH_PLACE -> {
        int start = words.place();
        Mention place = nouns.one();
        if (place != null && words.skip(FOR) && (place.known() || place.isRoom())) {
          places.add(place);
          want(concrete(), false);
        } else {
          words.moveTo(start);
        }
      }
      case GO -> concrete().stream().filter(m -> m.known() || m.isRoom()).forEach(places::add);
      case LEAD, FIND -> want(concrete(), false);
      case WHERE ->
          want(
              concrete().stream().filter(m -> m.known() || !m.determiner().isEmpty()).toList(),
              true);
      case IS_THERE ->
          want(
              plausible(thing -> thing.determiner().matches("an?") && !thing.label().contains(" ")),
              true);
      case TAKE, NEED -> {
        List<Mention> things =
            plausible(
                thing -> isOwn(thing) || (cue == Cue.TAKE && thing.determiner().equals("the")));
        if (indirect) {
          implied.addAll(things);
        } else {
          want(things, false);
        }
      }
      case TELL ->
          concrete().stream().filter(m -> m.known() || m.isRoom() || isOwn(m)).forEach(told::add);
    }
  }

  private void want(List<Mention> mentions, boolean question) {
    for (Mention mention : mentions) {
      if (mention.isRoom()) {
        if (!question) {
          places.add(mention);
        }
      } else {
        wanted.add(places.isEmpty() ? mention : mention.at(places.getLast()));
        onlyQuestions &= question;
      }
    }
  }

  /** Reads a list. One that opens with something abstract is about something else altogether. */
  private List<Mention> concrete() {
    List<Mention> all = nouns.list();
    return !all.isEmpty() && all.getFirst().isAbstract()
        ? List.of()
        : all.stream().filter(mention -> !mention.isAbstract()).toList();
  }

  /**
   * Reads a list after words that prove little, so that an unknown name needs more in its favour.
   */
  private List<Mention> plausible(Predicate<Mention> inFavour) {
    List<Mention> all = concrete().stream().filter(mention -> !mention.isRoom()).toList();
    boolean endsWell =
        isFinished() || words.peek(0).matches("and|so|,|\\.") || words.peek(1).equals("me");
    boolean convincing =
        all.stream().anyMatch(Mention::known) || (endsWell && all.stream().anyMatch(inFavour));
    return convincing && all.stream().noneMatch(ThingRequest::isOnSomethingAbstract)
        ? all
        : List.of();
  }

  private static boolean isOnSomethingAbstract(Mention thing) {
    return thing.landmark() != null
        && WordClass.ABSTRACT.has(thing.landmark().replaceFirst(".* ", ""));
  }

  private boolean isFinished() {
    return words.peek(0).matches("[.,]") && words.peek(1).equals(".");
  }

  private static boolean isOwn(Mention thing) {
    return thing.determiner().matches("my|our") && !thing.isAbstract();
  }

  private Optional<Reading> reading(Intent intent, List<Mention> mentions) {
    Map<List<Object>, Mention> distinct = new LinkedHashMap<>();
    mentions.forEach(m -> distinct.putIfAbsent(List.of(m.label(), m.attributes()), m));
    return distinct.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Reading.of(
                intent,
                Nuance.PLAIN,
                List.copyOf(distinct.values()),
                nouns.alternatives() >= distinct.size()
                    ? Reading.Joining.ANY
                    : Reading.Joining.ALL));
  }
}
