package org.openguide.simulator.robot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Publishes what Kobuki's driver, TF and a SLAM node would. */
final class BasePublisher {
  private static final String TF = "tf2_msgs/TFMessage";
  private static final double BASE_LINK_METRES = 0.0102;

  private final Bridge bridge;
  private final Spelling spelling;
  private final Set<Fault> faults;
  private final boolean slam;
  private final Map<String, Integer> masks = new HashMap<>();

  BasePublisher(Bridge bridge, Spelling spelling, Set<Fault> faults, boolean slam) {
    this.bridge = bridge;
    this.spelling = spelling;
    this.faults = faults;
    this.slam = slam;
    ObjectNode optical =
        edge(
            null,
            "base_link",
            spelling.opticalFrame(),
            new Pose2(0, 0, 0),
            Body.CAMERA_HEIGHT_METRES - BASE_LINK_METRES);
    optical
        .withObject("/transform/rotation")
        .put("x", -0.5)
        .put("y", 0.5)
        .put("z", -0.5)
        .put("w", 0.5);
    bridge.latch(
        "/tf_static",
        transforms(
            List.of(
                edge(null, Spelling.BASE_FRAME, "base_link", new Pose2(0, 0, 0), BASE_LINK_METRES),
                optical)));
  }

  void publish(KobukiBase.State state, boolean handleHeld) {
    if (!faults.contains(Fault.SILENT_ODOMETRY)) {
      bridge.publish("/odom", "nav_msgs/Odometry", () -> odometry(state));
    }
    bridge.publish("/tf", TF, () -> moving(state));
    int bumper = state.bumper() | (faults.contains(Fault.BUMPER_HELD) ? 2 : 0);
    int wheels = faults.contains(Fault.WHEEL_DROP) ? 1 : 0;
    int buttons = faults.contains(Fault.BUTTON) ? 1 : 0;
    bridge.publish(
        spelling.kobuki("sensors/core"),
        spelling.kobukiType("SensorState"),
        () ->
            spelling
                .stamped(state.stampNanos(), "")
                .put("bumper", bumper)
                .put("cliff", state.cliff())
                .put("wheel_drop", wheels)
                .put("buttons", buttons)
                .put("charger", 0)
                .put("battery", faults.contains(Fault.FLAT_BATTERY) ? 130 : 161));
    events("bumper", "BumperEvent", "bumper", bumper, 2, 1, 0);
    events("cliff", "CliffEvent", "sensor", state.cliff(), 2, 1, 0);
    events("wheel_drop", "WheelDropEvent", "wheel", wheels, 1, 0);
    events("button", "ButtonEvent", "button", buttons, 0, 1, 2);
    bridge.publish(
        "/openguide/hold",
        "std_msgs/Bool",
        () -> JsonMapper.shared().createObjectNode().put("data", handleHeld));
  }

  /** Events fire on change only, and number their sensors differently from the masks. */
  private void events(String name, String type, String field, int mask, int... numberOfBit) {
    int changed = mask ^ Objects.requireNonNullElse(masks.put(name, mask), 0);
    for (int bit = 0; bit < numberOfBit.length; bit++) {
      if ((changed >> bit & 1) != 0) {
        ObjectNode event =
            JsonMapper.shared()
                .createObjectNode()
                .put(field, numberOfBit[bit])
                .put("state", mask >> bit & 1);
        bridge.publish(spelling.kobuki("events/" + name), spelling.kobukiType(type), () -> event);
      }
    }
  }

  private ObjectNode odometry(KobukiBase.State state) {
    ObjectNode message =
        spelling.stamped(state.stampNanos(), "odom").put("child_frame_id", Spelling.BASE_FRAME);
    ObjectNode pose = message.withObject("/pose/pose");
    Spelling.vector(pose, "position", state.odometry().x(), state.odometry().y(), 0);
    Spelling.yaw(pose, "orientation", state.odometry().yawRadians());
    ObjectNode twist = message.withObject("/twist/twist");
    Spelling.vector(twist, "linear", state.forward(), 0, 0);
    Spelling.vector(twist, "angular", 0, 0, state.turn());
    Spelling.numbers(message.withObject("/pose"), "covariance", new double[36]);
    Spelling.numbers(message.withObject("/twist"), "covariance", new double[36]);
    return message;
  }

  private ObjectNode moving(KobukiBase.State state) {
    List<ObjectNode> edges = new ArrayList<>();
    edges.add(edge(state.stampNanos(), "odom", Spelling.BASE_FRAME, state.odometry(), 0));
    if (slam) {
      Transform3 fix =
          Transform3.of(state.truth()).after(Transform3.of(state.odometry()).inverse());
      double jump = faults.contains(Fault.MAP_JUMP) ? 0.5 : 0;
      var origin = new Pose2(fix.tx() + jump, fix.ty(), Math.atan2(fix.yx(), fix.xx()));
      edges.add(edge(state.stampNanos(), "map", "odom", origin, 0));
    }
    return transforms(edges);
  }

  private ObjectNode edge(
      @Nullable Long nanoTime, String parent, String child, Pose2 pose, double z) {
    ObjectNode edge = spelling.stamped(nanoTime, parent).put("child_frame_id", child);
    ObjectNode transform = edge.putObject("transform");
    Spelling.vector(transform, "translation", pose.x(), pose.y(), z);
    Spelling.yaw(transform, "rotation", pose.yawRadians());
    return edge;
  }

  private static ObjectNode transforms(List<ObjectNode> edges) {
    ObjectNode message = JsonMapper.shared().createObjectNode();
    message.putArray("transforms").addAll(edges);
    return message;
  }
}
