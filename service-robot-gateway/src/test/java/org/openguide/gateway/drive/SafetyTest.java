package org.openguide.gateway.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.drive.Corridor.Block;

class SafetyTest {
  private static void assertNeedsAPerson(Corridor world, Halt reason) {
    assertThat(world.last().isZero()).isTrue();
    assertThat(world.pilot.status().stoppedBecause()).isEqualTo(reason.spoken());
    world.silent.clear();
    world.base = BaseSensors.CLEAR;
    world.everyPixel = null;
    world.frozen = false;
    world.blocks.clear();
    world.pilot.connected(true);
    Pose2 stoppedAt = world.pose;
    assertThat(world.run(1).pose).isEqualTo(stoppedAt);
    world.pilot.resume(world.now);
    assertThat(world.run(0.05).last().forward()).isBetween(0.001, 0.0101);
  }

  @ParameterizedTest
  @CsvSource({
    "odometry,0.55,ODOMETRY_STALE",
    "sensors,0.55,SENSORS_STALE",
    "camera,0.55,DEPTH_STALE",
    "planner,1.05,PLANNER_SILENT",
    "wheels,1.55,WHEELS",
    "handle,0.55,HANDLE_RELEASED",
    "phone,2.05,PHONE_LOST"
  })
  void silenceStopsALeadingRobotInTime(String source, double seconds, Halt reason) {
    var world = new Corridor(true).run(2);
    assertThat(world.last().forward()).isPositive();
    world.silent.add(source);
    assertNeedsAPerson(world.run(seconds), reason);
  }

  @ParameterizedTest
  @CsvSource({
    "odometry,0.55,ODOMETRY_STALE",
    "sensors,0.55,SENSORS_STALE",
    "camera,0.55,DEPTH_STALE",
    "planner,1.05,PLANNER_SILENT"
  })
  void aloneTooTheShortestSilenceThatStopsItNeedsAPerson(
      String source, double seconds, Halt reason) {
    var world = new Corridor(false).run(2);
    world.silent.add(source);
    assertNeedsAPerson(world.run(seconds), reason);
  }

  @Test
  void beforeItSetsOffAloneItWaitsBrieflyForTheCamera() {
    var late = new Corridor(false);
    late.silent.add("camera");
    assertThat(late.run(1).sent).allMatch(Velocity::isZero);
    late.silent.clear();
    assertThat(late.run(1).last().forward()).isPositive();
    var dead = new Corridor(false);
    dead.silent.add("camera");
    dead.run(1.6).silent.clear();
    assertThat(dead.run(1).sent).allMatch(Velocity::isZero);
    assertThat(dead.pilot.status().stoppedBecause()).isEqualTo(Halt.DEPTH_STALE.spoken());
  }

  @ParameterizedTest
  @EnumSource(names = {"BUMPER", "CLIFF", "WHEEL_DROP", "BUTTON", "BATTERY"})
  void aHazardOfTheBaseStopsItAtOnce(Halt hazard) {
    var world = new Corridor(true).run(2);
    world.base =
        new BaseSensors(
            hazard == Halt.BUMPER,
            hazard == Halt.CLIFF,
            hazard == Halt.WHEEL_DROP,
            hazard == Halt.BUTTON,
            hazard == Halt.BATTERY);
    assertNeedsAPerson(world.run(0.05), hazard);
  }

  @Test
  void aWordACutLinkAndABrokenRouteEachStopIt() {
    var world = new Corridor(false).run(1);
    world.pilot.stop(Halt.ASKED);
    assertNeedsAPerson(world.run(0.05), Halt.ASKED);
    world.pilot.connected(false);
    assertNeedsAPerson(world.run(0.05), Halt.LINK_LOST);
    world.pilot.follow(Route.turnTo(Double.NaN), world.now);
    assertNeedsAPerson(world.run(0.05), Halt.BAD_COMMAND);
  }

  @Test
  void odometryThatLeapsStopsIt() {
    var world = new Corridor(false).run(6);
    world.pose = new Pose2(0, 0, 0);
    assertNeedsAPerson(world.run(0.15), Halt.ODOMETRY_STALE);
  }

  @Test
  void afterBeingCarriedItTrustsNoFloorAndDoesNotBackOff() {
    var world = new Corridor(false).run(14);
    world.base = new BaseSensors(true, false, false, false, false);
    world.run(0.1).base = new BaseSensors(false, false, true, false, false);
    world.run(0.1).base = BaseSensors.CLEAR;
    world.run(0.2).sent.clear();
    world.pilot.resume(world.now);
    assertThat(world.run(4).sent).allMatch(each -> each.forward() >= 0 && each.forward() < 0.151);
    assertThat(world.last().forward()).isPositive();
  }

  @Test
  void comingToRestIsNotASilentPlanner() {
    var world = new Corridor(true).run(14);
    world.silent.add("planner");
    world.run(0.8).pilot.rest();
    assertThat(world.run(3).pilot.status().halt()).isNull();
    assertThat(world.last().isZero()).isTrue();
  }

  @Test
  void afterARestartARouteAloneMovesNothing() {
    var pilot = new Pilot(true);
    pilot.follow(Route.turnTo(1), 0);
    assertThat(pilot.status().halt()).isEqualTo(Halt.RESTARTED);
  }

