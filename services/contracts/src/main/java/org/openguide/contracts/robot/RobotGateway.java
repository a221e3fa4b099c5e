package org.openguide.contracts.robot;

import org.openguide.contracts.geometry.Transform3;

/** The boundary of service-robot-gateway. No method waits for the robot. */
public interface RobotGateway {
  /** Replaces the route. A planner that does not repeat this call every second counts as dead. */
  void follow(RobotId robot, Route route);

  /** Drops the route and comes to rest. The next route moves the robot again. */
  void rest(RobotId robot);

  /** Stops at once, and ignores routes until {@link #resume}. */
  void stop(RobotId robot);

  /** Lifts a stop. Only a person's word or act leads to this call. */
  void resume(RobotId robot);

  /** Sets the top speed, which is kept within {@link Pace}. */
  void limitSpeed(RobotId robot, double metresPerSecond);

  /** Says whether a person walks behind the robot, which brings in the rules for leading. */
  void lead(RobotId robot, boolean personFollows);

  /**
   * Notes that the person's phone was heard just now.
   *
   * @param holding whether hold-to-walk is pressed; this counts for half a second
   */
  void phoneHeard(RobotId robot, boolean holding);

  /** Takes the map's correction of drift. Routes and the status are in the corrected frame. */
  void correct(RobotId robot, Transform3 reportedToCorrected);

  RobotStatus status(RobotId robot);
}
