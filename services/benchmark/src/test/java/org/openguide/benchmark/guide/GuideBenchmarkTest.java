package org.openguide.benchmark.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.KobukiBase;
import org.openguide.simulator.truth.ReachableFloor;

class GuideBenchmarkTest {
  private static final Home STUDIO = Homes.open("studio", null);

  @Test
  void leadsThroughTheOfficeWithinTheLimitsAndRepeatsExactly(@TempDir Path folder)
      throws IOException {
    GuideScores scores =
        new GuideBenchmark(2, _ -> {})
            .run(new GuideSettings("office", null, 0, 0, 2, Set.of(0, 1), 1), folder);
    assertThat(scores.arrivalRate()).isEqualTo(1);
    assertThat(scores.obstacles()).isEqualTo(1);
    assertThat(scores.robotContacts() + scores.personContacts()).isZero();
    assertThat(scores.maxSpeed()).isBetween(0.3, 0.4);
    assertThat(scores.maxAcceleration()).isBetween(0.1, 0.2);
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("Turning", "Doorway ahead.", "data:image/png");

    Path again = folder.resolve("again");
    new GuideBenchmark(1, _ -> {})
        .run(new GuideSettings("office", null, 0, 0, 9, Set.of(1), 1), again);
    assertThat(Files.readAllLines(again.resolve("walks.jsonl")))
        .containsExactly(Files.readAllLines(folder.resolve("walks.jsonl")).get(1));
  }

  @Test
  void theRefereeSeesAPersonSwungIntoAWallThatTheRobotClears() {
    var venue = new Venue(0, STUDIO);
    Point2 nearWall =
        ReachableFloor.ofRobot(STUDIO)
            .cells()
            .mapToObj(ReachableFloor.ofRobot(STUDIO).grid()::centre)
            .filter(place -> Math.abs(venue.clearanceMetres(place) - 0.5) < 0.03)
            .findFirst()
            .orElseThrow();
    var referee = new Referee();
    for (int step = 0; step < 63; step++) {
      Pose2 pose = Pose2.at(nearWall, 0.1 * step);
      var person = new Companion(pose);
      referee.watch(
          new KobukiBase.State(step * 200_000_000L, pose, pose, 0, 0.5, 0, 0, 0),
          person,
          venue,
          false);
    }
    assertThat(referee.stiffArm.contacts).isPositive();
  }

  @Test
  void aPairThatFacesIntoACornerIsFreedByComingRound() {
    var venue = new Venue(0, STUDIO);
    var random = new SplittableRandom(1);
    var trip = new Venue.Trip(new Pose2(6.68, 1.18, -0.2), new Point2(1.6, 2.6));
    WalkResult walk = new WalkRun(0, venue, DepthCamera.survey(STUDIO, random), trip, random).run();

    assertThat(walk.comeRounds()).as("%s", walk).isEqualTo(1);
    assertThat(String.join(" ", walk.spoken()))
        .containsSubsequence("Let go", "The handle is at", "Take the handle");
    assertThat(walk.arrived()).as("%s", walk).isTrue();
    assertThat(walk.robotContacts() + walk.personContacts()).isZero();
  }
}
