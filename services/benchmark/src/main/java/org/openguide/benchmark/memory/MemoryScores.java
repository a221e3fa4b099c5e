package org.openguide.benchmark.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.benchmark.search.Cause;
import org.openguide.benchmark.search.Interval;
import org.openguide.benchmark.search.Table;

/**
 * The figures of a run.
 *
 * @param queryAccuracyByForm for queries by class, by colour and by carrier
 */
public record MemoryScores(
    Protocol protocol,
    int tasks,
    long seed,
    List<Score> strategies,
    double queryAccuracy,
    int queries,
    Map<String, Double> queryAccuracyByForm,
    double meanTourSteps,
    List<String> notes) {

  /**
   * One strategy's figures.
   *
   * @param allFiveRate the share of tasks in which every search succeeded
   * @param pathEfficiency SPL over the successful searches alone
   */
  public record Score(
      String name,
      int searches,
      double successRate,
      double spl,
      List<Double> splByPosition,
      double allFiveRate,
      double pathEfficiency,
      double falseFindRate,
      double meanSteps,
      Map<String, Interval> intervals,
      Map<String, Long> failures) {

    static Score of(String name, List<SearchResult> results) {
      List<SearchResult> won = results.stream().filter(SearchResult::succeeded).toList();
      List<Cause> causes =
          results.stream().flatMap(result -> Stream.ofNullable(result.cause())).toList();
      return new Score(
          name,
          results.size(),
          won.size() / (double) results.size(),
          mean(results, SearchResult::weightedSuccess),
          grouped(results, SearchResult::position).stream()
              .map(same -> mean(same, SearchResult::weightedSuccess))
              .toList(),
          mean(
              grouped(results, SearchResult::task),
              task -> task.stream().allMatch(SearchResult::succeeded) ? 1 : 0),
          mean(won, SearchResult::weightedSuccess),
          causes.stream().filter(Cause::isWrongFind).count() / (double) results.size(),
          mean(results, SearchResult::steps),
          new TreeMap<>(
              Map.of(
                  "successRate", Interval.ofRate(won.size(), results.size()),
                  "spl",
                      Interval.ofMean(
                          results.stream().mapToDouble(SearchResult::weightedSuccess).toArray(),
                          1))),
          causes.stream()
              .collect(Collectors.groupingBy(Cause::key, TreeMap::new, Collectors.counting())));
    }

    Interval interval(String figure) {
      return Objects.requireNonNull(intervals.get(figure));
    }
  }

  static MemoryScores of(MemorySettings settings, List<MemoryBenchmark.Outcome> outcomes) {
    List<Quiz.Answer> answers =
        outcomes.stream().flatMap(outcome -> outcome.answers().stream()).toList();
    Map<String, Double> byForm = new LinkedHashMap<>();
    for (List<Quiz.Answer> same : grouped(answers, answer -> answer.form().name())) {
      byForm.put(
          same.getFirst().form().name().toLowerCase(Locale.ROOT),
          mean(same, answer -> answer.right() ? 1 : 0));
    }
    List<SearchResult> all =
        outcomes.stream().flatMap(outcome -> outcome.searches().stream()).toList();
    return new MemoryScores(
        settings.protocol(),
        outcomes.size(),
        settings.seed(),
        settings.strategies().stream()
            .map(
                name ->
                    Score.of(
                        name,
                        all.stream().filter(result -> result.strategy().equals(name)).toList()))
            .toList(),
        mean(answers, answer -> answer.right() ? 1 : 0),
        answers.size(),
        byForm,
        mean(outcomes, MemoryBenchmark.Outcome::tourSteps),
        List.of(
            "The homes are simulated and the detector is modelled.",
            "These figures are not comparable with the papers'; only ratios within one run are."));
  }

  public String inWords() {
    return tables().stream().map(Table::asText).collect(Collectors.joining("\n"))
        + "\n"
        + String.join("\n", notes);
  }

  List<Table> tables() {
    List<List<String>> figures = new ArrayList<>();
    figures.add(
        List.of(
            "strategy", "success", "SPL", "whole task", "path efficiency", "wrong finds", "steps"));
    for (Score score : strategies) {
      figures.add(
          List.of(
              score.name,
              Table.withInterval(score.successRate, score.interval("successRate")),
              Table.withInterval(score.spl, score.interval("spl")),
              share(score.allFiveRate),
              share(score.pathEfficiency),
              share(score.falseFindRate),
              Long.toString(Math.round(score.meanSteps))));
    }
    List<List<String>> positions = new ArrayList<>(List.of(row("search", Score::name)));
    int count = strategies.getFirst().splByPosition.size();
    IntStream.range(0, count == 1 ? 0 : count)
        .forEach(
            i ->
                positions.add(
                    row(Integer.toString(i + 1), score -> share(score.splByPosition.get(i)))));
    List<List<String>> failures = new ArrayList<>(List.of(row("cause", Score::name)));
    for (Cause cause : Cause.values()) {
      if (strategies.stream().anyMatch(score -> score.failures.containsKey(cause.key()))) {
        failures.add(
            row(cause.words(), score -> score.failures.getOrDefault(cause.key(), 0L).toString()));
      }
    }
    List<List<String>> quiz =
        new ArrayList<>(
            List.of(List.of("query", "right"), List.of("all " + queries, share(queryAccuracy))));
    queryAccuracyByForm.forEach(
        (form, accuracy) -> quiz.add(List.of("by " + form, share(accuracy))));
    return Stream.of(
            new Table(
                "Protocol: "
                    + protocol.key()
                    + ", tasks: "
                    + tasks
                    + ", seed: "
                    + seed
                    + " (95% intervals in brackets)",
                figures),
            new Table("SPL of each search in turn", positions),
            new Table("Failed searches", failures),
            new Table(
                "Answers from memory, after a tour of "
                    + Math.round(meanTourSteps)
                    + " steps on average",
                quiz))
        .filter(table -> table.rows().size() > 1)
        .toList();
  }

  private List<String> row(String heading, Function<Score, String> cell) {
    return Stream.concat(Stream.of(heading), strategies.stream().map(cell)).toList();
  }

  private static String share(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  private static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(0);
  }

  private static <T, K> Collection<List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
