package org.openguide.launcher.serve.remote;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;

/** The calls to a gateway that differ when it may have restarted, or may not hold the robot. */
public interface GatewayDesk {
  /**
   * How the robot is to move, as far as the caller has said. It goes with every word to move, or a
   * gateway that has just taken over would lead a person by the rules for being alone.
   */
  record Manner(@Nullable Boolean leading, @Nullable Double topMetresPerSecond) {}

  void follow(RobotId robot, Route route, Manner manner);

  void resume(RobotId robot, Manner manner);

  /** Returns nothing unless this gateway holds the robot. */
  Optional<RobotStatus> status(RobotId robot);
}
