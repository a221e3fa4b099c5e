package org.openguide.launcher.serve.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.robot.RobotId;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The homes and their robots. Give every service the same.
 *
 * @param robots Each robot, numbered from 0.
 * @param lease How long a robot stays with a gateway that no longer reaches the database.
 */
@ConfigurationProperties("openguide.fleet")
public record FleetSettings(@DefaultValue List<Robot> robots, @DefaultValue("10s") Duration lease) {
  /**
   * One robot.
   *
   * @param home The id of its home: lower-case letters, digits and hyphens.
   * @param name Its id within the home, of the same characters.
   * @param address Its rosbridge, such as ws://turtlebot:9090.
   * @param profile A file that names its topics, if it is not a TurtleBot 2 with a ZED.
   * @param simulation For a virtual robot, the simulated home that it lives in.
   */
  public record Robot(
      @DefaultValue("home") String home,
      @DefaultValue("robot") String name,
      @DefaultValue("ws://127.0.0.1:9090") String address,
      @Nullable Path profile,
      @Nullable String simulation) {
    public Robot {
      if (!home.matches("[a-z0-9][a-z0-9-]*") || !name.matches("[a-z0-9][a-z0-9-]*")) {
        throw new BadInputException(
            "In openguide.fleet.robots, a home and a name are lower-case letters, digits and hyphens.");
      }
    }

    public RobotId id() {
      return new RobotId(home, name);
    }

    public boolean isSimulated() {
      return simulation != null;
    }
  }

  public FleetSettings {
    robots = List.copyOf(robots);
    if (robots.stream().map(Robot::id).distinct().count() < robots.size()
        || robots.stream().map(Robot::address).distinct().count() < robots.size()) {
      throw new BadInputException(
          "In openguide.fleet.robots, each robot needs a name and an address of its own.");
    }
    for (Robot robot : robots) {
      if (robots.stream()
          .anyMatch(
              it -> it.home().equals(robot.home()) && it.isSimulated() != robot.isSimulated())) {
        throw new BadInputException(
            "In openguide.fleet.robots, " + robot.home() + " has both real and virtual robots.");
      }
    }
    Checks.between("openguide.fleet.lease", lease, 5, 600);
  }

  /** Returns the robots, for a service that is of no use without any. */
  public List<Robot> requiredRobots() {
    if (robots.isEmpty()) {
      throw new BadInputException(
          "openguide.fleet.robots names no robot. Begin with OPENGUIDE_FLEET_ROBOTS_0_ADDRESS.");
    }
    return robots;
  }
}
