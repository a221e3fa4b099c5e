package org.openguide.launcher.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.memory.MemoryBenchmark;
import org.openguide.benchmark.memory.MemoryScores;
import org.openguide.benchmark.memory.MemorySettings;
import org.openguide.benchmark.memory.Protocol;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import org.openguide.planner.search.Strategies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide bench memory}. */
@Command(
    name = "memory",
    description = "Compare strategies in simulated homes that the robot has mapped before.")
final class MemoryCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final HomeOptions homes = new HomeOptions();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "How many (default: 40, or 12 with --habits).")
  private @Nullable Integer tasks;

  @Option(
      names = "--strategies",
      paramLabel = "NAME",
      split = ",",
      description = "The strategies to run (default: openguide).")
  private List<String> strategies = List.of(Strategies.DEFAULT);

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the tasks and all noise (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--unseen",
      description = "Ask for a thing of a class that the robot has never seen.")
  private boolean unseen;

  @Option(
      names = "--habits",
      description = "Move one thing 20 times, mostly to three favourite carriers.")
  private boolean habits;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write a page with plots and the map of each failed search.")
  private @Nullable Path report;

  @Option(
      names = "--tours",
      paramLabel = "DIR",
      description = "Keep each tour here, and use those that an earlier run kept.")
  private @Nullable Path tours;

  @Override
  public Integer call() {
    if (unseen && habits) {
      throw new BadInputException("--unseen and --habits are separate runs: give one of them");
    }
    Protocol protocol = unseen ? Protocol.UNSEEN : habits ? Protocol.HABITS : Protocol.MOVED;
    HomeOptions.Range range = homes.range();
    MemorySettings settings =
        new MemorySettings(
            homes.source,
            homes.assets,
            range.first(),
            range.last(),
            protocol,
            tasks == null ? protocol.usualTasks() : tasks,
            SearchCommand.tidied(strategies),
            seed);
    MemoryScores scores =
        new MemoryBenchmark(
                Language.create(), Runtime.getRuntime().availableProcessors(), options::note)
            .run(settings, report, tours);
    scores.inWords().lines().forEach(options::say);
    options.result(scores);
    if (report != null) {
      options.note("The report is " + report.resolve("index.html"));
    }
    return ExitStatus.DONE;
  }
}
