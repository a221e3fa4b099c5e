package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.gateway.feed.RobotFeed;
import org.openguide.gateway.profile.RobotProfile;
import org.openguide.simulator.robot.Fault;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.RobotSetup.Software;

class WireOverTheSocketTest {
  private static void assertShowsTheStudio(Rig rig) {
    Frame frame = rig.nextFrame();
    assertThat(frame.robot().position().distanceTo(rig.robot.state().truth().position()))
        .isLessThan(0.01);
    assertThat(frame.detections()).extracting(Detection::label).contains("couch");
    double floorHeight =
        IntStream.range(150, 170)
            .filter(u -> DepthImage.isMeasured(frame.depth().at(u, 235)))
            .mapToObj(u -> frame.intrinsics().backProject(u, 235, frame.depth().at(u, 235)))
            .mapToDouble(point -> frame.cameraToWorld().apply(point).z())
            .average()
            .orElseThrow();
    assertThat(floorHeight).isCloseTo(0, within(0.01));
    assertThat(frame.colour().width()).isEqualTo(320);
  }

  @ParameterizedTest
  @Execution(CONCURRENT)
  @CsvSource({"ROS1,true,-3600", "ROS2,false,86400", "ROS2_ZED5,true,0"})
  void seesAndDrivesInEachDialectWhateverTheRobotsClock(
      Software software, boolean millimetres, long seconds) {
    RobotSetup setup =
        Rig.SETUP.speaking(software, millimetres).withClockAhead(Duration.ofSeconds(seconds));
    try (var rig = new Rig(setup, RobotProfile.turtleBot2(), Fault.ODD_CAMERA_INFO)) {
      assertShowsTheStudio(rig);
      rig.getGoing();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void readsCompressedDepthWhenAProfileNamesIt(@TempDir Path folder) throws IOException {
    String yaml =
        "{extends: turtlebot2, depth: /zed2/zed_node/depth/depth_registered/compressedDepth}";
    try (var rig =
        new Rig(Rig.SETUP, RobotProfile.load(Files.writeString(folder.resolve("a.yaml"), yaml)))) {
      assertShowsTheStudio(rig);
    }
  }

  @Test
  @Execution(CONCURRENT)
  void fallsBackToJsonWhenCborDeliversNothing() {
    try (var rig = new Rig(Fault.SILENT_CBOR)) {
      assertShowsTheStudio(rig);
    }
  }

  @Test
  @Execution(CONCURRENT)
  void aSlowLinkLosesFramesInsteadOfBuildingDelay() {
    try (var rig = new Rig(Fault.SLOW_LINK)) {
      LongSupplier ageMillis =
          () -> -(rig.nextFrame().stampNanos() - RobotFeed.steadyNanos()) / 1_000_000;
      rig.await("a backlog", () -> ageMillis.getAsLong() > 400);
      rig.await(
          "eight fresh frames in a row",
          () -> IntStream.range(0, 8).allMatch(_ -> ageMillis.getAsLong() < 500));
    }
  }

  @Test
  @Execution(CONCURRENT)
  void takesThePoseFromTheMapFrameAndFollowsItsJump() {
    try (var rig = new Rig(Rig.SETUP.drifting(1, true), RobotProfile.turtleBot2())) {
      double x = rig.nextFrame().robot().x();
      rig.robot.inject(Fault.MAP_JUMP);
      rig.await("the jump", () -> Math.abs(rig.nextFrame().robot().x() - x - 0.5) < 0.01);
      assertThat(rig.status().pose().x()).isCloseTo(x + 0.5, within(0.01));
    }
  }

  @Test
  @Execution(CONCURRENT)
  void garbageNeitherCrashesTheGatewayNorMovesTheRobot() {
    String publish = "{\"op\":\"publish\",\"topic\":\"%s\",\"msg\":%s}";
    try (var rig = new Rig()) {
      rig.nextFrame();
      rig.gateway.resume(Rig.ID);
      List.of(
              "",
              "null",
              "not json",
              "{\"op\":\"publish\",\"topic\":\"/odom\",\"msg\":{\"header\":",
              "[".repeat(100_000),
              "\"" + "x".repeat(17 << 20) + "\"",
              "{\"op\":\"fragment\",\"id\":1,\"num\":0,\"total\":2,\"data\":\"{\"}",
              "{\"op\":\"fragment\",\"id\":2,\"num\":0,\"total\":1e12,\"data\":\"{\"}",
              "{\"op\":\"png\",\"data\":\"AAAA\"}",
              publish.formatted("/odom", "{\"pose\":{\"pose\":{\"position\":{\"x\":NaN}}}}"),
              publish.formatted("/tf", "{\"transforms\":[{},7]}"),
              publish.formatted("/cmd_vel_mux/input/navi", "{\"linear\":{\"x\":1}}"),
              publish.formatted(
                  "/zed2/zed_node/depth/depth_registered",
                  "{\"header\":{\"stamp\":{\"secs\":1,\"nsecs\":0}},\"width\":1e9}"))
          .forEach(rig.robot::babble);
      rig.robot.babble(new byte[] {(byte) 0xa3, 0x62, 'o', 'p', 0x5a, 0x7f, -1, -1, -1});
      rig.robot.babble(new byte[17 << 20]);
      long sent = RobotFeed.steadyNanos();
      rig.await("a later frame", () -> rig.nextFrame().stampNanos() > sent);
      assertShowsTheStudio(rig);
      assertThat(rig.robot.lastCommand()).isEmpty();
      rig.getGoing();
    }
  }
}
