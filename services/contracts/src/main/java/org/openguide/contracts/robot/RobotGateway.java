package org.openguide.contracts.robot;

/** The boundary of service-robot-gateway. No method waits for the robot. */
public interface RobotGateway {
  /** Replaces the route. A planner that stops repeating this call counts as dead. */
  void follow(RobotId robot, Route route);

  /** Drops the route and comes to rest. The next route moves the robot again. */
  void rest(RobotId robot);

  /** Stops at once, and ignores routes until {@link #resume}. */
  void stop(RobotId robot);

  /** Lifts a stop. Only a person's word or act leads to this call. */
  void resume(RobotId robot);

  RobotStatus status(RobotId robot);
}
