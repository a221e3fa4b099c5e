package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.simulator.robot.Fault;
import org.openguide.simulator.robot.Pit;

/** Each hazard stops the robot, names its reason, and holds until a person says to go on. */
class StopsOverTheSocketTest {
  @ParameterizedTest
  @Execution(CONCURRENT)
  @CsvSource({
    "FROZEN_FRAMES,DEPTH_STALE",
    "BLANK_DEPTH,DEPTH_BLANK",
    "LOST_ADVERTISEMENT,WHEELS",
    "WHEELS_JAMMED,WHEELS",
    "SILENT_ODOMETRY,ODOMETRY_STALE",
    "BUTTON,BUTTON",
    "FLAT_BATTERY,BATTERY"
  })
  void aFaultOnTheWay(Fault fault, Halt reason) {
    try (var rig = new Rig()) {
      rig.getGoing();
      rig.robot.inject(fault);
      rig.driveInto(reason);
      rig.robot.mend(fault);
      rig.assertStaysPut();
      rig.getGoing();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aGatewayThatShutsDownLeavesZerosBehind() {
    try (var rig = new Rig()) {
      rig.getGoing();
      rig.gateway.close();
      rig.await("zeros", () -> rig.robot.lastCommand().orElseThrow().forward() == 0);
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aCutConnection() {
    try (var rig = new Rig()) {
      rig.getGoing();
      rig.robot.cutConnections();
      rig.driveInto(Halt.LINK_LOST);
      rig.assertStaysPut();
      rig.getGoing();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aBumperAlreadyPressedAtConnection() {
    try (var rig = new Rig(Fault.BUMPER_HELD)) {
      Pose2 start = rig.robot.state().truth();
      rig.nextFrame();
      rig.gateway.resume(Rig.ID);
      rig.driveInto(Halt.BUMPER);
      rig.robot.mend(Fault.BUMPER_HELD);
      rig.assertStaysPut();
      assertThat(rig.robot.state().truth().position()).isEqualTo(start.position());
      rig.getGoing();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aStairEdgeSeenOnlyInDepth() {
    try (var rig = new Rig()) {
      rig.robot.dig(new Pit(new Rectangle2D.Double(0, 1.5, 2.1, 2.2), 0.17));
      rig.getGoing();
      rig.driveInto(Halt.MISSING_FLOOR);
      assertThat(rig.robot.state().cliff()).isZero();
      assertThat(rig.robot.state().truth().x()).isGreaterThan(2.1 + Body.ROBOT_RADIUS_METRES);
      rig.assertStaysPut();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aDeadPlanner() {
    try (var rig = new Rig()) {
      rig.getGoing();
      rig.plannerAlive = false;
      rig.driveInto(Halt.PLANNER_SILENT);
      assertThat(rig.robot.lastCommand().orElseThrow().forward()).isZero();
      rig.assertStaysPut();
      rig.getGoing();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aReleasedHandle() {
    try (var rig = new Rig()) {
      rig.gateway.lead(Rig.ID, true);
      rig.robot.holdHandle(true);
      rig.getGoing();
      rig.robot.holdHandle(false);
      rig.driveInto(Halt.HANDLE_RELEASED);
      rig.robot.holdHandle(true);
      rig.assertStaysPut();
      rig.getGoing();
    }
  }
}
