package org.openguide.nlu.rules;

import java.util.List;
import java.util.Optional;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.nlu.commonsense.Profiles;
import org.openguide.nlu.commonsense.ThingTable;

/** Turns an utterance into a request. Safe to call from several threads. */
public final class Rules {
  /** Each target costs the map a layer, and the listener some patience. */
  private static final int MOST_TARGETS = 12;

  private final ThingTable table;
  private final Profiles profiles;

  public Rules(ThingTable table, Profiles profiles) {
    this.table = table;
    this.profiles = profiles;
  }

  public Request understand(String text) {
    Words words = new Words(text);
    return StopWords.in(words)
        .or(() -> Commands.isEmergency(words) ? Optional.of(Intent.HELP) : Optional.empty())
        .map(intent -> plain(text, intent))
        .or(() -> new ThingRequest(words, table).read().map(reading -> request(text, reading)))
        .orElseGet(() -> plain(text, Commands.in(words)));
  }

  private static Request plain(String text, Intent intent) {
    return new Request(text, intent, List.of(), false, null);
  }

  private Request request(String text, ThingRequest.Reading reading) {
    List<Mention> mentions = reading.mentions();
    if (mentions.isEmpty() || mentions.size() > MOST_TARGETS) {
      String question =
          mentions.isEmpty()
              ? "What shall I look for?"
              : "I can look for " + MOST_TARGETS + " things at a time. Which come first?";
      return new Request(text, reading.intent(), List.of(), false, question);
    }
    return new Request(text, reading.intent(), targets(mentions), reading.anyOf(), null);
  }

  private List<Target> targets(List<Mention> mentions) {
    return mentions.stream()
        .map(
            m ->
                new Target(
                    m.label(),
                    m.phrase(),
                    m.attributes(),
                    m.landmark(),
                    m.room(),
                    m.isRoom() ? Profiles.vague(m.label()) : profiles.of(m.label())))
        .toList();
  }
}
