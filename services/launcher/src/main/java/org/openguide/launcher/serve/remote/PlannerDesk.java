package org.openguide.launcher.serve.remote;

import java.util.Optional;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.RobotId;

/** Lets the api keep where the person waits, for a planner that is restarted in mid-search. */
public interface PlannerDesk {
  /** A person's place, and the number of the map's frame that it is in. */
  record Waiting(Pose2 person, int frame) {}

  Optional<Waiting> waiting(RobotId robot);

  /** A planner that has run a search with this robot knows better, and ignores it. */
  void remind(RobotId robot, Waiting waiting);
}
