package org.openguide.api.talk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;

/** Makes a whole request from a correction and what is being sought. */
final class Revisions {
  /** The "it" of "come to think of it" names nothing. */
  private static final Pattern ONE =
      Pattern.compile("(?i)(?<!\\b(think of|sure of|about|damn|at) )\\b(it|its|one)\\b");

  private static final Pattern SEVERAL = Pattern.compile("(?i)\\b(they|them|those|these|ones)\\b");

  private Revisions() {}

  /** "Also my phone", and "I meant the bowl". With nothing to change, they are plain requests. */
  static Request joined(Request said, Optional<Request> open, boolean offered) {
    if (open.isEmpty() || open.get().targets().isEmpty()) {
      return offered && said.nuance() == Nuance.ADD
          ? revised(said, said, said.targets())
          : afresh(said, Intent.FIND);
    }
    List<Target> kept = new ArrayList<>(things(open.get()));
    if (said.nuance() == Nuance.REPLACE
        && !kept.removeIf(target -> refuses(said, target) || isAmong(target, said.targets()))) {
      // "Just the mug" wants nothing else, and "I meant the bowl" takes back the last thing.
      kept.subList(open.get().anyOf() ? 0 : Math.max(0, kept.size() - 1), kept.size()).clear();
    }
    if (said.nuance() == Nuance.REPLACE
        && said.text().matches("(?is).*\\b(just|only)\\b.*")
        && said.refused().isEmpty()) {
      kept.clear();
    }
    kept.removeIf(
        target ->
            said.targets().stream().anyMatch(other -> other.phrase().equals(target.phrase())));
    if (kept.isEmpty()) {
      return revised(said, said, said.targets());
    }
    // A search wants all of its targets or any, so of alternatives only the best can join others.
    List<Target> all =
        Stream.concat(
                kept.stream().limit(open.get().anyOf() ? 1 : kept.size()),
                said.targets().stream().limit(said.anyOf() ? 1 : Request.MOST_TARGETS))
            .toList();
    return new Request(
        said.text(),
        Intent.FIND,
        all.subList(Math.max(0, all.size() - Request.MOST_TARGETS), all.size()),
        false,
        null,
        open.get().ordered(),
        said.nuance(),
        labels(said, all),
        null);
  }

  /**
   * "Forget the mug". Returns nothing if no such thing is sought or scouted.
   *
   * @param scouted found already, with the offer to lead still to come. If nothing else is left
   *     they are sought again, which is quick and ends with that offer.
   */
  static Optional<Request> dropped(Request said, Request open, List<Target> scouted) {
    List<Target> rest = new ArrayList<>(things(open));
    List<Target> found = new ArrayList<>(scouted);
    if (said.refused().isEmpty() && !rest.isEmpty()) {
      rest.removeLast();
    } else if (!Stream.of(rest, found)
        .map(list -> list.removeIf(target -> refuses(said, target)))
        .toList()
        .contains(true)) {
      return Optional.empty();
    }
    List<String> refused =
        Stream.concat(open.targets().stream(), scouted.stream())
            .filter(target -> !found.contains(target) || rest.isEmpty())
            .map(Target::label)
            .toList();
    return Optional.of(
        new Request(
            said.text(),
            Intent.FIND,
            rest.isEmpty() ? found : rest,
            open.anyOf(),
            null,
            open.ordered(),
            Nuance.DROP,
            refused,
            null));
  }

  /** "That's not it": the thing is sought again, first, without that instance. */
  static Request rejected(Request said, Context.Shown shown, Optional<Request> open) {
    Target was = shown.target();
    Target again = told(was, said.referent(), List.of(shown.position()));
    if (shown.asked().anyOf()) {
      return revised(
          said,
          shown.asked(),
          shown.asked().targets().stream()
              .map(target -> target.equals(was) ? again : target)
              .toList());
    }
    Stream<Target> others =
        open.stream()
            .flatMap(rest -> things(rest).stream())
            .filter(target -> !target.phrase().equals(was.phrase()));
    return revised(said, shown.asked(), Stream.concat(Stream.of(again), others).toList());
  }