  @ParameterizedTest
  @CsvSource({"true,NaN,DEPTH_BLANK", "false,0,DEPTH_BLANK", "true,-Infinity,TOO_CLOSE"})
  void blindnessStopsIt(boolean leading, float pixel, Halt reason) {
    var world = new Corridor(leading).run(2);
    world.everyPixel = pixel;
    assertNeedsAPerson(world.run(0.15), reason);
  }

  @Test
  void aFrozenPictureWithFreshStampsIsStale() {
    var world = new Corridor(true).run(2);
    world.frozen = true;
    assertNeedsAPerson(world.run(0.7), Halt.DEPTH_STALE);
  }

  @Test
  void remembersALowBoxInTheBlindZoneAndAloneOnlyWaits() {
    var world = new Corridor(false);
    world.blocks.add(new Block(3, -1, 0, 3.3, 1, 0.12));
    world.run(30);
    assertThat(world.leastGap).isBetween(0.19, 0.35);
    assertThat(world.pilot.status().halt()).isEqualTo(Halt.OBSTACLE);
    assertThat(world.pilot.status().stoppedBecause()).isNull();
    world.route = new Route(List.of(world.pose.position(), new Point2(1, 0)), null);
    assertThat(world.run(18).pose.x()).isCloseTo(1, within(0.1));
  }

  @Test
  void stopsBeforeThePersonReachesAGapThatOnlyTheRobotFits() {
    var world = new Corridor(true);
    var post = new Block(2, 0.235, 0, 2.3, 1, 2);
    world.blocks.addAll(List.of(post, new Block(2, -1, 0, 2.3, -0.235, 2)));
    Point2 person = Body.personBehind(world.run(30).pose).position();
    assertThat(post.distanceTo(person)).isBetween(Body.PERSON_RADIUS_METRES, 0.4);
    assertThat(world.pilot.status().stoppedBecause()).isEqualTo(Halt.OBSTACLE.spoken());
  }

  @Test
  void goesOnOnceSomebodyHasWalkedAway() {
    var world = new Corridor(false);
    world.blocks.add(new Block(2, -0.5, 0, 2.3, 0.5, 1.7));
    assertThat(world.run(16).pose.x()).isLessThan(1.8);
    world.blocks.clear();
    assertThat(world.run(10).pose.x()).isGreaterThan(2.5);
  }

  @Test
  void passesUnderAShelfAloneButNotWithAPerson() {
    var shelf = new Block(3, -1, 1.3, 3.4, 1, 1.5);
    var alone = new Corridor(false);
    alone.blocks.add(shelf);
    assertThat(alone.run(20).pose.x()).isGreaterThan(4);
    var leading = new Corridor(true);
    leading.blocks.add(shelf);
    assertThat(leading.run(25).leastGap).isGreaterThan(Body.ROBOT_RADIUS_METRES);
    assertThat(leading.leastPersonGap).isGreaterThan(Body.PERSON_RADIUS_METRES);
    assertThat(leading.pilot.status().stoppedBecause()).isEqualTo(Halt.OBSTACLE.spoken());
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "true,true"})
  void stopsShortOfAStairEdgeSeenOnlyInDepth(boolean leading, boolean dark) {
    var world = new Corridor(leading);
    world.blocks.add(new Block(0, 1.5, 0, 9, 1.6, 2.4));
    world.edgeX = 3;
    world.darkBeyondEdge = dark;
    assertThat(world.run(25).pose.x()).isBetween(2.0, 2.8);
    assertThat(world.pilot.status().stoppedBecause()).isEqualTo(Halt.MISSING_FLOOR.spoken());
  }

  @Test
  void crawlsOverTheUnseenFloorAtTheStart() {
    var world = new Corridor(false).run(6);
    assertThat(world.sent).allMatch(each -> each.forward() <= 0.15 + 1e-9);
    assertThat(world.run(8).last().forward()).isCloseTo(0.4, within(1e-6));
  }

  @Test
  void warnsBeforeSpinningAPersonAndNeverSwingsThemIntoAWall() {
    var world = new Corridor(true);
    world.blocks.add(new Block(0.7, -2, 0, 0.8, 2, 2));
    world.route = Route.turnTo(3.1);
    assertThat(world.run(1.9).pose.yawRadians()).isZero();
    assertThat(world.pilot.status().halt()).isEqualTo(Halt.ABOUT_TO_SPIN);
    assertThat(world.run(10).pose.yawRadians()).isBetween(1.0, 2.4);
    assertThat(world.pilot.status().stoppedBecause()).isEqualTo(Halt.OBSTACLE.spoken());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void backsOffABumpOnlyAloneAndOnlyWhenTold(boolean leading) {
    var world = new Corridor(leading).run(2);
    world.base = new BaseSensors(true, false, false, false, false);
    double x = world.run(1).pose.x();
    world.pilot.resume(world.now);
    assertThat(x - world.run(3).pose.x()).isCloseTo(leading ? 0 : 0.08, within(0.015));
    assertThat(world.pilot.status().halt()).isEqualTo(Halt.BUMPER);
  }
}
