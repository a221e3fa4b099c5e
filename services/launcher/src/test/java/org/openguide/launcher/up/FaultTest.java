package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Halt;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.serve.Welcome;
import org.openguide.launcher.up.Deployment.Part;
import tools.jackson.databind.JsonNode;

/**
 * Real processes fail while the robot moves. docs/services.md says how to run every case, which
 * also holds each stop to one second, and so needs a machine that is doing nothing else.
 */
@Timeout(240)
class FaultTest {
  /** A pattern for names such as GUIDING_KILL_GATEWAY. */
  private static final String CHOSEN = System.getProperty("openguide.faults");

  private static final String USUAL = "GUIDING_FREEZE_GATEWAY";

  /** A folder on a file system of a few hundred megabytes, which is filled. */
  private static final String SMALL_DISK = System.getProperty("openguide.smallDisk");

  private static final double SPEED = 0.45;
  private static final Duration PATIENCE = Duration.ofSeconds(45);
  static final String HALL =
      """
      {"version": 1, "name": "hall", "start": {"at": [2.5, 3], "facing": 10},
       "rooms": [{"type": "living room", "corners": [[0, 0], [40, 7]]}],
       "things": [
         {"label": "refrigerator", "at": [0.45, 0.5], "facing": 0},
         {"label": "couch", "at": [5, 6.4], "facing": 270},
         {"label": "dining table", "at": [9, 0.7], "facing": 90},
         {"label": "bed", "at": [15, 5.8], "facing": 270},
         {"label": "couch", "at": [21, 0.6], "facing": 90},
         {"label": "refrigerator", "at": [26, 6.5], "facing": 270},
         {"label": "dining table", "at": [32, 0.7], "facing": 90},
         {"label": "bed", "at": [37, 5.8], "facing": 270}]}
      """;

  enum Phase {
    SEARCHING,
    GUIDING
  }

  enum Fault {
    KILL,
    FREEZE,
    /** As a service manager does it. */
    END,
    FILL
  }

  @TempDir static Path folder;
  private static Deployment services;
  private static ApiClient api;
  private static Phone phone;

  static Stream<Arguments> cases() {
    List<Arguments> cases = new ArrayList<>();
    for (Phase phase : Phase.values()) {
      for (Fault fault : Fault.values()) {
        for (Part part : Part.values()) {
          boolean applies =
              switch (fault) {
                case KILL, FREEZE -> true;
                case END -> part == Part.GATEWAY && phase == Phase.SEARCHING;
                case FILL -> part == Part.DATABASE;
              };
          if (applies
              && (phase + "_" + fault + "_" + part)
                  .matches(Objects.requireNonNullElse(CHOSEN, USUAL))) {
            cases.add(Arguments.of(phase, fault, part));
          }
        }
      }
    }
    return cases.stream();
  }

  @BeforeAll
  static void deploy() throws Exception {
    Path data =
        SMALL_DISK == null ? folder : Files.createTempDirectory(Path.of(SMALL_DISK), "data");
    services = new Deployment(folder, data, Files.writeString(folder.resolve("hall.json"), HALL));
    api = services.program(Part.API).api();
    phone = new Phone(api);
    api.call("PATCH", "homes/home/settings", Map.of("speedMetresPerSecond", SPEED));
  }

  @AfterAll
  static void undeploy() throws IOException {
    try (var _ = services;
        var _ = phone) {
      assertThat(services.robot.state().contacts()).isZero();
    }
  }

