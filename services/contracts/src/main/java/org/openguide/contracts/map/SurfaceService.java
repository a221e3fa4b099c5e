package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.RobotId;

/** Tells where the things on a robot's map begin, more finely than its cells do. */
public interface SurfaceService {
  /** Returns points on whatever would hit a person, within a part of the robot's floor plan. */
  List<Point2> surfaces(RobotId robot, FloorPlan part);
}
