package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.stepping.SteppingRobot;

/** What a conversation adds to a request, in whole searches by the stepping robot. */
class CorrectedSearchTest {
  private static final String COUCH = "{\"label\": \"couch\", \"at\": [3, 3.5], \"facing\": 270}";
  private static final String TOILET =
      "{\"label\": \"toilet\", \"at\": [8.5, 3.4], \"facing\": 180}";
  private static final String CHAIRS =
      """
      {"label": "chair", "at": [3, 2.8], "facing": 180, "colour": "red"},
      {"label": "chair", "at": [5, 0.6], "facing": 180, "colour": "blue"}
      """;

  @TempDir Path folder;
  private final List<TargetResult> missing = new ArrayList<>();

  private List<TargetResult> finds(String things, boolean ordered, Target... targets)
      throws IOException {
    Home home = Flats.with(folder, "open", things);
    var request =
        new Request(
            "", Intent.FIND, List.of(targets), false, null, ordered, Nuance.PLAIN, List.of(), null);
    var search = new SteppedSearch(request, Flats.LANGUAGE.commonsense(), Strategies.DEFAULT, 1);
    var robot = new SteppingRobot(home, home.start(), Perception.PERFECT, 1);
    List<TargetResult> finds = new ArrayList<>();
    while (robot.steps() < 3000) {
      SteppedSearch.Turn turn = search.next(robot.look());
      if (turn.step() != null) {
        robot.take(turn.step());
      } else if (turn.decision() instanceof Decision.Found found) {
        finds.add(found.result());
      } else {
        missing.addAll(((Decision.Finished) turn.decision()).missing());
        return finds;
      }
    }
    throw new AssertionError("the search did not end");
  }

  private static Target any(String name) {
    return Target.any(Flats.LANGUAGE.profileOf(name));
  }

  private static Target chair(List<String> without, List<Point3> ruledOut) {
    return new Target(
        "chair", "a chair", List.of(), null, null, any("chair").profile(), without, ruledOut);
  }

  @Test
  void aGivenOrderIsKeptEvenPastAThingThatIsNotThere() throws IOException {
    assertThat(finds(COUCH + "," + TOILET, true, any("toilet"), any("bed"), any("couch")))
        .extracting(TargetResult::label)
        .containsExactly("toilet", "couch");
    assertThat(missing).extracting(TargetResult::label).containsExactly("bed");
  }

  @Test
  void anInstanceOrAColourThatWasTurnedDownIsPassedOver() throws IOException {
    Point3 first = finds(CHAIRS, false, any("chair")).getFirst().position();
    assertThat(first.x()).isCloseTo(3, within(0.4));

    assertThat(finds(CHAIRS, false, chair(List.of(), List.of(first))).getFirst().position().x())
        .isCloseTo(5, within(0.4));
    assertThat(finds(CHAIRS, false, chair(List.of("red"), List.of())).getFirst().position().x())
        .isCloseTo(5, within(0.4));
    assertThat(finds(CHAIRS, false, chair(List.of("blue"), List.of(first)))).isEmpty();
  }
}
