package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.search.TargetResult;
import org.openguide.mapping.HomeMap;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.stepping.SteppingRobot;
import org.openguide.simulator.truth.FindJudge;

/** Whole searches by the stepping robot, judged against the simulator's truth. */
class SearchingTest {
  private static final String COUCH = "{\"label\": \"couch\", \"at\": [3, 3.5], \"facing\": 270}";
  private static final String TOILET =
      "{\"label\": \"toilet\", \"at\": [8.5, 3.4], \"facing\": 180}";

  private record Outcome(
      List<Decision.Found> finds, List<TargetResult> missing, List<Point2> path) {}

  @TempDir Path folder;

  private static Outcome search(Home home, String words, String strategy, Perception perception) {
    SteppedSearch search =
        new SteppedSearch(
            Flats.LANGUAGE.understand(words), Flats.LANGUAGE.commonsense(), strategy, 1);
    SteppingRobot robot = new SteppingRobot(home, home.start(), perception, 1);
    List<Decision.Found> finds = new ArrayList<>();
    while (robot.steps() < 3000) {
      SteppedSearch.Turn turn = search.next(robot.look());
      if (turn.step() != null) {
        assertThat(robot.take(turn.step())).as("the step was not blocked").isTrue();
      } else if (turn.decision() instanceof Decision.Found found) {
        FindJudge.Verdict verdict =
            new FindJudge(home).judge(found.object().label(), robot.pose().position());
        assertThat(verdict)
            .isEqualTo(found.inReach() ? FindJudge.Verdict.RIGHT : FindJudge.Verdict.TOO_FAR);
        finds.add(found);
      } else {
        return new Outcome(finds, ((Decision.Finished) turn.decision()).missing(), robot.path());
      }
    }
    throw new AssertionError("the search did not end");
  }

  private static Outcome search(Home home, String words) {
    return search(home, words, Strategies.DEFAULT, Perception.PERFECT);
  }

  static Stream<String> guidedStrategies() {
    return Strategies.names().stream().filter(name -> !name.equals("random"));
  }

  @ParameterizedTest
  @MethodSource("guidedStrategies")
  void everyStrategyFindsThingsInTwoRooms(String strategy) throws IOException {
    Outcome outcome =
        search(
            Flats.with(folder, "open", COUCH + "," + TOILET),
            "find the toilet and the sofa",
            strategy,
            Perception.PERFECT);

    assertThat(outcome.finds)
        .extracting(found -> found.target().label())
        .containsExactlyInAnyOrder("toilet", "sofa");
    assertThat(outcome.missing).isEmpty();
  }

  @Test
  void aRandomWalkGoesToWhatItSees() throws IOException {
    assertThat(
            search(
                    Flats.with(folder, "open", COUCH),
                    "find the couch",
                    "random",
                    Perception.PERFECT)
                .finds)
        .hasSize(1);
  }

  @Test
  void smallThingsAreFoundWithTheModelledDetectorTheSameWayTwice() {
    Home studio = Homes.open("studio", null);

    Outcome outcome =
        search(studio, "find my mug and the laptop", Strategies.DEFAULT, Perception.MODELLED);

    assertThat(outcome.finds).hasSize(2);
    assertThat(
            search(studio, "find my mug and the laptop", Strategies.DEFAULT, Perception.MODELLED)
                .path)
        .isEqualTo(outcome.path);
  }

  @Test
  void aChairThatBacksOnToAWallIsNotClaimedFromBehindIt() throws IOException {
    Home home =
        Flats.with(folder, "open", "{\"label\": \"chair\", \"at\": [6.32, 3], \"facing\": 0}");
    HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense());
    Request request = Flats.LANGUAGE.understand("find the chair");
    Search search = new Search(request, Flats.LANGUAGE.commonsense(), "frontier", 1);
    map.track(request.targets());
    var camera = new SimulatedCamera(home, Perception.PERFECT, 1);
    for (Pose2 pose :
        List.of(
            new Pose2(8.6, 3.2, Math.PI),
            new Pose2(8, 2, 2.6),
            new Pose2(3, 3, 0),
            new Pose2(5.65, 3, 0))) {
      map.add(camera.capture(pose, 0));
    }

    assertThat(map.view().orElseThrow().objects()).anyMatch(seen -> seen.isBelievedToBe("chair"));
    assertThat(search.next(map.view().orElseThrow())).isInstanceOf(Decision.Drive.class);
  }

  @Test
  void anAbsentThingEndsTheSearchWithWhereItLooked() throws IOException {
    Outcome outcome = search(Flats.with(folder, "open", COUCH + "," + TOILET), "find my laptop");

    assertThat(outcome.missing)
        .singleElement()
        .satisfies(
            laptop ->
                assertThat(laptop.description())
                    .startsWith("I didn't find your laptop. I looked in")
                    .contains("the living room", "the bathroom"));
  }

  @Test
  void aClosedDoorIsReportedAndTheOtherTargetStillFound() throws IOException {
    Outcome outcome =
        search(Flats.with(folder, "closed", COUCH + "," + TOILET), "find the toilet and the couch");

    assertThat(outcome.finds).hasSize(1);
    assertThat(outcome.missing)
        .singleElement()
        .satisfies(toilet -> assertThat(toilet.description()).contains("behind a closed door"));
  }

  @Test
  void aThingOutOfReachIsPointedOutAsThat() throws IOException {
    String bed =
        """
        {"label": "bed", "at": [4.9, 1.1], "facing": 180, "size": [2, 2, 0.8], "holds": [{"label": "laptop", "at": [5.4, 0.5]}]}
        """;

    Outcome outcome = search(Flats.with(folder, "closed", bed), "find the laptop");

    assertThat(outcome.finds)
        .singleElement()
        .satisfies(
            laptop -> {
              assertThat(laptop.inReach()).isFalse();
              assertThat(laptop.result().description()).contains("on the bed", "out of reach");
            });
  }

  @Test
  void aTallChestOfDrawersIsNoWallBeforeWhatStandsOnIt() throws IOException {
    String dresser =
        """
        {"label": "dresser", "at": [4, 3.65], "facing": 270, "size": [1.2, 0.6, 1.3], "holds": [{"label": "bottle", "at": [4, 3.65]}]}
        """;

    Outcome outcome = search(Flats.with(folder, "closed", dresser), "find the bottle");

    assertThat(outcome.finds).singleElement().matches(Decision.Found::inReach);
  }

  @Test
  void theRobotSqueezesAlongABedToWhatLiesAtItsFarEnd() throws IOException {
    String bed =
        """
        {"label": "bed", "at": [4.9, 1.5], "facing": 180, "size": [2, 2, 0.8], "holds": [{"label": "laptop", "at": [5.3, 0.9]}]}
        """;

    Outcome outcome = search(Flats.with(folder, "closed", bed), "find the laptop");

    assertThat(outcome.finds).singleElement().matches(Decision.Found::inReach);
  }

  @Test
  void oneOfSeveralIsEnoughWhenAnyWillDo() throws IOException {
    Outcome outcome = search(Flats.with(folder, "open", COUCH), "find a chair or a couch");

    assertThat(outcome.finds).hasSize(1);
    assertThat(outcome.missing).isEmpty();
  }

  @Test
  void aGeneralWordIsAnsweredByAnyOfItsKinds() throws IOException {
    Home home =
        Flats.with(
            folder, "closed", "{\"label\": \"dining table\", \"at\": [4, 3.3], \"facing\": 270}");

    assertThat(search(home, "find a table").finds).hasSize(1);
  }
}
