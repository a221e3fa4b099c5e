package org.openguide.launcher.bench.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.openguide.api.FrontDoor;
import org.openguide.simulator.load.Homes;

/** A small fleet, watched as an operator would watch it. */
class FleetRunTest {
  private static final String TOKEN = "0123456789abcdef".repeat(2);
  private static final Pattern METRIC =
      Pattern.compile("\\b(openguide|http|jvm|process|logback)_\\w+");

  @Test
  void percentileIsByNearestRankAndRoundsUp() {
    var timings = new Timings();
    assertThat(timings.millisAt(99)).isNull();
    LongStream.rangeClosed(1, 200).forEach(millis -> timings.add(millis * 1_000_000 - 1));
    assertThat(List.of(timings.millisAt(50), timings.millisAt(99), timings.millisAt(100)))
        .containsExactly(100L, 198L, 200L);
  }

  @Test
  void aTrendShowsTheWarmUpAndMeasuresOnlyWhatFollowsIt() {
    List<FleetRun.Sample> samples =
        LongStream.rangeClosed(1, 60)
            .mapToObj(
                minute ->
                    new FleetRun.Sample(
                        minute,
                        0,
                        0,
                        null,
                        1,
                        Math.min(10 * minute, 200),
                        (int) (2 * minute),
                        null))
            .toList();
    assertThat(Trend.of(samples, FleetRun.Sample::heapMegabytes))
        .isEqualTo(new Trend(10, 200, 200, 200, 0));
    assertThat(Trend.of(samples, sample -> (long) sample.threads()))
        .isEqualTo(new Trend(2, 60, 120, 120, 120));
    assertThat(Trend.of(samples, FleetRun.Sample::nativeMegabytes)).isNull();
  }

  @Test
  void robotsSearchWhileWatchersProbesAndPrometheusLookOn() throws Exception {
    System.setProperty("openguide.metrics.token", TOKEN);
    try (var run = new FleetRun()) {
      FrontDoor door = run.open(Homes.open("studio", null), 2, 3);
      FleetRun.Report report = run.measure(Duration.ofSeconds(2), _ -> {});

      assertThat(report.faults()).isZero();
      assertThat(report.events()).isGreaterThanOrEqualTo(3);
      assertThat(report.framesDropped()).isLessThan(1);
      assertThat(report.heapMegabytes()).isPositive();

      URI server = door.address();
      assertThat(get(server.resolve("health/ready"), "none").body())
          .isEqualTo("{\"ready\":true}\n");
      assertThat(get(server.resolve("health/live"), "none").statusCode()).isEqualTo(200);
      assertThat(get(server.resolve("metrics"), BenchServer.token(door, "copy-1")).statusCode())
          .isEqualTo(401);
      String page = get(server.resolve("metrics"), TOKEN).body();
      assertThat(page)
          .contains(
              "openguide_robot_connected{home=\"copy-2\",robot=\"robot\",simulated=\"true\"} 1.0")
          .contains("openguide_database_up 1.0")
          .containsPattern("openguide_frames_mapped_total [1-9]")
          .containsPattern("openguide_searches_(open|seconds_count)\\S+ [1-9]")
          .containsPattern(
              "http_server_requests_seconds_bucket.*uri=\"/api/v1/searches\",le=\"0.1\"");
      for (String file : List.of("dashboard.json", "alerts.yml")) {
        assertThat(
                metricsIn(
                    Files.readString(
                        Path.of(
                            System.getProperty("openguide.checkout"), "infra/monitoring", file))))
            .isNotEmpty()
            .isSubsetOf(metricsIn(page));
      }
    } finally {
      System.clearProperty("openguide.metrics.token");
    }
  }

  private static List<String> metricsIn(String text) {
    return METRIC.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  private static HttpResponse<String> get(URI page, String token) throws Exception {
    try (HttpClient http = HomeClient.newHttp()) {
      return http.send(
          HttpRequest.newBuilder(page).header("Authorization", "Bearer " + token).build(),
          HttpResponse.BodyHandlers.ofString());
    }
  }
}
