package org.openguide.simulator.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Angles;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

class KobukiBaseTest {
  private static final long SECOND = 1_000_000_000L;
  private final Home studio = Homes.open("studio", null);

  private static KobukiBase.State drive(KobukiBase base, double forward, double turn, int seconds) {
    for (long now = 0; now < seconds * SECOND; now += SECOND / 4) {
      base.command(forward, turn, now);
    }
    return base.advanceTo(seconds * SECOND);
  }

  @Test
  void keepsToItsTopSpeedAndStopsWhenCommandsCease() {
    var base = new KobukiBase(studio, 0, new SplittableRandom(1), 0);
    assertThat(drive(base, 5, 0, 2).forward()).isEqualTo(0.7);
    assertThat(base.advanceTo(2 * SECOND + SECOND / 3).forward()).isEqualTo(0.7);
    assertThat(base.advanceTo(3 * SECOND).forward()).isZero();
  }

  @Test
  void pressesItsBumperOnWhatItRunsInto() {
    KobukiBase.State state =
        drive(new KobukiBase(studio, 0, new SplittableRandom(1), 0), 0.3, 0, 20);
    assertThat(state.bumper()).isPositive();
    assertThat(state.contacts()).isOne();
    assertThat(state.odometry().position().distanceTo(state.truth().position())).isLessThan(1e-6);
  }

  @Test
  void driftsAboutTwentyDegreesInTenTurns() {
    KobukiBase.State state = drive(new KobukiBase(studio, 1, new SplittableRandom(1), 0), 0, 1, 63);
    assertThat(
            Math.toDegrees(
                Angles.between(state.truth().yawRadians(), state.odometry().yawRadians())))
        .isCloseTo(20, within(1.0));
  }
}
