package org.openguide.simulator.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Segment;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.stepping.SteppingRobot;
import org.openguide.simulator.truth.FindJudge.Verdict;

class TruthTest {
  private static final Home HOUSE = Homes.open(Homes.DEFAULT, null);
  private static final Obstacles OBSTACLES = new Obstacles(HOUSE, Body.ROBOT_HEIGHT_METRES);

  @Property(seed = "1", tries = 300)
  void aSweptDiscTouchesWhatItWouldTouchOnTheWay(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Point2 from = new Point2(random.nextDouble(12.5), random.nextDouble(11));
    Segment way = new Segment(from, from.moved(random.nextDouble(7), 1));
    double least =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> OBSTACLES.clearanceMetres(way.at(i / 200.0)))
            .min()
            .orElseThrow();

    assertThat(OBSTACLES.blocks(way.from(), way.to(), least + 0.001)).isTrue();
    assertThat(OBSTACLES.blocks(way.from(), way.to(), least - 0.003)).isFalse();
  }

  @Test
  void whatPassesOverTheRobotHitsAPerson() {
    Box beam = Box.at(HOUSE.start(), 1, 1, 1.5, 1.7);
    Home home =
        HOUSE.with(
            Thing.of(
                HOUSE.unusedId(),
                "beam",
                Colour.GREY,
                Shape.BLOCK,
                beam,
                List.of(),
                Thing.NO_CARRIER));

    assertThat(new Obstacles(home, Body.ROBOT_HEIGHT_METRES).touches(home.start().position(), 0.18))
        .isFalse();
    assertThat(
            new Obstacles(home, Body.PERSON_HEIGHT_METRES).touches(home.start().position(), 0.18))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "couch, 2.2, 3.1, RIGHT",
    "couch, 2.2, 2.95, TOO_FAR",
    "couch, 1.5, 5.3, WALL_BETWEEN",
    "couch, 9, 3, WRONG_LABEL",
    "door, 0.8, 5.9, RIGHT",
    "counter, 10.2, 1.8, TOO_FAR"
  })
  void findsAreJudgedByFootprintAndWalls(String label, double x, double y, Verdict verdict) {
    assertThat(new FindJudge(HOUSE).judge(label, new Point2(x, y))).isEqualTo(verdict);
  }

  @Test
  void aLedPersonFitsIntoEveryRoomOfTheFamilyHouse() {
    ReachableFloor floor =
        new ReachableFloor(HOUSE, Body.PERSON_RADIUS_METRES + 0.25, Body.PERSON_HEIGHT_METRES);

    assertThat(
            floor
                .cells()
                .mapToObj(floor.grid()::centre)
                .flatMap(spot -> HOUSE.roomAt(spot).stream())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(HOUSE.rooms());
  }

  @Test
  void aBlockedStepMovesNothingAndCounts() {
    SteppingRobot robot =
        new SteppingRobot(HOUSE, new Pose2(0.6, 5.9, Math.PI), Perception.PERFECT, 1);

    assertThat(robot.take(Step.FORWARD)).isTrue();
    assertThat(robot.take(Step.FORWARD)).isFalse();
    assertThat(robot.pose().x()).isCloseTo(0.35, within(1e-9));
    assertThat(List.of(robot.steps(), robot.blockedSteps())).containsExactly(2, 1);
    assertThat(robot.pathMetres()).isEqualTo(0.25);
  }

  @Test
  void aMovedThingIsFoundAtItsNewPlaceOnly() {
    Thing keys = HOUSE.thingsCalled("keys").getFirst();
    FindJudge judge =
        new FindJudge(HOUSE.with(keys.movedTo(new Point3(9, 3, 0), Thing.NO_CARRIER)));

    assertThat(judge.judge("keys", new Point2(9, 2.5))).isEqualTo(Verdict.RIGHT);
    assertThat(judge.judge("keys", new Point2(2.3, 6))).isEqualTo(Verdict.WRONG_LABEL);
    assertThat(HOUSE.without(keys.id()).thingsCalled("keys")).isEmpty();
  }
}
