package org.openguide.nlu.learned;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.commonsense.Needs;
import org.openguide.nlu.rules.Rules;
import org.openguide.nlu.words.Idioms;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

/** Reads utterances with the learned models. Safe to call from several threads. */
public final class Reader {
  /** Anything longer is read clause by clause. */
  private static final int MOST_WORDS = 40;

  /** A needless stop costs little, so a halt wins with less than even odds. */
  private static final double ENOUGH_TO_HALT = 0.35;

  /** Below this the robot asks before it moves, unless the rules read a request too. */
  private static final double ENOUGH_TO_MOVE = 0.8;

  /** The same for a name that is neither known nor anyone's own: "where are the pyramids?" */
  private static final double ENOUGH_FOR_A_STRANGE_NAME = 0.95;

  private static final double ENOUGH_TO_ACT = 0.5;
  private static final double ENOUGH_TO_GUESS_A_NEED = 0.25;
  private static final double ENOUGH_AMID_RAMBLING = 0.9;

  private static final Set<Act> PLACING = Set.of(Act.TELL, Act.REFER, Act.DROP);

  private static final Pattern PRONOUN =
      Pattern.compile("\\b(it|them|they|that|those|one|again)\\b");

  private static final Pattern FETCH_IT =
      Pattern.compile(
          "(?<!\\b(i|we|not|to|will|always|usually) )\\b(bring|fetch|get|grab|take|give|find)( me)? (it|them)\\b");

  private static final Pattern ALSO =
      Pattern.compile("^((oh|and|i|we|can|could|you|have|am) )*also ");

  /** A yes sets the robot moving, and embeddings are weak on negation. */
  private static final Pattern DENIAL =
      Pattern.compile(
          "(?<!why )\\b(no|not|never|nope)\\b(?! (false|wrong|incorrect|doubt|problem|lie"
              + "|trouble|bother|objection|argument|question about|argue|disagree|agree more|see why not))");

  private static final Pattern OF_THE_VOICE =
      Pattern.compile("\\b(speak|talk|say|voice|speech|read|answer|repl|respon)");
  private static final Pattern CLAUSE_START =
      Pattern.compile(
          "(anyway|but|so|where|because) .*|(can|could|would) you|(and|now) (i|we|she|he|they)");

  private final SentenceEncoder encoder;
  private final Names names;
  private final Rules rules;
  private final SentenceNetwork network = new SentenceNetwork();
  private final List<Act> acts = network.classes().stream().map(Act::of).toList();
  private final Needs needs = new Needs();

  public Reader(SentenceEncoder encoder, Names names) {
    this.encoder = encoder;
    this.names = names;
    rules = new Rules(names);
  }

  public Reading read(String text) {
    Sentence sentence = Sentence.of(text);
    if (sentence.text().codePoints().noneMatch(Reader::isLatin)) {
      boolean letters = sentence.text().codePoints().anyMatch(Character::isLetter);
      return Reading.of(Intent.OTHER, letters ? Nuance.FOREIGN : Nuance.UNHEARD);
    }
    return sentence.size() <= MOST_WORDS ? read(sentence, false) : readRambling(sentence);
  }

  private static boolean isLatin(int character) {
    return Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN;
  }

  /** Only plain requests count in a long speech: a passing "I was thirsty" is no order. */
  private Reading readRambling(Sentence speech) {
    Map<String, Mention> things = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (int start = 0, end; start < speech.size(); start = end) {
      end = clauseEnd(speech, start);
      if (!seen.add(speech.text(start, end))) {
        continue;
      }
      Reading part = read(speech.part(start, end), true);
      boolean asks = part.intent() == Intent.FIND || part.intent() == Intent.WHERE;
      if (asks && part.sure() && part.nuance() == Nuance.PLAIN) {
        part.mentions().stream()
            .filter(
                thing ->
                    !thing.determiner().isEmpty()
                        && (thing.known() || thing.determiner().equals("my")))
            .forEach(thing -> things.putIfAbsent(thing.label(), thing));
      }
    }
    return things.isEmpty()
        ? Reading.of(Intent.OTHER, Nuance.UNHEARD)
        : Reading.of(Intent.FIND, Nuance.PLAIN, List.copyOf(things.values()), Reading.Joining.ALL);
  }

  private static int clauseEnd(Sentence speech, int start) {
    int limit = Math.min(speech.size(), start + MOST_WORDS * 3 / 4);
    for (int end = start + 1; end < limit; end++) {
      boolean opens =
          end >= start + 5
              && end + 2 <= speech.size()
              && CLAUSE_START.matcher(speech.text(end, end + 2)).matches();
      if (opens || speech.breaks().get(end) == Sentence.Break.STOP) {
        return end;
      }
    }
    return limit;
  }

