package org.openguide.benchmark.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.drift.DriftCorrector;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.NoisyOdometry;

class DriftTest {
  private static final Home STUDIO = Homes.open("studio", null);

  private final SimulatedCamera camera = new SimulatedCamera(STUDIO, Perception.PERFECT, 1);
  private final DriftCorrector corrector = new DriftCorrector();
  private long nanos;

  private Pose2 corrected(Pose2 truth, Pose2 reported) {
    nanos += 200_000_000;
    Transform3 error = Transform3.of(reported).after(Transform3.of(truth).inverse());
    return corrector.correct(camera.capture(truth, nanos).movedBy(error)).robot();
  }

  @Test
  void tenTurnsDriftTwentyDegreesAndAreCorrectedToWithinTwo() {
    var odometry = new NoisyOdometry(STUDIO.start(), 1, new SplittableRandom(1));
    Pose2 truth = STUDIO.start();
    Pose2 reported = truth;
    Pose2 corrected = corrected(truth, reported);
    for (int step = 0; step < 300; step++) {
      truth = truth.turned(Math.PI / 15);
      reported = odometry.after(0, Math.PI / 15);
      corrected = corrected(truth, reported);
    }
    assertThat(Math.toDegrees(Angles.between(reported.yawRadians(), truth.yawRadians())))
        .isGreaterThan(19);
    assertThat(Math.toDegrees(Angles.between(corrected.yawRadians(), truth.yawRadians())))
        .isLessThan(2);
    assertThat(corrected.position().distanceTo(truth.position())).isLessThan(0.05);
  }

  /** After a stall, late frames come in a burst, with poses that were guessed a little wrong. */
  @ParameterizedTest
  @CsvSource({"0.01,2", "-0.02,3", "0.05,10", "-0.07,1"})
  void aBurstOfFramesIsNoJump(double errorRadians, long apartMillis) {
    for (int step = 0; step < 60; step++) {
      Pose2 truth = STUDIO.start().turned(0.15 * step);
      assertThat(corrected(truth, truth).isNear(truth, 0.1, 0.08)).as("step %d", step).isTrue();
      if (step == 45) {
        nanos -= 200_000_000 - apartMillis * 1_000_000;
        corrected(truth, truth.turned(errorRadians));
      }
    }
  }

  @Test
  void aJoltThatTheWallsBearOutIsNoJump() {
    for (int step = 0; step < 40; step++) {
      Pose2 truth = STUDIO.start().turned(0.4 * Math.min(step, 50 - step));
      assertThat(corrected(truth, truth).isNear(truth, 0.1, 0.08)).as("step %d", step).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5,0", "-3,2", "0,0.6"})
  void aJumpOfTheMapFrameLeavesTheRobotWhereItIs(double metres, double radians) {
    Transform3 jump = Transform3.of(new Pose2(metres, 0, radians));
    for (int step = 0; step < 45; step++) {
      Pose2 truth = STUDIO.start().turned(0.15 * step);
      Pose2 corrected = corrected(truth, step < 20 ? truth : truth.movedBy(jump));
      assertThat(corrected.position().distanceTo(truth.position())).isLessThan(0.1);
      assertThat(Angles.between(corrected.yawRadians(), truth.yawRadians())).isLessThan(0.05);
    }
  }
}
