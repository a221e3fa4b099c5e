package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.robot.RobotId;

/** A service that obeys keep-out zones. Whoever stores them tells it at the start and on change. */
public interface KeepOutListener {
  /** Replaces all the zones of a robot's home. The robot need not be connected yet. */
  void keepOut(RobotId robot, List<KeepOutZone> zones);
}