  private Reading read(Sentence sentence, boolean rambling) {
    Reading ruled = rules.read(sentence.written());
    if (ruled.nuance() == Nuance.REPLACE) {
      // "Not the mug, the bowl" has no verb for the networks to go by.
      return ruled;
    }
    Optional<Reading> refusal = SecondLook.atRefusal(sentence, names);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    SentenceNetwork.Odds odds = network.run(sentence, encoder.embedWords(sentence.words()), ruled);
    int best = choose(odds.classes());
    Act act = acts.get(best);
    boolean ruledRequest = isRequest(ruled);
    var spans = new Spans(sentence, odds.tags(), names, act);
    if (asksByName(act, sentence, spans, ruledRequest)) {
      act = Act.FIND;
      spans = new Spans(sentence, odds.tags(), names, act);
    } else if (act == Act.DROP && !spans.refused().isEmpty() && !spans.things().isEmpty()) {
      // "Forget the keys, just the phone".
      return aboutThings(Act.REPLACE, sentence, spans, true);
    } else if (spans.onlyDenyPlaces()
        && spans.refused().isEmpty()
        && PLACING.contains(act)
        && !sentence.text().contains("not go")) {
      // Where a thing is not must be neither remembered nor searched first.
      return spans.things().isEmpty()
          ? Reading.of(Intent.OTHER, Nuance.REFER)
          : aboutThings(Act.FIND, sentence, spans, false);
    }
    if (act == Act.FASTER && ruled.intent() == Intent.SLOWER) {
      // Embeddings put "too fast" beside "faster", and only one of the two mistakes is dangerous.
      act = Act.SLOWER;
    } else if (act == Act.FIND && ALSO.matcher(sentence.text()).find()) {
      // Taken for a fresh request, it would end the search for all the rest.
      act = Act.ADD;
    }
    if (act.sends()
        && spans.things().isEmpty()
        && spans.refused().isEmpty()
        && isIdiom(sentence, act)) {
      return Reading.of(Intent.OTHER, Nuance.CHORE);
    }
    if (act.sends() && !ruledRequest && SecondLook.isARemark(sentence)) {
      return Reading.of(Intent.OTHER, Nuance.PLAIN);
    }
    if (!rambling && isTurnedAway(act, spans)) {
      Optional<Reading> request = secondLook(sentence, act, ruled, odds);
      if (request.isPresent()) {
        return request.get();
      }
    }
    Optional<Intent> verdict = Verdict.of(sentence);
    if (verdict.isPresent() && !act.halts() && (act.intent != verdict.get() || act == Act.YES)) {
      return Reading.of(verdict.get(), Nuance.PLAIN);
    }
    if (act.intent == Intent.YES && DENIAL.matcher(sentence.text()).find()) {
      return ruled.intent() == Intent.NO ? ruled : Reading.of(Intent.OTHER, Nuance.UNSURE);
    }
    double enoughToMove =
        rambling ? ENOUGH_AMID_RAMBLING : ruledRequest ? ENOUGH_TO_ACT : ENOUGH_TO_MOVE;
    if (act.namesThings() && !spans.things().stream().allMatch(Mention::isFamiliar)) {
      enoughToMove =
          Math.max(enoughToMove, ruledRequest ? ENOUGH_TO_MOVE : ENOUGH_FOR_A_STRANGE_NAME);
    }
    boolean sure =
        sum(odds.classes(), Act::sends) >= enoughToMove
            && (!rambling || ruledRequest || SecondLook.tellsOfALoss(sentence));
    if (act == Act.NEED && odds.classes()[best] < ENOUGH_TO_GUESS_A_NEED) {
      return Reading.of(Intent.OTHER, Nuance.PLAIN);
    }
    if (act == Act.NEED) {
      List<Mention> things =
          needs.thingsFor(network.classes().get(best).substring("need:".length())).stream()
              .map(name -> Mention.plain("", name))
              .map(spans::hinted)
              .toList();
      sure &= odds.classes()[best] >= ENOUGH_TO_ACT;
      return new Reading(
          act.intent, act.nuance, things, Reading.Joining.ANY, List.of(), null, sure);
    }
    if (act.namesThings()) {
      return aboutThings(act, sentence, spans, sure || act == Act.TELL);
    }
    double least = act == Act.TOUR ? ENOUGH_TO_MOVE : act == Act.HELP ? ENOUGH_TO_ACT : 0;
    if (odds.classes()[best] < least
        || (act.releases() && sum(odds.classes(), Act::releases) < ENOUGH_TO_ACT)
        || (act == Act.REFER && sum(odds.classes(), Act::sends) < ENOUGH_TO_ACT)) {
      return Reading.of(Intent.OTHER, Nuance.PLAIN);
    }
    return switch (act) {
      case REFER, REJECT, DROP, DESCRIBE ->
          new Reading(
              act.intent,
              act.nuance,
              List.of(),
              Reading.Joining.ALL,
              spans.refused(),
              spans.unnamed(),
              true);
      case FASTER, SLOWER ->
          Reading.of(
              act.intent,
              OF_THE_VOICE.matcher(sentence.text()).find() ? Nuance.VOICE : Nuance.PLAIN);
      default -> Reading.of(act.intent, act.nuance);
    };
  }

