package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.launcher.serve.Welcome;
import org.openguide.launcher.up.Deployment.Part;
import org.openguide.simulator.robot.VirtualRobot;
import tools.jackson.databind.JsonNode;

/** Two gateway processes and one robot. It runs with the whole of {@link FaultTest}. */
@Timeout(240)
@EnabledIfSystemProperty(named = "openguide.faults", matches = ".*")
class TakeOverTest {
  @TempDir Path folder;
  private ApiClient api;

  @Test
  void aSpareGatewayTakesOverFromAFrozenOneWhichThenKeepsSilent() throws Exception {
    Path hall = Files.writeString(folder.resolve("hall.json"), FaultTest.HALL);
    try (var services = new Deployment(folder, folder, hall, true)) {
      VirtualRobot robot = services.robot;
      services.mend();
      assertThat(services.check(Part.GATEWAY)).isZero();
      services.startSpare();
      api = services.program(Part.API).api();
      api.post("searches", Map.of("text", "find my umbrella"));
      getGoing(robot);

      services.freeze(Part.GATEWAY);
      await("rest", () -> !isMoving(robot));
      Pose2 stoodAt = robot.state().truth();
      assertThat(services.check(Part.GATEWAY)).isOne();
      await("the spare", () -> status().get("connected").asBoolean());
      assertThat(robot.state().truth().isNear(stoodAt, 0.01, 0.02)).as("it waits").isTrue();
      getGoing(robot);
      api.post("robots/robot/stop", Map.of());
      await("rest", () -> !isMoving(robot));

      // The first gateway wakes in the middle of its route.
      long stoppedNanos = robot.lastCommand().orElseThrow().sinceNanos();
      services.mend();
      assertThat(services.check(Part.GATEWAY)).isZero();
      assertThat(robot.lastCommand().orElseThrow().sinceNanos()).isEqualTo(stoppedNanos);
      getGoing(robot);
    }
  }

  private void getGoing(VirtualRobot robot) {
    await(
        "motion",
        () -> {
          JsonNode now = status();
          String search = "searches/" + now.get("searchId").asString();
          if (!api.get(search).get("state").asString().equals("running")) {
            api.post("utterances", Map.of("text", "go on"));
          }
          return isMoving(robot);
        });
  }

  private static boolean isMoving(VirtualRobot robot) {
    return robot.state().forward() != 0 || robot.state().turn() != 0;
  }

  private JsonNode status() {
    return api.get("robots").at("/robots/0");
  }

  private static void await(String what, BooleanSupplier condition) {
    assertThat(Welcome.await(condition, Duration.ofSeconds(30))).as(what).isTrue();
  }
}
