package org.openguide.gateway.drive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.drive.Corridor.Block;

class FollowingTest {
  @Property(seed = "5", tries = 15)
  void reachesAnyGoalWithinTheLimits(
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double x,
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double y,
      @ForAll @DoubleRange(min = -3, max = 3) double face,
      @ForAll @DoubleRange(min = 0.2, max = 5) double pace,
      @ForAll boolean leading) {
    var world = new Corridor(leading);
    var goal = new Point2(2 + x, y);
    world.route = new Route(List.of(new Point2(0, 0), new Point2(2, 0), goal), face);
    world.pilot.limitSpeed(pace);
    world.run(50);
    assertThat(world.pose.position().distanceTo(goal)).isLessThan(0.1);
    assertThat(Angles.between(world.pose.yawRadians(), face)).isLessThan(0.03);
    Velocity before = Velocity.ZERO;
    for (Velocity now : world.sent) {
      assertThat(now.forward()).isBetween(0.0, Math.min(pace, 0.6) + 1e-9);
      assertThat(Math.abs(now.turn())).isLessThanOrEqualTo((leading ? 0.5 : 0.8) + 1e-9);
      assertThat((now.forward() - before.forward()) / 0.05).isBetween(-0.6001, 0.2001);
      before = now;
    }
  }

  @Property(seed = "5", tries = 15)
  void neverTouchesABoxThatTheRouteRunsThrough(
      @ForAll @DoubleRange(min = -0.7, max = 0.3) double side,
      @ForAll @DoubleRange(min = 0.15, max = 1.7) double height,
      @ForAll boolean leading) {
    var world = new Corridor(leading);
    world.pilot.limitSpeed(0.6);
    world.blocks.add(new Block(3.5, side, 0, 3.9, side + 0.4, height));
    assertThat(world.run(22).leastGap).isGreaterThan(0.18);
    if (leading) {
      assertThat(world.leastPersonGap).isGreaterThan(0.25);
    }
  }

  @Test
  void turnsIntoANarrowDoorOnARouteThatShavesItsPost() {
    var world = new Corridor(false);
    world.blocks.add(new Block(-1, 0.5, 0, 2, 0.6, 2.4));
    world.blocks.add(new Block(2.8, 0.5, 0, 6, 0.6, 2.4));
    world.route =
        new Route(List.of(new Point2(0, 0), new Point2(2.24, 0.25), new Point2(2.24, 2)), null);
    assertThat(world.run(30).pose.y()).isGreaterThan(1.9);
    assertThat(world.leastGap).isGreaterThan(0.19);
  }

  @Test
  void waitsForANewRouteAfterTheMapFrameJumps() {
    var world = new Corridor(false).run(3);
    world.silent.add("planner");
    world.pilot.localised(Transform3.of(new Pose2(0, 1, 0)));
    assertThat(world.run(0.5).last().isZero()).isTrue();
    assertThat(world.pose.yawRadians()).isZero();
    assertThat(world.pilot.status().pose().y()).isEqualTo(1);
  }
}
