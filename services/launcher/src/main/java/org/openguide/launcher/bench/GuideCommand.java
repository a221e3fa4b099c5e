package org.openguide.launcher.bench;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.guide.GuideBenchmark;
import org.openguide.benchmark.guide.GuideScores;
import org.openguide.benchmark.guide.GuideSettings;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide bench guide}. */
@Command(name = "guide", description = "Lead a simulated person through mapped homes.")
final class GuideCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final HomeOptions homes = new HomeOptions();

  @Option(
      names = "--walks",
      paramLabel = "N",
      description = "How many (default: ${DEFAULT-VALUE}).")
  private int walks = 200;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the walks and all noise (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--only",
      paramLabel = "N",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      description = "Run just these walks, numbered from 0.")
  private Set<Integer> only = Set.of();

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write a page with plots and the map of each failed walk.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    HomeOptions.Range range = homes.range();
    var settings =
        new GuideSettings(
            homes.source, homes.assets, range.first(), range.last(), walks, only, seed);
    GuideScores scores =
        new GuideBenchmark(Runtime.getRuntime().availableProcessors(), options::note)
            .run(settings, report);
    scores.inWords().lines().forEach(options::say);
    options.result(scores);
    if (report != null) {
      options.note("The report is " + report.resolve("index.html"));
    }
    return ExitStatus.DONE;
  }
}
