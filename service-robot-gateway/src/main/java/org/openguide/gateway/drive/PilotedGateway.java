package org.openguide.gateway.drive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;

/** Hands each order to its robot's pilot. A subclass joins the pilots to wheels and sensors. */
public abstract class PilotedGateway implements RobotGateway, KeepOutListener {
  private final LongSupplier clock;
  private final Map<RobotId, Pilot> pilots = new ConcurrentHashMap<>();
  private final Map<RobotId, List<KeepOutZone>> zones = new HashMap<>();
  private final Map<RobotId, Double> topSpeeds = new HashMap<>();

  protected PilotedGateway(LongSupplier clock) {
    this.clock = clock;
  }

  /** Puts a pilot in charge, with the zones and the speed that were set before it came. */
  protected final synchronized void appoint(RobotId robot, Pilot pilot) {
    pilot.keepOut(zones.getOrDefault(robot, List.of()));
    pilot.limitSpeed(topSpeeds.getOrDefault(robot, Pace.USUAL));
    pilots.put(robot, pilot);
  }

  protected final void dismiss(RobotId robot) {
    pilots.remove(robot);
  }

  @Override
  public synchronized void keepOut(RobotId robot, List<KeepOutZone> all) {
    zones.put(robot, List.copyOf(all));
    tell(robot, pilot -> pilot.keepOut(all));
  }

  @Override
  public synchronized void limitSpeed(RobotId robot, double metresPerSecond) {
    topSpeeds.put(robot, metresPerSecond);
    tell(robot, pilot -> pilot.limitSpeed(metresPerSecond));
  }

  @Override
  public void follow(RobotId robot, Route route) {
    tell(robot, pilot -> pilot.follow(route, clock.getAsLong()));
  }

  @Override
  public void rest(RobotId robot) {
    tell(robot, Pilot::rest);
  }

  @Override
  public void stop(RobotId robot) {
    tell(robot, pilot -> pilot.stop(Halt.ASKED));
  }

  @Override
  public void resume(RobotId robot) {
    tell(robot, pilot -> pilot.resume(clock.getAsLong()));
  }

  @Override
  public void lead(RobotId robot, boolean personFollows) {
    tell(robot, pilot -> pilot.lead(personFollows));
  }

  @Override
  public void phoneHeard(RobotId robot, boolean holding) {
    long now = clock.getAsLong();
    tell(robot, pilot -> pilot.phoneHeard(now));
    if (holding) {
      tell(robot, pilot -> pilot.held(now));
    }
  }

  @Override
  public void correct(RobotId robot, Transform3 reportedToCorrected) {
    tell(robot, pilot -> pilot.corrected(reportedToCorrected));
  }

  @Override
  public RobotStatus status(RobotId robot) {
    Pilot pilot = pilots.get(robot);
    return pilot == null ? new RobotStatus(false, null, 0, null) : pilot.status();
  }

  private void tell(RobotId robot, Consumer<Pilot> order) {
    Pilot pilot = pilots.get(robot);
    if (pilot != null) {
      order.accept(pilot);
    }
  }
}
