package org.openguide.benchmark.guide;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.robot.RobotId;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Pilot;
import org.openguide.gateway.drive.PilotedGateway;
import org.openguide.gateway.drive.Velocity;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.robot.KobukiBase;

/** The product's gateway on Kobuki's simulated wheels, with a clock that the caller winds. */
final class ClockworkRobot extends PilotedGateway {
  static final RobotId ID = new RobotId("simulated", "robot");
  static final long STEP_NANOS = 50_000_000L;

  private final AtomicLong clock;
  private final KobukiBase base;
  private final Pilot pilot = new Pilot(true);

  ClockworkRobot(Home home, RandomGenerator random) {
    this(new KobukiBase(home, 0, random, 0), new AtomicLong());
  }

  private ClockworkRobot(KobukiBase base, AtomicLong clock) {
    super(clock::get);
    this.base = base;
    this.clock = clock;
    pilot.connected(true);
    appoint(ID, pilot);
    tick();
  }

  long nanos() {
    return clock.get();
  }

  KobukiBase.State state() {
    return base.advanceTo(nanos());
  }

  /** Sends the pilot's answer to the wheels, lets a step of time pass, and reads the base. */
  void tick() {
    Velocity wheels = pilot.step(nanos());
    base.command(wheels.forward(), wheels.turn(), nanos());
    long now = clock.addAndGet(STEP_NANOS);
    KobukiBase.State state = state();
    pilot.moved(new Odometry(now, state.odometry(), new Velocity(state.forward(), state.turn())));
    pilot.sensed(
        new BaseSensors(state.bumper() != 0, state.cliff() != 0, false, false, false), now);
  }

  void saw(Frame frame) {
    pilot.saw(frame);
  }

  void moveTo(Home changed) {
    base.setWorld(changed, List.of());
  }
}
