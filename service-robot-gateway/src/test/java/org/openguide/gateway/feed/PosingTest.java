package org.openguide.gateway.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Velocity;
import org.openguide.gateway.wire.WireException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PosingTest {
  private static final long SECOND = 1_000_000_000L;

  private static Odometry at(long stamp, double x, double yaw) {
    return new Odometry(stamp, new Pose2(x, 0, yaw), new Velocity(1, 0));
  }

  @Test
  void interpolatesTheShortWayRoundAndExtrapolatesOnlyALittle() {
    var timeline = new Timeline();
    timeline.add(at(SECOND, 0, 3.1), 0);
    timeline.add(at(2 * SECOND, 1, -3.1), SECOND);
    Pose2 middle = timeline.poseAt(3 * SECOND / 2);
    assertThat(middle.x()).isEqualTo(0.5);
    assertThat(Math.abs(middle.yawRadians())).isCloseTo(Math.PI, within(1e-9));
    assertThat(timeline.poseAt(2 * SECOND + SECOND / 10).x()).isCloseTo(0.9, within(0.001));
    assertThat(timeline.poseAt(3 * SECOND)).isNull();
  }

  @Property(seed = "5")
  void delayShowsAsAgeWhateverTheRobotsClockSays(@ForAll @IntRange(min = 100) int robotSeconds) {
    var timeline = new Timeline();
    long start = robotSeconds * SECOND;
    timeline.add(at(start, 0, 0), 0);
    timeline.add(at(start + SECOND, 0, 0), 3 * SECOND);
    assertThat(timeline.toOurClock(start + SECOND)).isCloseTo(SECOND, within(SECOND / 100));
    timeline.add(at(start - 60 * SECOND, 0, 0), 4 * SECOND);
    assertThat(timeline.toOurClock(start - 60 * SECOND)).isEqualTo(4 * SECOND);
  }

  private static JsonNode edge(String parent, String child, int seconds, double z) {
    return JsonMapper.shared()
        .readTree(
            """
            {"transforms": [{"header": {"stamp": {"sec": %d, "nanosec": 0}, "frame_id": "%s"},
              "child_frame_id": "%s", "transform": {"translation": {"x": 0, "y": 0, "z": %s},
              "rotation": {"x": 0, "y": 0, "z": 0, "w": 1}}}]}"""
                .formatted(seconds, parent, child, z));
  }

  @Test
  void chainsTransformsAtTheirTimeAndIgnoresTheCamerasOwnOdometry() {
    var tree = new TransformTree();
    tree.add(edge("base_footprint", "base_link", 0, 0.25), "odom");
    tree.add(edge("/base_link", "camera", 1, 0.5), "odom");
    tree.add(edge("base_link", "camera", 3, 1), "odom");
    tree.add(edge("odom", "base_link", 1, 9), "odom");
    assertThat(tree.between("camera", "base_footprint", 2 * SECOND).tz()).isEqualTo(0.75);
    assertThat(tree.between("base_footprint", "camera", 4 * SECOND).tz()).isEqualTo(-1.25);
    tree.add(edge("camera", "base_footprint", 0, 0), "odom");
    assertThat(tree.between("camera", "map", SECOND)).isNull();
  }

  @Test
  void scalesACalibrationOnlyIfItsShapeAgrees() {
    var depth = new DepthImage(32, 24, new float[32 * 24]);
    assertThat(FrameAssembler.fit(Intrinsics.ofFieldOfView(64, 48, 1), depth))
        .isEqualTo(Intrinsics.ofFieldOfView(32, 24, 1));
    assertThatThrownBy(() -> FrameAssembler.fit(Intrinsics.ofFieldOfView(64, 36, 1), depth))
        .isInstanceOf(WireException.class);
  }
}
