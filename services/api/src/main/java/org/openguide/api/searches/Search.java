package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Event;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.search.TargetResult;

/** A search as the API gives it. */
record Search(
    UUID id,
    String home,
    String robot,
    boolean simulated,
    String text,
    @Schema(allowableValues = {"running", "paused", "found", "gave_up", "cancelled", "failed"})
        String state,
    Instant startedAt,
    @Nullable Instant endedAt,
    boolean anyOf,
    List<Sought> targets,
    List<Event> events) {

  /** One target. It has no description until it is settled. */
  record Sought(
      String label, boolean found, @Nullable Point3 position, @Nullable String description) {}

  Search with(List<Event> history) {
    List<Sought> settled = settle(targets.stream().map(Sought::label).toList(), history);
    return new Search(
        id, home, robot, simulated, text, state, startedAt, endedAt, anyOf, settled, history);
  }

  /** Pairs targets with their results. Two mugs take the results for "mug" in turn. */
  static List<Sought> settle(List<String> labels, List<Event> events) {
    List<TargetResult> results =
        new ArrayList<>(
            events.stream().flatMap(event -> Stream.ofNullable(event.result())).toList());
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
