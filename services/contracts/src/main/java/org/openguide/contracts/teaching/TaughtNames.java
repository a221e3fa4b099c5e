package org.openguide.contracts.teaching;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;

/** Decides when a request means a taught thing rather than any thing of its kind. */
public final class TaughtNames {
  private TaughtNames() {}

  /**
   * Returns the target with a profile that only the taught things it means answer to. A target that
   * means any of its kind keeps its profile, and the taught things of that kind answer to it too.
   *
   * @param kindIsVisible whether some model can recognise the kind itself
   */
  public static Target resolve(Target target, List<TaughtThing> taught, boolean kindIsVisible) {
    Naming asked = Naming.of(target.phrase());
    List<Naming> names = taught.stream().map(thing -> Naming.of(thing.name())).toList();
    List<Naming> fitting = names.stream().filter(name -> fits(name, asked, target)).toList();
    List<Naming> exact = fitting.stream().filter(name -> sameWords(name, asked)).toList();
    List<Naming> meant = exact.isEmpty() || asked.isIndefinite() ? fitting : exact;
    if (meant.isEmpty()) {
      return target;
    }
    boolean namedAsTaught =
        !asked.isIndefinite()
            && exact.stream().anyMatch(name -> name.owner().isEmpty() || name.words().size() > 1);
    List<String> labels = meant.stream().map(Naming::label).toList();
    ThingProfile kind = target.profile();
    if (kindIsVisible && asked.owner().isEmpty() && !namedAsTaught) {
      List<String> synonyms =
          Stream.concat(kind.synonyms().stream(), labels.stream()).distinct().toList();
      return with(
          target, target.attributes(), renamed(kind, kind.name(), synonyms, kind.lookAlikes()));
    }
    List<String> unchecked =
        target.attributes().stream()
            .filter(attribute -> !meant.stream().allMatch(name -> vouchesFor(name, attribute)))
            .toList();
    return with(target, unchecked, only(labels, kind));
  }

  /** Returns the target, in its own words, with a profile that only this thing answers to. */
  public static Target narrowed(Target target, TaughtThing thing) {
    return with(target, target.attributes(), only(List.of(thing.label()), target.profile()));
  }

  /** Returns the name of the kind that a resolved profile stands for. */
  public static String kindOf(ThingProfile profile) {
    return TaughtThing.isLabel(profile.name()) && !profile.lookAlikes().isEmpty()
        ? profile.lookAlikes().getFirst()
        : profile.name();
  }

  private static ThingProfile only(List<String> labels, ThingProfile kind) {
    // From afar it is taken for any of its kind, which is reason to look closer.
    List<String> lookAlikes =
        Stream.concat(Stream.of(kind.name()), kind.lookAlikes().stream()).distinct().toList();
    return renamed(kind, labels.getFirst(), labels.subList(1, labels.size()), lookAlikes);
  }

  private static boolean fits(Naming name, Naming asked, Target target) {
    if (!asked.owner().isEmpty() && !asked.owner().equals(name.ownerOrSpeaker())) {
      return false;
    }
    if (sameWords(name, asked)) {
      return true;
    }
    if (asked.words().isEmpty() || name.words().isEmpty()) {
      return false;
    }
    boolean sameHead = asked.stems().getLast().equals(name.stems().getLast());
    int kindWords = sameHead ? 1 : wordsOfKind(name, target.profile());
    if (kindWords == 0) {
      return false;
    }
    // "My car keys" are not "my house keys", nor "my keys". A colour is left for the map to check.
    List<String> own = name.stems().subList(0, name.words().size() - kindWords);
    List<String> attributes = Naming.of(String.join(" ", target.attributes())).stems();
    int askedKindWords = sameHead ? 1 : Math.max(1, wordsOfKind(asked, target.profile()));
    return asked.stems().subList(0, asked.words().size() - askedKindWords).stream()
        .allMatch(word -> own.contains(word) || (own.isEmpty() && attributes.contains(word)));
  }

  /** Returns how many of the last words are a name for the kind, or 0. */
  private static int wordsOfKind(Naming name, ThingProfile kind) {
    int count = name.words().size();
    return IntStream.range(0, count)
        .filter(first -> kind.isCalled(String.join(" ", name.words().subList(first, count))))
        .map(first -> count - first)
        .findFirst()
        .orElse(0);
  }

  /** Speech recognisers join and split words as they please. */
  private static boolean sameWords(Naming first, Naming second) {
    return first.stems().equals(second.stems())
        || String.join("", first.words()).equals(String.join("", second.words()));
  }

  private static boolean vouchesFor(Naming name, String attribute) {
    Naming asked = Naming.of(attribute);
    return asked.words().equals(List.of(name.ownerOrSpeaker()))
        || name.stems().containsAll(asked.stems());
  }

  private static Target with(Target target, List<String> attributes, ThingProfile profile) {
    return new Target(
        target.label(),
        target.phrase(),
        attributes,
        target.landmark(),
        target.room(),
        profile,
        target.without(),
        target.ruledOut());
  }

  private static ThingProfile renamed(
      ThingProfile kind, String name, List<String> synonyms, List<String> lookAlikes) {
    return new ThingProfile(
        name,
        synonyms,
        lookAlikes,
        kind.length(),
        kind.height(),
        kind.elevation(),
        kind.isCarrier(),
        kind.roomOdds(),
        kind.carriers(),
        kind.neighbours());
  }
}
