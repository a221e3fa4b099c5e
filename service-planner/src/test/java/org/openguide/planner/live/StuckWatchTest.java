package org.openguide.planner.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Pose2;

class StuckWatchTest {
  private static final long SECOND = 1_000_000_000L;

  private static List<Integer> watch(
      int seconds, boolean blocked, double metresPerSecond, double radiansPerSecond) {
    var watch = new StuckWatch();
    return IntStream.rangeClosed(0, seconds)
        .mapToObj(
            t ->
                watch.check(
                    new Pose2(t * metresPerSecond, 0, t * radiansPerSecond), blocked, t * SECOND))
        .filter(times -> times > 0)
        .toList();
  }

  @Test
  void countsTriesAtOnePlaceSoonerWhenSomethingBlocksTheWay() {
    assertThat(watch(6, true, 0, 0)).containsExactly(1, 2, 3);
    assertThat(watch(6, false, 0, 0)).containsExactly(1);
  }

  @Test
  void allowsCrawlingAndALookRoundButNotEndlessTurning() {
    assertThat(watch(60, false, 0.05, 0)).isEmpty();
    assertThat(watch(20, false, 0, 0.4)).isEmpty();
    assertThat(watch(40, false, 0, 0.4)).containsExactly(1);
  }
}
