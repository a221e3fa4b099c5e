package org.openguide.nlu.rules;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Words;

/** Reads utterances without a model. Safe to call from several threads. */
public final class Rules {
  private static final Pattern DROP =
      Pattern.compile(
          "^(?:forget|skip|drop|stop looking for|never ?mind|cancel)(?: about)? ((?:the|my) .*)");
  private static final Pattern REJECT =
      Pattern.compile("^(no )?((that|this) is not (it|mine|the one)|the other one|wrong one)$");
  private static final Pattern SWAP =
      Pattern.compile("^(?:no )?not (?:the|my) ([a-z ]+?) (?:but )?(the|my|an?) ([a-z ]+)$");
  private static final Pattern LEAD = Pattern.compile("^(yes )?(lead|take|guide) me( there)?$");
  private static final Pattern TOUR = Pattern.compile("^(learn|map) (my|the) (home|house)$");
  private static final Pattern ALSO = Pattern.compile("^(?:and )?also ((?:my|the|an?|find) .*)");

  private static final Pattern HELP_TOO =
      Pattern.compile("^((stop|wait) )*(help (me )?)+(stop|wait)|^((stop|wait) )+help( me)?$");

  private final Names names;

  public Rules(Names names) {
    this.names = names;
  }

  /** Returns a stop or a call for help. These wait for no model. */
  public Optional<Reading> urgent(String text) {
    Words words = new Words(text);
    Optional<Intent> stop = StopWords.in(text, words);
    if (stop.isEmpty()) {
      return Optional.of(Reading.of(Intent.HELP, Nuance.PLAIN))
          .filter(_ -> Commands.isEmergency(words));
    }
    if (Commands.isEmergency(words) || HELP_TOO.matcher(words.plain()).find()) {
      return Optional.of(Reading.of(Intent.STOP, Nuance.EMERGENCY));
    }
    return Optional.of(
        StopWords.isForGood(words)
            ? Reading.refusing(stop.get(), Nuance.CANCEL, dropped(words))
            : Reading.of(stop.get(), Nuance.PLAIN));
  }

  /** Reads any other utterance: as a hint for the learned models, or in their place. */
  public Reading read(String text) {
    Words words = new Words(text);
    String said = words.plain();
    List<String> dropped = dropped(words);
    Matcher also = ALSO.matcher(said);
    Matcher swap = SWAP.matcher(said);
    if (swap.find()
        && names.isKnown(List.of(swap.group(1)))
        && names.isKnown(List.of(swap.group(3)))) {
      return new Reading(
          Intent.FIND,
          Nuance.REPLACE,
          List.of(Mention.plain(swap.group(2), swap.group(3))),
          Reading.Joining.ALL,
          List.of(swap.group(1)),
          null,
          true);
    } else if (!dropped.isEmpty()) {
      return Reading.refusing(Intent.NO, Nuance.DROP, dropped);
    } else if (REJECT.matcher(said).find()) {
      return Reading.of(Intent.NO, Nuance.REJECT);
    } else if (LEAD.matcher(said).find()) {
      return Reading.of(Intent.YES, Nuance.LEAD);
    } else if (TOUR.matcher(said).find()) {
      return Reading.of(Intent.GOTO, Nuance.TOUR);
    }
    Optional<Reading> things =
        also.find()
            ? new ThingRequest(new Words("find " + also.group(1)), names)
                .read()
                .map(more -> Reading.of(Intent.FIND, Nuance.ADD, more.mentions(), more.joining()))
            : new ThingRequest(words, names).read();
    return things.orElseGet(() -> Reading.of(Commands.in(words), Nuance.PLAIN));
  }

  private List<String> dropped(Words words) {
    Matcher drop = DROP.matcher(words.plain());
    return drop.find()
        ? new NounPhrases(new Words(drop.group(1)), names)
            .list().stream().filter(Mention::known).map(Mention::label).toList()
        : List.of();
  }
}
