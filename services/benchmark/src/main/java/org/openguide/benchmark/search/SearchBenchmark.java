package org.openguide.benchmark.search;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.simulator.home.TargetClasses;

/** Runs strategies through the same episodes. docs/benchmarks.md gives the protocol. */
public final class SearchBenchmark {
  private final AgentFactory agents;
  private final Workers workers;

  /** The figures do not depend on the number of threads. */
  public SearchBenchmark(AgentFactory agents, int threads, Consumer<String> progress) {
    this.agents = agents;
    workers = new Workers(threads, progress);
  }

  /** Writes the report too, if a folder is given. */
  public SearchScores run(SearchSettings settings, @Nullable Path reportFolder) {
    // A misspelt strategy or a folder that cannot be written should not cost a whole run.
    settings
        .strategies()
        .forEach(strategy -> agents.create(strategy, TargetClasses.SMALL.subList(0, 2), 0));
    ReportFolder report = reportFolder == null ? null : new ReportFolder(reportFolder);
    Episodes episodes = Episodes.draw(settings, workers);
    List<EpisodeResult> results = new ArrayList<>();
    List<StrategyScore> strategies = new ArrayList<>();
    for (String strategy : settings.strategies()) {
      List<EpisodeResult> own =
          workers.map(
              strategy, episodes.all(), episode -> play(episode, strategy, settings, report));
      results.addAll(own);
      strategies.add(StrategyScore.of(strategy, own));
    }
    SearchScores scores = SearchScores.of(settings, episodes.surveys(), strategies);
    if (report != null) {
      report.finish(settings, scores, results);
    }
    return scores;
  }

  private EpisodeResult play(
      Episode episode, String strategy, SearchSettings settings, @Nullable ReportFolder report) {
    Agent agent = agents.create(strategy, episode.targets(), episode.agentSeed());
    EpisodeRun run = new EpisodeRun(episode, strategy, agent, settings.perception());
    EpisodeResult result = run.run();
    if (report != null) {
      report.addEpisode(result);
    }
    if (report != null && (!result.succeeded() || !settings.only().isEmpty())) {
      Optional<BufferedImage> own =
          result.cause() == Cause.CRASHED || result.cause() == Cause.UNKNOWN_CLASS
              ? Optional.empty()
              : agent.picture();
      report.addMap(
          result, EpisodeMap.draw(episode.survey().home(), result, run.path(), own.orElse(null)));
    }
    return result;
  }
}
