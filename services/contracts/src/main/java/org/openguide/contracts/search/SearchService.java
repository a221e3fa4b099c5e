package org.openguide.contracts.search;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;

/** The boundary of service-planner. A robot runs one search at a time. */
public interface SearchService {
  /** Starts a search and returns at once. The robot's earlier search is cancelled. */
  void start(SearchOrder order);

  /** Returns the things that the robot has scouted and now offers to lead the person to. */
  Optional<Request> offer(RobotId robot);

  /** Takes up the offer, as a search of its own whose request is the offer's. */
  void lead(SearchOrder order);

  /** Turns the offer down. */
  void decline(RobotId robot);

  /** Ends a search. One that is unknown or over is left as it is. */
  void cancel(UUID searchId);

  /** Ends a search that the person did not ask to end, and tells them why. */
  void cancel(UUID searchId, String because);

  /** Passes on a person's word about the current search: pause, resume, faster or slower. */
  void steer(RobotId robot, Intent intent);

  /** Returns the person's walking speed, in metres a second. */
  double pace(RobotId robot);

  /** Sets it, within {@code Pace}, as "faster" and "slower" do. The robot need not be connected. */
  void setPace(RobotId robot, double metresPerSecond);

  /** Returns where the targets of the running search are believed to be. */
  List<Whereabouts> belief(RobotId robot);

  /** Returns the route that the robot is on. */
  Optional<Route> route(RobotId robot);

  /** Returns where the robot left the person, while they may be expected to be there still. */
  Optional<Pose2> person(RobotId robot);
}
