package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Event;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.search.TargetResult;

/** A search as the API gives it. */
public record Search(
    UUID id,
    @Schema(example = "family-house") String home,
    @Schema(example = "robot") String robot,
    boolean simulated,
    @Schema(example = "find my mug") String text,
    @Schema(allowableValues = {"running", "paused", "found", "gave_up", "cancelled", "failed"})
        String state,
    Instant startedAt,
    @Nullable Instant endedAt,
    boolean anyOf,
    List<Sought> targets,
    @Schema(description = "Empty in a list of searches") List<Event> events,
    @Schema(allowableValues = {LOOKING, LEADING}) String kind,
    @Schema(example = "Dad's phone") @Nullable String askedBy) {
  public static final String LOOKING = "search";

  /** A walk to somewhere known. */
  static final String LEADING = "lead";

  /** One target. It has no description until it is settled. */
  public record Sought(
      @Schema(example = "mug") String label,
      boolean found,
      @Nullable Point3 position,
      @Schema(example = "I found your mug on the kitchen counter.") @Nullable String description) {}

  public Optional<Duration> duration() {
    return Optional.ofNullable(endedAt).map(end -> Duration.between(startedAt, end));
  }

  Search with(List<Event> history) {
    return new Search(
        id, home, robot, simulated, text, state, startedAt, endedAt, anyOf, targets, history, kind,
        askedBy);
  }

  /** Pairs targets with their results. Two mugs take the results for "mug" in turn. */
  static List<Sought> settle(List<String> labels, List<TargetResult> given) {
    List<TargetResult> results = new ArrayList<>(given);
    List<Sought> targets = new ArrayList<>();
    for (String label : labels) {
      Optional<TargetResult> result =
          results.stream().filter(r -> r.label().equals(label)).findFirst();
      result.ifPresent(results::remove);
      targets.add(
          result
              .map(r -> new Sought(label, r.found(), r.position(), r.description()))
              .orElseGet(() -> new Sought(label, false, null, null)));
    }
    return targets;
  }
}
