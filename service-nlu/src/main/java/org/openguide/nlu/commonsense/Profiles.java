package org.openguide.nlu.commonsense;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openguide.contracts.language.ThingProfile;

/** Gives a profile for any name: the table's, or else an estimate. */
public final class Profiles {
  private final ThingTable table;
  private final Function<String, Optional<Estimate>> models;

  /** Takes a source of estimates for unfamiliar names, which may have none. */
  public Profiles(ThingTable table, Function<String, Optional<Estimate>> models) {
    this.table = table;
    this.models = models;
  }

  public ThingProfile of(String spokenName) {
    String name = spokenName.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    return table.find(name).orElseGet(() -> estimate(name));
  }

  /** Returns a profile that says nothing, for a name that is not a thing's. */
  public static ThingProfile vague(String name) {
    return Blends.vague(name);
  }

  private ThingProfile estimate(String name) {
    return byHeadNoun(name)
        .map(head -> Blends.guess(name, head))
        .or(() -> models.apply(name).map(estimate -> Blends.estimated(name, estimate)))
        .orElseGet(() -> Blends.vague(name));
  }

  /** The head of "jar of honey" is "jar"; that of "travel alarm clock" is "alarm clock". */
  private Optional<ThingProfile> byHeadNoun(String name) {
    List<String> words = List.of(name.replaceFirst(" of .*", "").split(" "));
    return IntStream.range(0, words.size())
        .mapToObj(first -> String.join(" ", words.subList(first, words.size())))
        .flatMap(head -> table.find(head).stream())
        .findFirst();
  }
}
