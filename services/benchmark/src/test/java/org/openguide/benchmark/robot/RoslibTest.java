package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.RobotSetup.Software;
import org.openguide.simulator.robot.VirtualRobot;

/**
 * Checks the virtual robot with npm's roslib, so that it and the gateway cannot share a mistake.
 */
class RoslibTest {
  private static final Path FOLDER = Path.of("target", "roslib");
  private static final Path OUTPUT = FOLDER.resolve("output.txt");

  @BeforeAll
  static void install() throws IOException, InterruptedException {
    Files.createDirectories(FOLDER);
    for (String name : List.of("package.json", "client.js")) {
      Files.copy(
          Path.of("src/test/resources/roslib", name),
          FOLDER.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    assumeTrue(run("node", "--version"), "Node is not installed");
    assumeTrue(
        Files.exists(FOLDER.resolve("node_modules/roslib"))
            || run(
                "npm",
                "install",
                "--no-package-lock",
                "--no-audit",
                "--no-fund",
                "--ignore-scripts"),
        "npm could not install roslib");
  }

  private static boolean run(String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(FOLDER.toFile())
              .redirectErrorStream(true)
              .redirectOutput(OUTPUT.toFile())
              .start();
      boolean ended = process.waitFor(60, TimeUnit.SECONDS);
      process.destroyForcibly();
      return ended && process.exitValue() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "ROS1 /cmd_vel_mux/input/navi K secs,nsecs",
        "ROS2 /commands/velocity k sec,nanosec"
      })
  void roslibReadsAndDrivesIt(Software software, String velocity, String matrix, String stamp)
      throws IOException, InterruptedException {
    try (var robot =
        VirtualRobot.start(Homes.open("studio", null), Rig.SETUP.speaking(software, false))) {
      boolean ran = run("node", "client.js", robot.address().toString(), velocity);
      assertThat(Files.readString(OUTPUT))
          .contains(
              "{\"depthBytes\":307200,\"signature\":\"PNG\",\"matrix\":\"%s\",\"stamp\":\"%s\"}"
                  .formatted(matrix, stamp));
      assertThat(ran).isTrue();
      assertThat(robot.lastCommand().orElseThrow().forward()).isEqualTo(0.2);
    }
  }
}
