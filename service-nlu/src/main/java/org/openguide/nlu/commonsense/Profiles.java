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
  private final Function<String, List<ThingProfile>> similarKinds;

  /** Takes a source of the kinds nearest in meaning to a name, which may know of none. */
  public Profiles(ThingTable table, Function<String, List<ThingProfile>> similarKinds) {
    this.table = table;
    this.similarKinds = similarKinds;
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
    List<ThingProfile> similar =
        byHeadNoun(name).map(List::of).orElseGet(() -> similarKinds.apply(name));
    return similar.isEmpty() ? Blends.vague(name) : Blends.guess(name, similar);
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
