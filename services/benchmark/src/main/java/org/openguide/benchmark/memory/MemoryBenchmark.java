package org.openguide.benchmark.memory;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.agent.Resident;
import org.openguide.benchmark.search.Cause;
import org.openguide.benchmark.search.Workers;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.LanguageService;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

/** Maps each home once, and runs strategies from there. docs/benchmarks.md gives the protocol. */
public final class MemoryBenchmark {
  /** A draw can be unlucky, as when it hides the thing that is to be put back. */
  private static final int DRAWS_IN_A_HOME = 6;

  /** A task with its searches. */
  record Plan(Task task, List<Errand> errands) {}

  /** All that one task showed. */
  record Outcome(int tourSteps, List<Quiz.Answer> answers, List<SearchResult> searches) {}

  private final LanguageService language;
  private final Workers workers;

  /** The figures do not depend on the number of threads. */
  public MemoryBenchmark(LanguageService language, int threads, Consumer<String> progress) {
    this.language = language;
    workers = new Workers(threads, progress);
  }

  /** Writes the report, and keeps the tours for later runs, where a folder is given. */
  public MemoryScores run(
      MemorySettings settings, @Nullable Path reportFolder, @Nullable Path tourFolder) {
    // A misspelt strategy or a folder that cannot be written should not cost a whole run.
    settings
        .strategies()
        .forEach(
            strategy -> new Resident(language, null).search("cup", null, strategy, Tours.START, 0));
    MemoryReport report = reportFolder == null ? null : new MemoryReport(reportFolder);
    Tours tours = new Tours(language, tourFolder);
    List<Outcome> outcomes =
        workers.map(
            "Touring and searching",
            plans(settings),
            plan -> play(plan, tours.of(plan.task), settings.strategies(), report));
    MemoryScores scores = MemoryScores.of(settings, outcomes);
    if (report != null) {
      report.finish(scores, outcomes);
    }
    return scores;
  }

  /**
   * Deals the tasks round the homes in a shuffled order. A home that is unfit passes its task on.
   */
  List<Plan> plans(MemorySettings settings) {
    List<Integer> order =
        new ArrayList<>(
            IntStream.rangeClosed(settings.firstHome(), settings.lastHome()).boxed().toList());
    Collections.shuffle(order, new SplittableRandom(settings.seed()));
    Map<Integer, Plan> plans = new TreeMap<>();
    List<Integer> left = new ArrayList<>(IntStream.range(0, settings.tasks()).boxed().toList());
    for (int passed = 0; !left.isEmpty(); passed++) {
      if (passed == DRAWS_IN_A_HOME * order.size()) {
        throw new BadInputException(
            "no home in "
                + settings.homes()
                + " has enough carriers on which the robot could find small things");
      }
      int shift = passed;
      Function<Integer, Integer> homeOf = task -> order.get((task + shift) % order.size());
      Map<Integer, Home> homes =
          Homes.read(
              settings.homes(),
              left.stream().map(homeOf).collect(Collectors.toSet()),
              settings.assets());
      Function<Integer, Optional<Plan>> draw =
          number ->
              Task.draw(
                      number,
                      homeOf.apply(number),
                      Objects.requireNonNull(homes.get(homeOf.apply(number))),
                      settings.seed() + shift / order.size())
                  .map(task -> new Plan(task, Errand.draw(task, settings.protocol())))
                  .filter(plan -> !plan.errands.isEmpty());
      workers.map("Drawing tasks", left, draw).stream()
          .flatMap(Optional::stream)
          .forEach(plan -> plans.put(plan.task.number(), plan));
      left.removeIf(plans::containsKey);
    }
    return List.copyOf(plans.values());
  }

  Outcome play(
      Plan plan, Tours.Toured toured, List<String> strategies, @Nullable MemoryReport report) {
    Task task = plan.task;
    List<SearchResult> searches = new ArrayList<>();
    for (String strategy : strategies) {
      Resident resident = new Resident(language, toured.learnt());
      RandomGenerator seeds = task.random("agent");
      Instant now = Tours.START;
      Pose2 pose = task.dock();
      for (int position = 0; position < plan.errands.size(); position++) {
        Errand errand = plan.errands.get(position);
        if (errand.isNewDay()) {
          now = now.plus(Duration.ofDays(1));
          pose = task.dock();
        }
        String colour = errand.byColour() ? errand.thing().colour().spoken() : null;
        ErrandRun run =
            new ErrandRun(
                task,
                errand,
                resident.search(errand.thing().label(), colour, strategy, now, seeds.nextLong()),
                pose);
        SearchResult result = run.run(strategy, position);
        searches.add(result);
        if (report != null && !result.succeeded() && result.cause() != Cause.CRASHED) {
          report.addMap(result, run.picture());
        }
        now = now.plusSeconds(result.steps() + 1L);
        pose = run.end();
      }
    }
    return new Outcome(
        toured.steps(),
        Quiz.take(
            task, new Resident(language, toured.learnt()), Tours.START.plusSeconds(toured.steps())),
        searches);
  }
}
