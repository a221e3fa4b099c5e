package org.openguide.contracts.language;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An utterance, understood.
 *
 * @param anyOf whether one of the targets is enough
 * @param question what to ask back before acting, when unsure
 * @param ordered whether the targets are to be found in turn
 * @param refused labels that the person turned down: "mug" in "forget the mug", and "suitcase" in
 *     "that's not a suitcase, it's a couch"
 * @param referent what was said of a thing that was not named: "it's in the bedroom", "not the red
 *     one". Its label is "it".
 */
public record Request(
    String text,
    Intent intent,
    List<Target> targets,
    boolean anyOf,
    @Nullable String question,
    boolean ordered,
    Nuance nuance,
    List<String> refused,
    @Nullable Target referent) {
  /** Each target costs the map a layer, and the listener some patience. */
  public static final int MOST_TARGETS = 12;

  public Request {
    targets = List.copyOf(targets);
    refused = List.copyOf(refused);
  }

  public Request(
      String text, Intent intent, List<Target> targets, boolean anyOf, @Nullable String question) {
    this(text, intent, targets, anyOf, question, false, Nuance.PLAIN, List.of(), null);
  }

  /** Returns a request that names nothing. */
  public static Request of(String text, Intent intent, Nuance nuance) {
    return new Request(text, intent, List.of(), false, null, false, nuance, List.of(), null);
  }

  public Request withTargets(List<Target> others) {
    return new Request(text, intent, others, anyOf, question, ordered, nuance, refused, referent);
  }

  public Request withQuestion(@Nullable String other) {
    return new Request(text, intent, targets, anyOf, other, ordered, nuance, refused, referent);
  }

  /** Returns the targets as the guide says them: "your keys and the mug". */
  public String things() {
    return targets.stream()
        .map(target -> ("my".equals(target.owner()) ? "your " : "the ") + target.label())
        .collect(Collectors.joining(anyOf ? " or " : " and "));
  }

  /** Tells whether it changes the search before it, whose other finds still stand. */
  public boolean revises() {
    return Set.of(Nuance.ADD, Nuance.REPLACE, Nuance.DROP, Nuance.REJECT, Nuance.REFER)
        .contains(nuance);
  }

  /** Tells whether acting on it may set the robot off on a search or a walk. */
  public boolean startsMotion() {
    boolean sends = intent == Intent.FIND || intent == Intent.WHERE || intent == Intent.GOTO;
    return sends && question == null && (!targets.isEmpty() || nuance == Nuance.TOUR);
  }
}
