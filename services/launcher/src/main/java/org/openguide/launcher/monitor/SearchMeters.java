package org.openguide.launcher.monitor;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchState;

/** Counts the searches under way, and times those that end. */
final class SearchMeters implements SearchListener {
  private record Open(long sinceNanos, SearchState state) {}

  private final Map<UUID, Open> open = new ConcurrentHashMap<>();
  private final Map<SearchState, Timer> endings = new ConcurrentHashMap<>();

  /** Every series starts at zero, or Prometheus would miss its first rise. */
  void bindTo(MeterRegistry meters) {
    for (SearchState state : SearchState.values()) {
      String word = state.name().toLowerCase(Locale.ROOT);
      if (state.isFinal()) {
        endings.put(
            state,
            Timer.builder("openguide.searches")
                .description("Searches and walks that have ended")
                .tag("outcome", word)
                .serviceLevelObjectives(
                    IntStream.of(10, 30, 60, 120, 300, 600, 1200)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(meters));
      } else {
        Gauge.builder(
                "openguide.searches.open",
                () -> open.values().stream().filter(it -> it.state() == state).count())
            .description("Searches and walks under way")
            .tag("state", word)
            .register(meters);
      }
    }
  }

  @Override
  public void happened(SearchEvent event) {
    long now = System.nanoTime();
    Open before = open.remove(event.searchId());
    long since = before == null ? now : before.sinceNanos();
    Timer ending = endings.get(event.state());
    if (!event.state().isFinal()) {
      open.put(event.searchId(), new Open(since, event.state()));
    } else if (ending != null) {
      ending.record(Duration.ofNanos(now - since));
    }
  }
}
