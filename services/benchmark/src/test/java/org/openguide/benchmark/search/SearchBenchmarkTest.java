package org.openguide.benchmark.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.truth.Obstacles;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SearchBenchmarkTest {
  @TempDir Path folder;

  /** Wanders, and believes the first large detection of a target. */
  private static Agent credulous(String strategy, List<String> classes, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<String> wanted = new ArrayList<>(classes);
    return frame -> {
      for (Detection seen : frame.detections()) {
        if (seen.box().width() > 60 && wanted.remove(seen.label())) {
          return new Action.Claim(seen.label());
        }
      }
      return random.nextInt(60) == 0
          ? new Action.GiveUp()
          : new Action.Move(random.nextInt(3) == 0 ? Step.LEFT : Step.FORWARD);
    };
  }

  private static SearchSettings settings(long seed, Set<Integer> only, String... strategies) {
    return new SearchSettings(
        "studio", null, 0, 0, 8, only, List.of(strategies), seed, Perception.MODELLED);
  }

  private List<String> rows(SearchSettings settings, int threads) throws IOException {
    new SearchBenchmark(SearchBenchmarkTest::credulous, threads, _ -> {}).run(settings, folder);
    return Files.readAllLines(folder.resolve("episodes.jsonl"));
  }

  @Test
  void episodesDependOnTheSeedAlone() throws IOException {
    List<String> rows = rows(settings(1, Set.of(), "a"), 1);

    assertThat(rows).hasSize(8).isEqualTo(rows(settings(1, Set.of(), "a"), 3));
    assertThat(rows(settings(2, Set.of(), "a"), 2)).doesNotContainAnyElementsOf(rows);
    assertThat(rows(settings(1, Set.of(5, 2), "b", "a"), 2)).endsWith(rows.get(2), rows.get(5));
    assertThat(folder.resolve("maps").toFile().list())
        .containsExactlyInAnyOrder(
            "episode-2-a.png", "episode-5-a.png", "episode-2-b.png", "episode-5-b.png");
  }

  @Test
  void reportShowsEachFailureAndKeepsNamesAsText() throws IOException {
    List<JsonNode> rows =
        rows(settings(1, Set.of(), "<i>/x"), 2).stream()
            .map(JsonMapper.shared()::readTree)
            .toList();
    String page = Files.readString(folder.resolve("index.html"));

    long failures =
        rows.stream().filter(row -> row.get("outcome").asString().equals("failure")).count();
    assertThat(failures).isPositive();
    assertThat(page.split("data:image/png", -1)).hasSize((int) failures + 1);
    assertThat(page)
        .contains("detector is modelled", "not comparable", "&lt;i&gt;/x")
        .doesNotContain("<i>");
  }

  @Test
  void episodesAskForTwoOrThreeClassesWithASmallOneFromAFreeStart() {
    Survey survey = Survey.of(0, Homes.open(Homes.DEFAULT, null));
    Obstacles obstacles = new Obstacles(survey.home(), Body.ROBOT_HEIGHT_METRES);
    List<Episode> episodes =
        IntStream.range(0, 12).mapToObj(n -> Episode.draw(n, survey, 7)).toList();

    assertThat(episodes.stream().map(episode -> episode.targets().size())).containsOnly(2, 3);
    for (Episode episode : episodes) {
      assertThat(episode.targets())
          .doesNotHaveDuplicates()
          .containsAnyElementsOf(TargetClasses.SMALL);
      assertThat(obstacles.touches(episode.start().position(), Body.ROBOT_RADIUS_METRES)).isFalse();
      assertThat(episode.shortestMetres()).isBetween(0.0, 40.0);
    }
  }

  @Test
  void theFamilyHouseOffersEveryClass() {
    assertThat(Survey.of(0, Homes.open(Homes.DEFAULT, null)).eligible())
        .isEqualTo(TargetClasses.ALL);
  }

  @Test
  void homesWithTooLittleToFindAreNamedAndPassedOver() throws IOException {
    String bare =
        "{\"version\": 1, \"rooms\": [{\"type\": \"hall\", \"corners\": [[0, 0], [3, 3]]}]}";
    Path homes =
        Files.writeString(
            folder.resolve("homes.json"), "[" + bare + "," + EpisodeRunTest.CORRIDOR + "]");
    SearchBenchmark benchmark = new SearchBenchmark(SearchBenchmarkTest::credulous, 2, _ -> {});
    Function<Integer, SearchSettings> upTo =
        last ->
            new SearchSettings(
                homes.toString(), null, 0, last, 4, Set.of(), List.of("a"), 1, Perception.PERFECT);

    SearchScores scores = benchmark.run(upTo.apply(1), null);

    assertThat(scores.homesWithoutEpisodes()).containsExactly(0);
    assertThat(scores.strategies().getFirst().episodes()).isEqualTo(4);
    assertThat(scores.classes()).contains(new SearchScores.ClassCount("apple", 1, 1));
    assertThatThrownBy(() -> benchmark.run(upTo.apply(0), null)).hasMessageContaining("no home in");
  }

  @Test
  void intervalsMatchPublishedValues() {
    Interval rate = Interval.ofRate(81, 263);
    Interval mean = Interval.ofMean(new double[] {1, 2, 3, 4, 5}, 10);

    assertThat(rate.low()).isCloseTo(0.2553, within(1e-4));
    assertThat(rate.high()).isCloseTo(0.3662, within(1e-4));
    assertThat(mean.high()).isCloseTo(3 + 2.776 * Math.sqrt(0.5), within(1e-3));
  }
}
