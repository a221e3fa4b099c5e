package org.openguide.launcher.serve.lease;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.storage.Database;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.launcher.serve.Parts;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;

/** Two gateways, two virtual robots and a real PostgreSQL. */
@Timeout(120)
class LeasesTest {
  private static final Duration TERM = Duration.ofSeconds(5);
  private static final List<RobotId> ROBOTS =
      List.of(new RobotId("home", "a"), new RobotId("home", "b"));

  @Test
  void robotsAreSpreadAndPassOnWithoutEverHavingTwoGateways(@TempDir Path folder) throws Exception {
    try (var parts = new Parts()) {
      Database database = parts.keep(Database.own(folder));
      Map<RobotId, RobotAddress> addresses = new HashMap<>();
      for (RobotId robot : ROBOTS) {
        var virtual =
            parts.keep(
                VirtualRobot.start(
                    Homes.open("studio", null), RobotSetup.of(Perception.PERFECT, 1)));
        addresses.put(robot, RobotAddress.parse(virtual.address().toString(), null));
      }
      var firstPool = parts.keep(Database.pool(database.access(), LeaseTable.SCHEMA, 2));
      var firstGateway = parts.keep(new RosbridgeGateway((_, _) -> {}));
      var secondGateway = parts.keep(new RosbridgeGateway((_, _) -> {}));
      var first =
          parts.keep(new Leases(new LeaseTable(firstPool, TERM), firstGateway, addresses, 2));
      var second =
          parts.keep(
              new Leases(new LeaseTable(database.dataSource(), TERM), secondGateway, addresses, 2));
      first.start();
      second.start();
      while (ROBOTS.stream().noneMatch(first::holds) || ROBOTS.stream().noneMatch(second::holds)) {
        Thread.sleep(10);
      }

      firstPool.close();
      Set<Halt> halts = new HashSet<>();
      while (!ROBOTS.stream().allMatch(robot -> secondGateway.status(robot).connected())) {
        for (RobotId robot : ROBOTS) {
          assertThat(second.holds(robot) && first.holds(robot)).isFalse();
          halts.add(firstGateway.status(robot).halt());
        }
        Thread.sleep(5);
      }
      assertThat(halts).contains(Halt.LEASE_LOST);
      assertThat(ROBOTS).noneMatch(robot -> firstGateway.status(robot).connected());

      var third = new LeaseTable(database.dataSource(), TERM);
      assertThat(ROBOTS).noneMatch(third::claim);
      second.close();
      assertThat(ROBOTS).allMatch(third::claim);
    }
  }
}
