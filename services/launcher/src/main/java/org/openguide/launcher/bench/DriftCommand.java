package org.openguide.launcher.bench;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openguide.benchmark.agent.SearchAgents;
import org.openguide.benchmark.guide.DriftBenchmark;
import org.openguide.benchmark.search.SearchSettings;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide bench drift}. */
@Command(name = "drift", description = "Search with exact, drifting and corrected odometry.")
final class DriftCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final HomeOptions homes = new HomeOptions();

  @Option(
      names = "--episodes",
      paramLabel = "N",
      description = "For each of the three (default: ${DEFAULT-VALUE}).")
  private int episodes = 20;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the episodes and all noise (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Override
  public Integer call() {
    HomeOptions.Range range = homes.range();
    var settings =
        new SearchSettings(
            homes.source,
            homes.assets,
            range.first(),
            range.last(),
            episodes,
            Set.of(),
            List.of(Strategies.DEFAULT),
            seed,
            Perception.MODELLED);
    DriftBenchmark.Scores scores =
        DriftBenchmark.run(
            new SearchAgents(Language.create()),
            settings,
            Runtime.getRuntime().availableProcessors(),
            options::note);
    scores.inWords().lines().forEach(options::say);
    options.result(scores);
    return ExitStatus.DONE;
  }
}
