package org.openguide.api.history;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Event;
import org.openguide.api.searches.Search;
import org.openguide.contracts.search.SearchState;

/**
 * How searching has gone. Walks to a known place, tours and searches still under way do not count.
 */
record Statistics(
    boolean simulated,
    @Schema(description = "Oldest first, empty ones too") List<Week> weeks,
    List<LostThing> mostLost) {
  private static final int MOST_THINGS = 10;

  record Week(
      @Schema(description = "Its Monday") LocalDate start,
      int searches,
      int found,
      int cancelled,
      @Schema(description = "Of the searches that found all they were asked for")
          @Nullable Double medianSeconds) {}

  record LostThing(@Schema(example = "keys") String label, int searches, int found) {}

  static LocalDate mondayOf(Instant time, ZoneId zone) {
    return LocalDate.ofInstant(time, zone).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
  }

  static Statistics of(
      List<Search> all, LocalDate firstMonday, int weeks, ZoneId zone, boolean simulated) {
    List<Search> counted =
        all.stream()
            .filter(
                search ->
                    search.kind().equals(Search.LOOKING)
                        && !search.targets().isEmpty()
                        && search.endedAt() != null)
            .toList();
    Map<LocalDate, List<Search>> byMonday =
        counted.stream()
            .collect(Collectors.groupingBy(search -> mondayOf(search.startedAt(), zone)));
    return new Statistics(
        simulated,
        IntStream.range(0, weeks)
            .mapToObj(firstMonday::plusWeeks)
            .map(monday -> week(monday, byMonday.getOrDefault(monday, List.of())))
            .toList(),
        mostLost(counted));
  }

  private static Week week(LocalDate monday, List<Search> searches) {
    long[] millis =
        endedAs(SearchState.FOUND, searches)
            .flatMap(search -> search.duration().stream())
            .mapToLong(Duration::toMillis)
            .sorted()
            .toArray();
    return new Week(
        monday,
        searches.size(),
        millis.length,
        (int) endedAs(SearchState.CANCELLED, searches).count(),
        millis.length == 0
            ? null
            : (millis[(millis.length - 1) / 2] + millis[millis.length / 2]) / 2000.0);
  }

  private static Stream<Search> endedAs(SearchState state, List<Search> searches) {
    return searches.stream().filter(search -> search.state().equals(Event.nameOf(state)));
  }

  /** Where any of several things would do, as for "something to drink", none of them was lost. */
  private static List<LostThing> mostLost(List<Search> searches) {
    return searches.stream()
        .filter(search -> !search.anyOf())
        .flatMap(search -> search.targets().stream())
        .collect(Collectors.groupingBy(Search.Sought::label))
        .entrySet()
        .stream()
        .map(
            thing ->
                new LostThing(
                    thing.getKey(),
                    thing.getValue().size(),
                    (int) thing.getValue().stream().filter(Search.Sought::found).count()))
        .sorted(
            Comparator.comparingInt(LostThing::searches).reversed().thenComparing(LostThing::label))
        .limit(MOST_THINGS)
        .toList();
  }
}
