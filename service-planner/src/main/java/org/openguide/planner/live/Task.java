package org.openguide.planner.live;

import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Halt;

/** Work that goes on a step at a time, on one thread, until it ends its {@link Helm}. */
interface Task {
  /** Each step repeats the route, which is the heartbeat that the gateway listens for. */
  void step(Watch.Moment now);

  /** Hears that the robot is held until a person says to go on. */
  void stopped(Halt reason);

  /** Returns what to say after a silence. */
  String progress(MapView view);
}
