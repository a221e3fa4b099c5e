package org.openguide.gateway.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Velocity;
import tools.jackson.databind.JsonNode;

/** Payloads that a real rosbridge sent. */
class CapturesTest {
  private static final float NAN = Float.NaN;
  private static final float FAR = Float.POSITIVE_INFINITY;

  private static JsonNode decode(String file, String type) throws IOException {
    Path path = Path.of(System.getProperty("openguide.testData", "."), "rosbridge", file);
    assumeTrue(Files.exists(path), "the rosbridge captures are absent");
    var envelopes = new Envelopes();
    if (file.endsWith(".cbor")) {
      JsonNode message =
          envelopes.binary(Files.readAllBytes(path), (int) Files.size(path)).message();
      return file.contains(".raw.")
          ? RawMessages.read(type, message.path("bytes").binaryValue(), Dialect.ROS1)
          : message;
    }
    Publication last = null;
    for (String line : Files.readAllLines(path)) {
      assertThat(last).isNull();
      last = envelopes.text(line);
    }
    return last.message();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "json",
        "cbor",
        "raw.cbor",
        "png-op.json",
        "fragments.jsonl",
        "fragments-fractional.jsonl"
      })
  void floatDepthKeepsItsSpecialValues(String form) throws IOException {
    JsonNode message = decode("depth_32fc1." + form, "Image");
    assertThat(Images.depth(message).metres())
        .containsExactly(0.5f, 1, 1.25f, 2, NAN, FAR, -FAR, 0.3f, 3.5f, 5, 9.5f, 12);
    assertThat(Messages.stampNanos(message)).isEqualTo(1_700_000_000_123_456_789L);
    assertThat(Messages.frame(message)).isEqualTo("zed2_left_camera_optical_frame");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "cbor", "raw.cbor"})
  void imagesAndSensorsDecodeToTheirTrueValues(String form) throws IOException {
    assertThat(Images.depth(decode("depth_16uc1." + form, "Image")).metres())
        .containsExactly(0.5f, 1, 1.25f, 2, NAN, NAN, NAN, 0.3f, 3.5f, 5, 9.5f, 40);
    assertThat(Images.depth(decode("depth_compressed." + form, "CompressedImage")).metres())
        .containsExactly(
            new float[] {0.5f, 1, 1.25f, 2, NAN, NAN, NAN, 0.3f, 3.5009f, 5, 9.5014f, NAN},
            within(1e-3f));
    ColourImage colour = Images.colour(decode("rgb_jpeg." + form, "CompressedImage"));
    assertThat(colour.width()).isEqualTo(32);
    assertThat(colour.rgb()[0] & 0xe0e0e0).isEqualTo(0xe00000);
    assertThat(colour.rgb()[31] & 0xe0e0e0).isEqualTo(0x0000e0);
    JsonNode core = decode("sensors_core." + form, "SensorState");
    assertThat(Messages.baseSensors(core))
        .isEqualTo(new BaseSensors(true, true, false, true, false));
    assertThat(core.path("bottom").toString()).isEqualTo("[1800,300,1750]");
    assertThat(core.path("left_pwm").intValue()).isEqualTo(-20);
    assertThat(decode("bumper_event." + form, "BumperEvent").path("state").intValue()).isOne();
    JsonNode ranges = decode("scan." + form, "LaserScan").path("ranges");
    assertThat(ranges.path(4).asDouble()).isEqualTo(2);
    assertThat(ranges.path(3).asString("")).isEqualTo(form.equals("json") ? "" : "-Infinity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "raw.cbor"})
  void messagesWithFixedArraysDecodeToTheirTrueValues(String form) throws IOException {
    assertThat(Messages.intrinsics(decode("camera_info." + form, "CameraInfo")))
        .isEqualTo(new Intrinsics(4, 3, 2.5, 2.25, 2, 1.5));
    Odometry odometry = Messages.odometry(decode("odom." + form, "Odometry"));
    assertThat(odometry.pose().position()).isEqualTo(new Point2(1.5, -0.25));
    assertThat(odometry.pose().yawRadians()).isCloseTo(Math.toRadians(60), within(1e-9));
    assertThat(odometry.velocity()).isEqualTo(new Velocity(0.3, -0.2));
  }
}
