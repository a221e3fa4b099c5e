package org.openguide.planner.live;

import java.util.HashMap;
import java.util.Map;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;

/** How fast each robot's person walks. A pace outlasts the search: it is the person's. */
final class Paces {
  private static final double STEP = 0.1;

  private final RobotGateway gateway;
  private final Map<RobotId, Double> metresPerSecond = new HashMap<>();

  Paces(RobotGateway gateway) {
    this.gateway = gateway;
  }

  synchronized double of(RobotId robot) {
    return metresPerSecond.getOrDefault(robot, Pace.USUAL);
  }

  synchronized void set(RobotId robot, double wanted) {
    if (Double.isFinite(wanted)) {
      // Rounded, or steps of a tenth would add up to 0.30000000000000004.
      double pace = Math.rint(100 * Math.clamp(wanted, Pace.SLOWEST, Pace.FASTEST)) / 100;
      metresPerSecond.put(robot, pace);
      gateway.limitSpeed(robot, pace);
    }
  }

  /** Goes one step faster or slower, and returns what to say. */
  synchronized String change(RobotId robot, boolean faster) {
    double before = of(robot);
    set(robot, before + (faster ? STEP : -STEP));
    if (Math.abs(of(robot) - before) < STEP / 2) {
      return faster ? "This is as fast as I go." : "This is as slow as I go.";
    }
    return faster ? "Going faster." : "Going slower.";
  }
}