  @AfterEach
  void mend() throws IOException, InterruptedException {
    if (SMALL_DISK != null) {
      Files.deleteIfExists(Path.of(SMALL_DISK, "filler"));
    }
    services.mend();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void robotStopsOrCarriesOnSafelyAndTheSearchGoesOnAfterwards(Phase phase, Fault fault, Part part)
      throws Exception {
    assumeTrue(fault != Fault.FILL || SMALL_DISK != null, "needs -Dopenguide.smallDisk=FOLDER");
    String name = phase + "_" + fault + "_" + part;
    List<String> acknowledged = new ArrayList<>(List.of(setOff(phase)));
    String token =
        api.post("homes/home/tokens", Map.of("name", name, "scopes", List.of("read")))
            .get("token")
            .asString();
    keepMoving(phase);
    var _ =
        Welcome.await(() -> services.robot.state().forward() > 0.95 * SPEED, Duration.ofSeconds(1));
    keepMoving(phase);
    phone.heard().clear();

    JsonNode person = robot().get("person");
    double speed = services.robot.state().forward();
    long sinceNanos = System.nanoTime();
    switch (fault) {
      case KILL -> services.kill(part);
      case FREEZE -> services.freeze(part);
      case END -> services.program(part).handle().destroy();
      case FILL -> fillDisk();
    }
    if (part == Part.NLU || part == Part.DATABASE) {
      // The robot needs neither in order to move safely, so it is the person who stops it.
      speed = services.robot.state().forward();
      sinceNanos = System.nanoTime();
      if (part == Part.NLU) {
        var _ = CompletableFuture.runAsync(() -> say("stop"));
      } else {
        api.post("robots/robot/stop", Map.of());
      }
    }
    await("the robot to stand still", FaultTest::isStill);
    Duration untilStill = Duration.ofNanos(System.nanoTime() - sinceNanos);
    System.out.printf("%s: still after %d ms, from %.2f m/s%n", name, untilStill.toMillis(), speed);

    if (part != Part.API) {
      api.post("robots/robot/stop", Map.of());
      hearWhy(fault, part);
    }
    if (fault == Fault.FILL) {
      acknowledged.addAll(askUntilRefused(phase));
    }
    if (fault == Fault.END || (fault == Fault.KILL && part != Part.DATABASE)) {
      services.program(part).exitStatus();
    } else if (part == Part.API) {
      // Long enough for the others to give it up.
      Thread.sleep(Duration.ofSeconds(4));
    }
    Pose2 stoodAt = services.robot.state().truth();
    mend();
    if (part == Part.API) {
      awaitWords(fault == Fault.KILL ? "I was restarted" : "I lost touch with my server");
    }
    await("the database", () -> succeeds(() -> api.get("searches")));
    await("the robot", () -> robot().get("connected").asBoolean());
    assertThat(services.robot.state().truth().isNear(stoodAt, 0.01, 0.02))
        .as("it waits for a word")
        .isTrue();

    keepMoving(phase);
    assertThat(
            api.get("searches/" + robot().get("searchId").asString()).findValuesAsString("label"))
        .contains("umbrella");
    assertThat(acknowledged)
        .allMatch(
            id ->
                api.with(token)
                    .get("searches/" + id)
                    .get("text")
                    .asString()
                    .equals("find my umbrella"));
    assertThat(api.get("homes/home/settings").get("speedMetresPerSecond").asDouble())
        .isEqualTo(SPEED);
    if (phase == Phase.SEARCHING && part == Part.PLANNER) {
      assertThat(robot().get("person")).as("where the person waits").isEqualTo(person);
    }
    if (phase == Phase.GUIDING) {
      phone.letGo();
      awaitWords("you let go of the handle");
    }
    if (CHOSEN != null) {
      assertThat(untilStill).isLessThan(Duration.ofSeconds(1));
    }
  }

  @Test
  void stopWorksWithAllButTheApiAndTheGatewayFrozen() throws Exception {
    // One that waits for a hand is free to move, and has no reason to stop by itself.
    setOff(Phase.GUIDING);
    keepMoving(Phase.GUIDING);
    phone.heard().clear();
    phone.letGo();
    awaitWords("go on");
    say("go on");
    assertThat(robot().get("stoppedBecause").isNull()).isTrue();
    for (Part part : List.of(Part.DATABASE, Part.NLU, Part.MAPPING, Part.PLANNER)) {
      services.freeze(part);
    }
    JsonNode stopped = api.post("robots/robot/stop", Map.of());

    assertThat(stopped.get("connected").asBoolean()).isTrue();
    assertThat(stopped.get("stoppedBecause").asString()).isEqualTo(Halt.ASKED.spoken());
  }

  @Test
  void restoreIsRefusedWhileMappingRunsOnItsFolder() throws Exception {
    try (var restore = new Program(folder, "restore", "backup.zip")) {
      assertThat(restore.exitStatus()).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(restore.lines()).singleElement().asString().contains("Stop the api, mapping");
    }
  }

  private static void hearWhy(Fault fault, Part part) {
    switch (part) {
      case NLU -> awaitWords("I cannot understand words");
      case MAPPING -> awaitWords("(?i)my map is not answering");
      case PLANNER -> awaitWords("(?i)my route planner is not answering");
      case GATEWAY -> awaitWords("I lost my connection to the robot");
      default -> {
        // A killed database is back before anything is missed. A frozen one lets the lease run out.
        if (fault == Fault.FREEZE) {
          say("go on");
          awaitWords("my database is not answering");
          await("the robot to stand still", FaultTest::isStill);
        }
      }
    }
  }

  private static void fillDisk() throws IOException {
    try (OutputStream filler = Files.newOutputStream(Path.of(SMALL_DISK, "filler"))) {
      while (true) {
        filler.write(new byte[1 << 16]);
      }
    } catch (IOException full) {
      assertThat(Files.getFileStore(Path.of(SMALL_DISK)).getUsableSpace()).isLessThan(1 << 16);
    }
  }

  /**
   * A full disk shows only once a table needs another page. Returns the searches taken till then.
   */
  private static List<String> askUntilRefused(Phase phase) {
    List<String> taken = new ArrayList<>();
    assertThatThrownBy(
            () -> {
              while (taken.size() < 100) {
                taken.add(ask(phase).get("id").asString());
              }
            })
        .hasMessageContaining("The database's disk is full");
    api.post("robots/robot/stop", Map.of());
    await("the robot to stand still", FaultTest::isStill);
    return taken;
  }

  private static JsonNode ask(Phase phase) {
    return api.post("searches", Map.of("text", "find my umbrella", "mode", mode(phase)));
  }

  /** Returns the id of a search that has been acknowledged. */
  private static String setOff(Phase phase) {
    phone.letGo();
    var started = new AtomicReference<JsonNode>();
    await(
        "a search to start",
        () -> {
          LockSupport.parkNanos(Duration.ofMillis(300).toNanos());
          return succeeds(() -> started.set(ask(phase))) && started.get().get("endedAt").isNull();
        });
    return started.get().get("id").asString();
  }

  /** Says "go on" whenever the robot has stopped, until it is well under way. */
  private static void keepMoving(Phase phase) {
    long[] askedNanos = {System.nanoTime() - Duration.ofSeconds(1).toNanos()};
    await(
        "the robot to move",
        () -> {
          JsonNode robot = robot();
          boolean isStopped =
              !robot.get("stoppedBecause").isNull()
                  || (!phone.heard().isEmpty() && phone.heard().getLast().contains("\"go on\""));
          if (isStopped && System.nanoTime() - askedNanos[0] > Duration.ofSeconds(1).toNanos()) {
            say("go on");
            askedNanos[0] = System.nanoTime();
          }
          return services.robot.state().forward() > 0.25
              && robot.get("leading").asBoolean() == (phase == Phase.GUIDING);
        });
  }

  private static boolean isStill() {
    var state = services.robot.state();
    return Math.abs(state.forward()) < 0.005 && Math.abs(state.turn()) < 0.01;
  }

  private static JsonNode robot() {
    return api.get("robots").at("/robots/0");
  }

  private static JsonNode say(String text) {
    return api.post("utterances", Map.of("text", text));
  }

  private static String mode(Phase phase) {
    return phase == Phase.GUIDING ? "together" : "scout";
  }

  private static boolean succeeds(Runnable call) {
    try {
      call.run();
      return true;
    } catch (AssertionError | RuntimeException refused) {
      return false;
    }
  }

  private static void awaitWords(String pattern) {
    await(
        "the words " + pattern,
        () -> phone.heard().stream().anyMatch(Pattern.compile(pattern).asPredicate()));
  }

  private static void await(String what, BooleanSupplier condition) {
    long startNanos = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - startNanos)
          .as(() -> "Waiting for " + what + ", having heard " + phone.heard())
          .isLessThan(PATIENCE.toNanos());
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }
}
