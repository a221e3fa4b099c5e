package org.openguide.launcher.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.agent.NeuralAgents;
import org.openguide.benchmark.agent.SearchAgents;
import org.openguide.benchmark.search.AgentFactory;
import org.openguide.benchmark.search.SearchBenchmark;
import org.openguide.benchmark.search.SearchScores;
import org.openguide.benchmark.search.SearchSettings;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.network.Network;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import org.openguide.simulator.camera.Perception;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide bench search}. */
@Command(name = "search", description = "Compare search strategies in simulated homes.")
final class SearchCommand implements Callable<Integer> {

  private final Supplier<AgentFactory> agents;

  @Mixin private CommonOptions options = new CommonOptions();

  @Mixin private HomeOptions homes = new HomeOptions();

  @Option(
      names = "--episodes",
      paramLabel = "N",
      description = "Episodes for each strategy (default: ${DEFAULT-VALUE}).")
  private int episodes = 120;

  @Option(
      names = "--strategies",
      paramLabel = "NAME",
      split = ",",
      description = "The strategies to run (default: openguide).")
  private List<String> strategies = List.of("openguide");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the episodes and all noise (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--perception",
      paramLabel = "P",
      description = "modelled (the default), perfect, or neural for the real models.")
  private Perception perception = Perception.MODELLED;

  @Option(
      names = "--only",
      paramLabel = "N",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "Run just these episodes, numbered from 0.")
  private Set<Integer> only = Set.of();

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write a page with plots and the map of each failed episode.")
  private @Nullable Path report;

  SearchCommand() {
    this(() -> new SearchAgents(Language.create()));
  }

  SearchCommand(Supplier<AgentFactory> agents) {
    this.agents = agents;
  }

  @Override
  public Integer call() {
    SearchSettings settings = settings();
    SearchScores scores =
        perception == Perception.NEURAL ? runOnPixels(settings) : run(agents.get(), settings);
    scores.inWords().lines().forEach(options::say);
    options.result(scores);
    if (report != null) {
      options.note("The report is " + report.resolve("index.html"));
    }
    return ExitStatus.DONE;
  }

  static List<String> tidied(List<String> names) {
    return names.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private SearchScores run(AgentFactory players, SearchSettings settings) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new SearchBenchmark(players, cores, options::note).run(settings, report);
  }

  private SearchScores runOnPixels(SearchSettings settings) {
    options.note(perception.statement());
    Network.setThreadsForEachRun(1);
    try (Eyes eyes = Eyes.open(ModelStore.standard(), options.dataFolder(), options::note)) {
      eyes.warmUp(NeuralAgents.HOME);
      return run(
          new NeuralAgents(agents.get(), Language.create(), eyes, eyes.vocabulary()), settings);
    } finally {
      Network.setThreadsForEachRun(0);
    }
  }

  private SearchSettings settings() {
    HomeOptions.Range range = homes.range();
    return new SearchSettings(
        homes.source,
        homes.assets,
        range.first(),
        range.last(),
        episodes,
        only,
        tidied(strategies),
        seed,
        perception);
  }
}
