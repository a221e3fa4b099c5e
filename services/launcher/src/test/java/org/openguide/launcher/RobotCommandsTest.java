package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.mapping.recording.Recording;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.Fault;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;

class RobotCommandsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final VirtualRobot robot =
      VirtualRobot.start(Homes.open("studio", null), RobotSetup.of(Perception.PERFECT, 1));

  @AfterEach
  void neverMovedTheRobot() {
    robot.close();
    assertThat(robot.lastCommand()).isEmpty();
  }

  private int run(String... arguments) {
    var printer = new PrintWriter(out);
    return Main.commandLine().setOut(printer).setErr(printer).execute(arguments);
  }

  private int doctor() {
    return run("doctor", "--robot", robot.address().toString(), "--data", folder.toString());
  }

  @Test
  @Execution(CONCURRENT)
  void doctorMeasuresAKnockedCameraAndNamesAPressedBumper() {
    robot.inject(Fault.KNOCKED_CAMERA);
    robot.inject(Fault.BUMPER_HELD);
    assertThat(doctor()).isEqualTo(1);
    assertThat(out.toString())
        .contains("connected to ROS 1", "hazard: bumper")
        .containsPattern("depth_registered, [\\d.]+ Hz, \\d+ ms late")
        .containsPattern("height: 0\\.8[789], tiltDownDegrees: (5\\.[89]|6\\.[012])");
  }

  @Test
  @Execution(CONCURRENT)
  void doctorAcceptsATrueMount() {
    doctor();
    assertThat(out.toString()).containsPattern("ok +camera mount");
  }

  @Test
  @Execution(CONCURRENT)
  void doctorNamesASilentTopic() {
    robot.inject(Fault.SILENT_DEPTH);
    assertThat(doctor()).isEqualTo(1);
    assertThat(out.toString()).contains("depth/depth_registered is silent");
  }

  @Test
  @Execution(CONCURRENT)
  void recordWritesWhatReplayReadsAndOverwritesNothing() {
    String[] command = {
      "record", folder.toString(), "--robot", robot.address().toString(), "--seconds", "2.5"
    };
    assertThat(run(command)).isZero();
    List<Frame> frames = new ArrayList<>();
    Recording recording = Recording.open(folder, Recording.Overrides.NONE, _ -> {});
    recording.forEachFrame(frames::add);
    Point3 camera =
        recording.worldToRecording().apply(frames.getFirst().cameraToWorld().translation());
    assertThat(camera.distanceTo(new Point3(3.4, 2.6, 0.88))).isLessThan(0.01);
    assertThat(frames.getFirst().cameraToWorld().tz()).isCloseTo(0.88, within(0.03));
    assertThat(run(command)).isEqualTo(2);
    assertThat(out.toString()).contains("not an empty folder");
  }
}
