package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FrameSink;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.gateway.profile.RobotProfile;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.Fault;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;

/** The real gateway, joined to a virtual robot by a real socket. */
final class Rig implements AutoCloseable {
  static final RobotId ID = new RobotId("home", "robot");
  static final RobotSetup SETUP = RobotSetup.of(Perception.PERFECT, 1);
  private static final Home STUDIO = Homes.open("studio", null);
  private static final Route AHEAD =
      new Route(List.of(STUDIO.start().position(), STUDIO.start().advanced(2).position()), null);

  final VirtualRobot robot;
  final RosbridgeGateway gateway = new RosbridgeGateway(this::received);
  volatile FrameSink sink = (_, _) -> {};
  volatile Frame frame;
  boolean plannerAlive = true;

  Rig(RobotSetup setup, RobotProfile profile, Fault... faults) {
    robot = VirtualRobot.start(STUDIO, setup);
    Arrays.stream(faults).forEach(robot::inject);
    gateway.connect(ID, new RobotAddress(robot.address(), profile));
  }

  Rig(Fault... faults) {
    this(SETUP, RobotProfile.turtleBot2(), faults);
  }

  private void received(RobotId from, Frame next) {
    sink.accept(from, next);
    frame = next;
  }

  RobotStatus status() {
    return gateway.status(ID);
  }

  Frame nextFrame() {
    frame = null;
    await("a frame", () -> frame != null);
    return frame;
  }

  /** Plays the planner, and a person who lifts every stop, until the robot rolls. */
  void getGoing() {
    nextFrame();
    await(
        "motion",
        () -> {
          gateway.resume(ID);
          plan();
          return robot.state().forward() > 0.05 && status().halt() == null;
        });
  }

  /** Drives on until this stop holds. A busy machine may cause others, which are lifted. */
  void driveInto(Halt reason) {
    await(
        reason.name(),
        () -> {
          if (reason.spoken().equals(status().stoppedBecause())) {
            return true;
          }
          if (status().stoppedBecause() != null) {
            gateway.resume(ID);
            gateway.follow(ID, AHEAD);
          }
          plan();
          return false;
        });
    await("rest", () -> robot.state().forward() == 0 && !isToldToMove());
  }

  /** Jammed wheels stand still before the zeros come. A command holds for 0.6 s. */
  private boolean isToldToMove() {
    return robot
        .lastCommand()
        .filter(last -> !last.isZero() && System.nanoTime() - last.arrivalNanos() < 700_000_000)
        .isPresent();
  }

  /** Keeps the planner asking for motion while several frames pass, and checks that none comes. */
  void assertStaysPut() {
    plannerAlive = true;
    Pose2 before = robot.state().truth();
    for (int i = 0; i < 4; i++) {
      plan();
      nextFrame();
    }
    assertThat(robot.state().truth().position().distanceTo(before.position())).isZero();
  }

  private void plan() {
    gateway.phoneHeard(ID, false);
    if (plannerAlive) {
      gateway.follow(ID, AHEAD);
    }
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime())
          .as("waiting for %s with %s", what, status())
          .isPositive();
      LockSupport.parkNanos(20_000_000);
    }
  }

  @Override
  public void close() {
    gateway.close();
    robot.close();
  }
}
