package org.openguide.benchmark.guide;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.benchmark.search.AgentFactory;
import org.openguide.benchmark.search.SearchBenchmark;
import org.openguide.benchmark.search.SearchScores;
import org.openguide.benchmark.search.SearchSettings;
import org.openguide.benchmark.search.StrategyScore;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.drift.DriftCorrector;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.robot.NoisyOdometry;

/** Runs the same searches with exact odometry, with drifting odometry, and with drift corrected. */
public final class DriftBenchmark {
  private static final String EXACT = "exact";
  private static final String CORRECTED = "corrected";
  private static final List<String> CONDITIONS = List.of(EXACT, "drifting", CORRECTED);

  /** One condition's figures. The errors are means, over the episodes, of the last pose's. */
  public record Row(
      String name,
      int episodes,
      double successRate,
      double mspl,
      double collisions,
      double errorMetres,
      double errorDegrees) {}

  /** The result of a run, as {@code --json} prints it. */
  public record Scores(List<Row> conditions, long seed, List<String> notes) {
    public String inWords() {
      Stream<String> rows =
          conditions.stream()
              .map(
                  row ->
                      String.format(
                          Locale.ROOT,
                          "%-10s success %3.0f%% of %d, MSPL %.2f, collisions %.1f, ends %.2f m and %.1f degrees off",
                          row.name,
                          100 * row.successRate,
                          row.episodes,
                          row.mspl,
                          row.collisions,
                          row.errorMetres,
                          row.errorDegrees));
      return Stream.concat(rows, notes.stream()).collect(Collectors.joining("\n"));
    }
  }

  /** Stands between the simulator and a search, and changes only the poses. */
  private static final class Drifter implements Agent {
    private final String condition;
    private final Agent search;
    private final long seed;
    private final DriftCorrector corrector = new DriftCorrector();
    private @Nullable NoisyOdometry odometry;
    private Pose2 truth = new Pose2(0, 0, 0);
    private Pose2 believed = truth;

    Drifter(String condition, Agent search, long seed) {
      this.condition = condition;
      this.search = search;
      this.seed = seed;
    }

    @Override
    public Action act(Frame frame) {
      Pose2 now = frame.robot();
      if (odometry == null) {
        odometry = new NoisyOdometry(now, 1, new SplittableRandom(seed));
        truth = now;
      }
      Pose2 reported =
          odometry.after(
              truth.position().distanceTo(now.position()),
              Angles.wrap(now.yawRadians() - truth.yawRadians()));
      truth = now;
      Transform3 camera = Transform3.of(reported).after(SimulatedCamera.STANDARD_MOUNT);
      var drifted =
          new Frame(
              frame.stampNanos(),
              frame.intrinsics(),
              frame.depth(),
              null,
              camera,
              reported,
              frame.detections());
      Frame given =
          condition.equals(EXACT)
              ? frame
              : condition.equals(CORRECTED) ? corrector.correct(drifted) : drifted;
      believed = given.robot();
      return search.act(given);
    }
  }

  private DriftBenchmark() {}

  /** Takes the homes, episodes and seed from the settings. The strategy is the product's own. */
  public static Scores run(
      AgentFactory agents, SearchSettings settings, int threads, Consumer<String> progress) {
    List<Drifter> all = new CopyOnWriteArrayList<>();
    AgentFactory drifting =
        (condition, classes, seed) -> {
          var drifter =
              new Drifter(condition, agents.create(Strategies.DEFAULT, classes, seed), seed);
          all.add(drifter);
          return drifter;
        };
    var three =
        new SearchSettings(
            settings.homes(),
            settings.assets(),
            settings.firstHome(),
            settings.lastHome(),
            settings.episodes(),
            settings.only(),
            CONDITIONS,
            settings.seed(),
            settings.perception());
    SearchScores scores = new SearchBenchmark(drifting, threads, progress).run(three, null);
    return new Scores(
        scores.strategies().stream().map(score -> row(score, all)).toList(),
        settings.seed(),
        List.of(
            "The homes and the odometry's noise are simulated.",
            settings.perception().statement()));
  }

  private static Row row(StrategyScore score, List<Drifter> all) {
    List<Drifter> own =
        all.stream()
            .filter(each -> each.odometry != null && each.condition.equals(score.name()))
            .sorted(Comparator.comparingLong(each -> each.seed))
            .toList();
    return new Row(
        score.name(),
        score.episodes(),
        score.successRate(),
        score.mspl(),
        score.collisions(),
        own.stream()
            .mapToDouble(each -> each.truth.position().distanceTo(each.believed.position()))
            .average()
            .orElse(0),
        Math.toDegrees(
            own.stream()
                .mapToDouble(
                    each -> Angles.between(each.truth.yawRadians(), each.believed.yawRadians()))
                .average()
                .orElse(0)));
  }
}