  private Optional<Reading> secondLook(
      Sentence sentence, Act act, Reading ruled, SentenceNetwork.Odds odds) {
    if (act.intent != Intent.OTHER) {
      return SecondLook.atLoss(sentence, names);
    }
    double sending = sum(odds.classes(), Act::sends);
    return (isRequest(ruled)
            ? SecondLook.atRequest(sentence, ruled, sending)
            : Optional.<Reading>empty())
        .or(() -> SecondLook.atOrder(new Spans(sentence, odds.tags(), names, Act.FIND), sending))
        .or(() -> SecondLook.atLoss(sentence, names));
  }

  private static boolean isRequest(Reading ruled) {
    return ruled.intent() != Intent.TELL && !ruled.mentions().isEmpty();
  }

  /** What is asked for by name counts. A need, a walk or a statement only leads up to it. */
  private static boolean asksByName(Act act, Sentence sentence, Spans spans, boolean ruledRequest) {
    return !spans.things().isEmpty()
        && switch (act) {
          case NEED, REFER -> ruledRequest || spans.fetchesAThing();
          case GOTO -> spans.fetchesAThing();
          case TELL -> FETCH_IT.matcher(sentence.text()).find();
          case REPLACE -> spans.isCorrected() && ruledRequest;
          default -> false;
        };
  }

  private static boolean isIdiom(Sentence sentence, Act act) {
    return Idioms.areIn(sentence)
        && (act == Act.FIND || !sentence.text().matches(".*\\b(i|we|me|somewhere|something)\\b.*"));
  }

  /** "I left my phone somewhere" tells us nothing, and "where is my phone" is not "where am I". */
  private static boolean isTurnedAway(Act act, Spans spans) {
    return switch (act) {
      case OTHER, CHORE, UNSURE, ABILITIES, WHEREABOUTS -> true;
      case TELL -> spans.things().stream().noneMatch(Mention::isPlaced);
      default -> false;
    };
  }

  private static Reading aboutThings(Act act, Sentence sentence, Spans spans, boolean sure) {
    List<Mention> things = spans.things();
    if (things.isEmpty() && act.sends() && !spans.refused().isEmpty()) {
      // "Don't go to the kitchen" is one word from the opposite order.
      return Reading.refusing(Intent.NO, Nuance.DROP, spans.refused());
    }
    if (things.isEmpty()) {
      boolean refers = PRONOUN.matcher(sentence.text()).find();
      return sure
          ? new Reading(
              act.intent,
              refers ? Nuance.REFER : Nuance.PLAIN,
              things,
              Reading.Joining.ALL,
              List.of(),
              refers ? spans.unnamed() : null,
              true)
          : Reading.of(Intent.OTHER, Nuance.PLAIN);
    }
    Intent intent = act.intent;
    Optional<Mention> room = things.stream().filter(Mention::isRoom).findFirst();
    if (things.stream().allMatch(Mention::isRoom)) {
      intent = intent == Intent.FIND ? Intent.GOTO : intent;
    } else if (room.isPresent() && intent != Intent.GOTO) {
      things =
          things.stream()
              .filter(thing -> !thing.isRoom())
              .map(thing -> thing.at(room.get()))
              .toList();
    }
    return new Reading(
        intent,
        intent == Intent.FIND ? act.nuance : Nuance.PLAIN,
        things,
        spans.joining(),
        spans.refused(),
        null,
        sure && (act == Act.TELL || things.stream().noneMatch(Mention::isAbstract)));
  }

  /** Picks a halt if one is plausible, else the likeliest class of the likeliest intent. */
  private int choose(double[] odds) {
    Predicate<Act> among;
    if (sum(odds, Act::halts) >= ENOUGH_TO_HALT) {
      among = Act::halts;
    } else if (sum(odds, Act::sends) >= ENOUGH_TO_ACT) {
      among = Act::sends;
    } else {
      Intent likeliest =
          Collections.max(
              List.of(Intent.values()),
              Comparator.comparingDouble(intent -> sum(odds, act -> act.intent == intent)));
      among = act -> act.intent == likeliest;
    }
    return IntStream.range(0, odds.length)
        .filter(i -> among.test(acts.get(i)))
        .boxed()
        .max(Comparator.comparingDouble(i -> odds[i]))
        .orElseThrow();
  }

  private double sum(double[] odds, Predicate<Act> among) {
    return IntStream.range(0, odds.length)
        .filter(i -> among.test(acts.get(i)))
        .mapToDouble(i -> odds[i])
        .sum();
  }
}
