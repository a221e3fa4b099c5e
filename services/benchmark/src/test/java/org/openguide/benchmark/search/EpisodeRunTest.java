package org.openguide.benchmark.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;

class EpisodeRunTest {
  /**
   * A bottle at one end, a refrigerator with an apple in it at the other, and a locked bathroom.
   */
  static final String CORRIDOR =
      """
      {"version": 1,
       "rooms": [{"type": "hall", "corners": [[0, 0], [10, 2]]}, {"type": "bathroom", "corners": [[0, 2], [4, 4]]}],
       "doors": [{"from": [0.5, 2], "to": [1.5, 2], "kind": "closed"}],
       "things": [
        {"label": "bottle", "at": [0.95, 1.025], "size": [0.1, 0.1, 0.3], "elevation": 0.5},
        {"label": "refrigerator", "at": [9.5, 1.025], "size": [0.8, 0.8, 1.8], "holds": [{"label": "apple", "elevation": 0.8}]},
        {"label": "keys", "at": [6, 0.2], "size": [0.05, 0.03, 0.005], "elevation": 0.87},
        {"label": "toilet", "at": [3, 2.45], "facing": 90}]}
      """;

  private static final List<String> BOTH = List.of("refrigerator", "bottle");
  private static Survey survey;

  @BeforeAll
  static void surveyTheCorridor(@TempDir Path folder) throws IOException {
    survey =
        Survey.of(
            0,
            Homes.open(Files.writeString(folder.resolve("home.json"), CORRIDOR).toString(), null));
  }

  /**
   * Plays f, l and r as steps, capitals as claims and a full stop as giving up, then turns for
   * ever.
   */
  private static EpisodeResult play(Pose2 start, List<String> targets, String script) {
    Iterator<Integer> letters = script.chars().iterator();
    Agent agent =
        _ ->
            switch (letters.hasNext() ? (char) (int) letters.next() : 'l') {
              case 'f' -> new Action.Move(Step.FORWARD);
              case 'l' -> new Action.Move(Step.LEFT);
              case 'B' -> new Action.Claim("bottle");
              case 'R' -> new Action.Claim("refrigerator");
              case 'T' -> new Action.Claim("toilet");
              case '.' -> new Action.GiveUp();
              default -> throw new IllegalStateException("a planted fault");
            };
    return new EpisodeRun(
            new Episode(0, survey, start, targets, 7, 1, 2), "script", agent, Perception.PERFECT)
        .run();
  }

  @Test
  void aClassThatNoModelKnowsIsAFailureOfItsOwn() {
    Agent agent =
        new Agent() {
          @Override
          public Action act(Frame frame) {
            return new Action.Move(Step.LEFT);
          }

          @Override
          public boolean knowsItsTargets() {
            return false;
          }
        };

    EpisodeResult result =
        new EpisodeRun(
                new Episode(0, survey, new Pose2(5, 1, 0), BOTH, 7, 1, 2),
                "script",
                agent,
                Perception.NEURAL)
            .run();

    assertThat(result.cause()).isEqualTo(Cause.UNKNOWN_CLASS);
    assertThat(result.steps()).isZero();
  }

  @Test
  void aNeuralDetectionCountsOnlyOnTheThingItself() {
    var start = new Pose2(7, 1.025, 0);
    for (PixelBox box : List.of(new PixelBox(120, 30, 200, 200), new PixelBox(0, 0, 40, 40))) {
      Agent agent =
          new Agent() {
            @Override
            public Action act(Frame frame) {
              return new Action.GiveUp();
            }

            @Override
            public List<Detection> ownDetections() {
              return List.of(new Detection("refrigerator", 0.9, box, null));
            }
          };

      EpisodeResult result =
          new EpisodeRun(
                  new Episode(0, survey, start, List.of("refrigerator"), 7, 1, 2),
                  "script",
                  agent,
                  Perception.NEURAL)
              .run();

      assertThat(result.cause())
          .isEqualTo(box.left() > 0 ? Cause.GAVE_UP_DETECTED : Cause.GAVE_UP_NEVER_DETECTED);
    }
  }

  @Test
  void whatIsHiddenTinyOrLockedAwayIsNotEligible() {
    assertThat(survey.present())
        .containsExactly("toilet", "refrigerator", "bottle", "keys", "apple");
    assertThat(survey.eligible()).containsExactly("refrigerator", "bottle");
  }

  @Test
  void theShortestWalkTakesTheBetterOrder() {
    // Claims are right up to x = 2 and from x = 8.1 on.
    assertThat(shortestFrom(3.025)).isCloseTo(1.025 + 6.1, within(0.1));
    assertThat(shortestFrom(7.525)).isCloseTo(0.575 + 6.1, within(0.1));
  }

  private static double shortestFrom(double x) {
    int start = survey.floor().grid().cellAt(x, 1.025);
    return ShortestWalk.metres(
        survey.floor(), start, BOTH.stream().map(survey::goalCells).toList());
  }

  @Test
  void scoresFollowFromTheWalks() {
    EpisodeResult won = play(new Pose2(3, 1, Math.PI), BOTH, "fffffBllllll" + "f".repeat(30) + "R");
    EpisodeResult lost = play(new Pose2(1.9, 1, 0), BOTH, "BR");
    StrategyScore score = StrategyScore.of("script", List.of(won, lost));

    assertThat(won.steps()).isEqualTo(43);
    assertThat(won.blockedSteps()).isEqualTo(2);
    assertThat(won.pathMetres()).isEqualTo(8.25);
    assertThat(score.successRate()).isEqualTo(0.5);
    assertThat(score.mspl()).isCloseTo(7 / 8.25 / 2, within(1e-9));
    assertThat(score.progress()).isEqualTo(0.75);
    assertThat(score.falseFindRate()).isEqualTo(0.5);
    assertThat(score.collisions()).isEqualTo(1);
    assertThat(score.meanSteps()).isEqualTo(22.5);
  }

  @ParameterizedTest
  @CsvSource({
    "bottle, B, TOO_FAR",
    "refrigerator, R, WRONG_LABEL",
    "toilet, T, WALL_BETWEEN",
    "bottle, T, WRONG_LABEL",
    "bottle, ., GAVE_UP_NEVER_IN_VIEW",
    "refrigerator, ., GAVE_UP_NEVER_DETECTED",
    "bottle, llllll., GAVE_UP_DETECTED",
    "toilet, l, OUT_OF_STEPS_NEVER_IN_VIEW",
    "bottle, l, OUT_OF_STEPS_DETECTED",
    "bottle, ?, CRASHED"
  })
  void failuresAreToldApart(String target, String script, Cause cause) {
    assertThat(play(new Pose2(2.8, 1.5, 0), List.of(target), script).cause()).isEqualTo(cause);
  }

  @Test
  void theLastClaimMustComeWithinTheLimit() {
    Pose2 beside = new Pose2(1.9, 1, 0);

    assertThat(play(beside, List.of("bottle"), "l".repeat(499) + "B").succeeded()).isTrue();
    assertThat(play(beside, List.of("bottle"), "l".repeat(500) + "B").succeeded()).isFalse();
  }
}
