package org.openguide.gateway.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point3;
import org.openguide.gateway.wire.Dialect;

class RobotProfileTest {
  @TempDir Path folder;

  private RobotProfile load(String text, String charset) throws IOException {
    return RobotProfile.load(
        Files.writeString(folder.resolve("robot.yaml"), text, Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anotherRobotNeedsOnlyAFile(String charset) throws IOException {
    Topics topics =
        load(
"""
\uFEFFDepth: camera/depth
camera_info: [/a, /b]
color: /c
odometry: /odom
velocity: /cmd_vel
mount: {height: 0.5, tiltDownDegrees: 30}
"""
                    .replace("\n", "\r\n"),
                charset)
            .topics(Dialect.ROS2);
    assertThat(topics.depth()).containsExactly("/camera/depth");
    assertThat(topics.cameraInfo()).containsExactly("/a", "/b");
    assertThat(topics.kobuki()).isNull();
    assertThat(topics.mount().apply(new Point3(0, 0, 1)).z()).isCloseTo(0, within(1e-9));
  }

  @Test
  void anExtensionWinsOverBothDialects() throws IOException {
    RobotProfile profile =
        load("extends: turtlebot2 # for the café\nvelocity: /mine", "ISO-8859-1");
    assertThat(profile.topics(Dialect.ROS1).velocity()).isEqualTo("/mine");
    assertThat(profile.topics(Dialect.ROS2).colour())
        .contains("/zed2i/zed_node/rgb/color/rect/image/compressed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dpeth: /a|dpeth",
        "depth: /a|cameraInfo is missing",
        "version: 2|version 1",
        "depth: [|not YAML",
        "{extends: turtlebot2, mount: {height: 88}}|height must be"
      })
  void namesWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> load(text, "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
