package org.openguide.contracts.map;

import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;

/** The boundary of service-mapping. */
public interface MapService extends FrameSink {
  /** Starts fresh value layers for these targets. Obstacles and objects are kept. */
  void track(RobotId robot, List<Target> targets);

  /** Notes that the robot, at this pose, ran into something ahead that it had not seen. */
  void bumped(RobotId robot, Pose2 pose);

  /** Notes something ahead that only the safety stage sees. It is forgotten at the next search. */
  default void hindered(RobotId robot, Pose2 pose) {
    bumped(robot, pose);
  }

  /** Returns the map as it is now, or nothing before the first frame. */
  Optional<MapView> view(RobotId robot);

  default Bearings bearings(RobotId robot) {
    return Bearings.SETTLED;
  }

  /** Has a robot that does not know where it is try afresh, from its next frame on. */
  default void relocate(RobotId robot) {}
}
