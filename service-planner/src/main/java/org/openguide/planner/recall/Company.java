package org.openguide.planner.recall;

import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.RobotId;

/** What the answers need of the part that drives the robot. */
public interface Company {
  /** Returns where the person is taken to be, in the frame of the robot's present map. */
  Pose2 person(RobotId robot, Pose2 robotPose);

  boolean isBusy(RobotId robot);

  /** Opens an offer to lead, in place of any other. */
  void propose(RobotId robot, Visit visit);
}
