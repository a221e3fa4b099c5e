package org.openguide.benchmark.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * One strategy's figures.
 *
 * @param progress the mean share of an episode's targets that were found
 * @param falseFindRate the share of episodes that ended in a wrong find
 * @param collisions the mean number of blocked steps in an episode
 * @param intervals by the name of the figure
 * @param failures how many episodes failed, by cause
 */
public record StrategyScore(
    String name,
    int episodes,
    double successRate,
    double mspl,
    double progress,
    double falseFindRate,
    double collisions,
    double meanSteps,
    Map<String, Interval> intervals,
    Map<String, Integer> failures) {

  static StrategyScore of(String name, List<EpisodeResult> results) {
    int episodes = results.size();
    int successes = count(results, EpisodeResult::succeeded);
    int wrongFinds =
        count(results, result -> result.cause() != null && result.cause().isWrongFind());
    double[] weighted = results.stream().mapToDouble(EpisodeResult::weightedSuccess).toArray();
    double[] shares = results.stream().mapToDouble(EpisodeResult::shareFound).toArray();
    double[] blocked = results.stream().mapToDouble(EpisodeResult::blockedSteps).toArray();
    double[] steps = results.stream().mapToDouble(EpisodeResult::steps).toArray();
    Map<String, Interval> intervals = new LinkedHashMap<>();
    intervals.put("successRate", Interval.ofRate(successes, episodes));
    intervals.put("mspl", Interval.ofMean(weighted, 1));
    intervals.put("progress", Interval.ofMean(shares, 1));
    intervals.put("falseFindRate", Interval.ofRate(wrongFinds, episodes));
    intervals.put("collisions", Interval.ofMean(blocked, EpisodeRun.STEP_LIMIT));
    intervals.put("meanSteps", Interval.ofMean(steps, EpisodeRun.STEP_LIMIT));
    Map<String, Integer> failures = new LinkedHashMap<>();
    for (Cause cause : Cause.values()) {
      failures.put(cause.key(), count(results, result -> result.cause() == cause));
    }
    return new StrategyScore(
        name,
        episodes,
        (double) successes / episodes,
        mean(weighted),
        mean(shares),
        (double) wrongFinds / episodes,
        mean(blocked),
        mean(steps),
        intervals,
        failures);
  }

  Interval interval(String figure) {
    return Objects.requireNonNull(intervals.get(figure));
  }

  int failuresBy(Cause cause) {
    return failures.getOrDefault(cause.key(), 0);
  }

  private static int count(List<EpisodeResult> results, Predicate<EpisodeResult> test) {
    return (int) results.stream().filter(test).count();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
