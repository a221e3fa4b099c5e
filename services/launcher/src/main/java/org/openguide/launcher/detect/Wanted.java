package org.openguide.launcher.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TaughtThing;

/** The things named by {@code --for}: those that some model can see, and the names of the rest. */
record Wanted(List<Target> targets, List<String> unseeable) {
  static Wanted of(String names, String home, Vocabulary vocabulary, LanguageService language) {
    Set<String> taught =
        vocabulary.taught().apply(home).stream()
            .map(TaughtThing::label)
            .collect(Collectors.toSet());
    List<Target> targets = new ArrayList<>();
    List<String> unseeable = new ArrayList<>();
    for (Target target : named(names, taught, language)) {
      if (vocabulary.canName(home, target)) {
        targets.add(vocabulary.resolve(home, target));
      } else {
        unseeable.add(target.label());
      }
    }
    return new Wanted(targets, unseeable);
  }

  static List<Target> named(String names, Set<String> taught, LanguageService language) {
    // A taught name may hold a separator itself: "my salt and pepper mill".
    List<String> phrases =
        Stream.of(names.toLowerCase(Locale.ROOT))
            .flatMap(text -> split(text, "[,;]", taught))
            .flatMap(text -> split(text, "\\band\\b", taught))
            .map(text -> text.strip().replaceAll("\\s+", " "))
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    if (phrases.isEmpty()) {
      throw new BadInputException("--for names nothing; try --for \"cup, remote\"");
    }
    return phrases.stream()
        .map(
            phrase -> {
              String name = phrase.replaceFirst("^(an?|the|my) ", "");
              return new Target(name, phrase, List.of(), null, null, language.profileOf(name));
            })
        .toList();
  }

  boolean includes(String label) {
    return targets.stream().anyMatch(target -> target.profile().isCalled(label));
  }

  boolean isAllAmong(Set<String> labels) {
    return unseeable.isEmpty()
        && targets.stream()
            .allMatch(target -> labels.stream().anyMatch(target.profile()::isCalled));
  }

  private static Stream<String> split(String text, String separator, Set<String> taught) {
    return taught.contains(TaughtThing.labelOf(text))
        ? Stream.of(text)
        : Stream.of(text.split(separator, -1));
  }
}
