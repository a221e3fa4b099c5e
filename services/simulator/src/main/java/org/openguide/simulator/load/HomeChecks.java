package org.openguide.simulator.load;

import java.util.Comparator;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.truth.Obstacles;
import org.openguide.simulator.truth.ReachableFloor;

/** What holds for a home of any origin. */
final class HomeChecks {
  private static final int MAX_METRES_ACROSS = 100;

  /** Room enough that the first turn or step does not scrape anything. */
  private static final double START_CLEARANCE_METRES = 0.35;

  private HomeChecks() {}

  static void requireModestSize(Home home, Field file) {
    if (Math.max(home.extent().getWidth(), home.extent().getHeight()) > MAX_METRES_ACROSS) {
      throw file.fault("is more than " + MAX_METRES_ACROSS + " m across; lengths are in metres");
    }
  }

  /** Moves the start, if need be, to the nearest roomy place from which most can be reached. */
  static Home withFreeStart(Home home, Field file) {
    ReachableFloor floor = ReachableFloor.ofRobot(home);
    Obstacles obstacles = new Obstacles(home, Body.ROBOT_HEIGHT_METRES);
    Point2 wanted = home.start().position();
    if (floor.contains(floor.grid().cellAt(wanted))
        && !obstacles.touches(wanted, START_CLEARANCE_METRES)) {
      return home;
    }
    Point2 place =
        floor
            .cells()
            .mapToObj(floor.grid()::centre)
            .sorted(Comparator.comparingDouble(wanted::distanceTo))
            .filter(point -> !obstacles.touches(point, START_CLEARANCE_METRES))
            .findFirst()
            .or(() -> floor.nearestTo(wanted))
            .orElseThrow(() -> file.fault("has no floor on which the robot fits"));
    return home.startingAt(Pose2.at(place, home.start().yawRadians()));
  }
}