  /**
   * "Try the bedroom", "the blue one", "find it": about the search, or else the last thing named.
   */
  static Optional<Request> referred(Request said, Optional<Request> open, Optional<Request> named) {
    Optional<Request> sought = open.filter(request -> !things(request).isEmpty() && saysMore(said));
    return sought
        .or(() -> named)
        .map(
            about -> {
              List<Target> meant = meant(said, about);
              List<Target> targets =
                  about.targets().stream()
                      .filter(target -> sought.isPresent() || meant.contains(target))
                      .map(
                          target ->
                              meant.contains(target)
                                  ? told(target, said.referent(), List.of())
                                  : target)
                      .toList();
              Request revised = revised(said, about, targets);
              return sought.isPresent()
                  ? revised
                  : afresh(revised, said.intent() == Intent.WHERE ? Intent.WHERE : Intent.FIND);
            });
  }

  /** "I put it on the desk". */
  static Request toldOfIt(Request said, Optional<Request> named) {
    return said.withTargets(
        named.filter(_ -> saysMore(said)).stream()
            .flatMap(about -> meant(said, about).stream())
            .map(target -> told(target, said.referent(), List.of()))
            .toList());
  }

  static Request afresh(Request request, Intent intent) {
    return new Request(
        request.text(),
        intent,
        request.targets(),
        request.anyOf(),
        null,
        request.ordered(),
        Nuance.PLAIN,
        List.of(),
        null);
  }

  /** Tells whether it gives a place or an attribute for the thing that it leaves unnamed. */
  static boolean saysMore(Request said) {
    Target it = said.referent();
    return it != null
        && (it.room() != null
            || it.landmark() != null
            || !it.attributes().isEmpty()
            || !it.without().isEmpty());
  }

  static boolean refuses(Request said, Target target) {
    return said.refused().stream().anyMatch(name -> isCalled(target, name));
  }

  static boolean refusesAny(Request said, Request about) {
    return about.targets().stream().anyMatch(target -> refuses(said, target));
  }

  /** "The cup" is the mug, "the key" the keys, and "the glasses" the reading glasses. */
  private static boolean isCalled(Target target, String name) {
    return Stream.of(name, name + "s", name.replaceFirst("s$", ""))
        .anyMatch(
            form -> target.profile().isCalled(form) || (" " + target.label()).endsWith(" " + form));
  }

  private static boolean isAmong(Target target, List<Target> others) {
    return others.stream().anyMatch(other -> isCalled(target, other.label()));
  }

  /** "It" is the last thing named, passing over plurals. With no pronoun, a place is for all. */
  private static List<Target> meant(Request said, Request about) {
    boolean one = ONE.matcher(said.text()).find();
    if (about.anyOf() || (!one && !SEVERAL.matcher(said.text()).find())) {
      return about.targets();
    }
    return about.targets().reversed().stream()
        .filter(target -> target.label().matches(".*[^s]s") != one)
        .findFirst()
        .map(List::of)
        .orElse(one ? List.of(about.targets().getLast()) : about.targets());
  }

  /** A new place or attribute takes the place of the old. What was turned down stays so. */
  private static Target told(Target target, @Nullable Target it, List<Point3> ruledOut) {
    List<String> without = it == null ? List.of() : it.without();
    List<String> attributes =
        it == null || it.attributes().isEmpty() ? target.attributes() : it.attributes();
    Target place = it != null && (it.room() != null || it.landmark() != null) ? it : target;
    List<String> wanted = attributes.stream().filter(word -> !without.contains(word)).toList();
    return new Target(
        target.label(),
        target.phrase(),
        wanted,
        place.landmark(),
        place.room(),
        target.profile(),
        Stream.concat(target.without().stream(), without.stream())
            .filter(word -> !wanted.contains(word))
            .distinct()
            .toList(),
        Stream.concat(target.ruledOut().stream(), ruledOut.stream()).toList());
  }

  private static Request revised(Request said, Request like, List<Target> targets) {
    return new Request(
        said.text(),
        Intent.FIND,
        targets,
        like.anyOf(),
        null,
        like.ordered(),
        said.nuance(),
        labels(said, targets),
        null);
  }

  /** An earlier find does not stand if it was refused, or is to be sought again. */
  private static List<String> labels(Request said, List<Target> sought) {
    return Stream.concat(said.refused().stream(), sought.stream().map(Target::label))
        .distinct()
        .toList();
  }

  private static List<Target> things(Request request) {
    return request.targets().stream()
        .filter(target -> !target.label().equals(target.room()))
        .toList();
  }
}
