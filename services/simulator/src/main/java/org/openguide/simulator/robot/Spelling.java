package org.openguide.simulator.robot;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Topic names and message fields as one ROS release spells them. */
final class Spelling {
  static final String CAMERA = "/zed2/zed_node/";
  static final String DEPTH = CAMERA + "depth/depth_registered";
  static final String CAMERA_INFO = CAMERA + "depth/camera_info";
  static final String BASE_FRAME = "base_footprint";

  private final boolean ros1;
  private final boolean zed5;
  private final long clockOffsetNanos;

  Spelling(RobotSetup setup) {
    ros1 = setup.software() == RobotSetup.Software.ROS1;
    zed5 = setup.software() == RobotSetup.Software.ROS2_ZED5;
    clockOffsetNanos =
        System.currentTimeMillis() * 1_000_000 - System.nanoTime() + setup.clockOffset().toNanos();
  }

  boolean isRos1() {
    return ros1;
  }

  String kobuki(String name) {
    return (ros1 ? "/mobile_base/" : "/") + name;
  }

  String kobukiType(String name) {
    return (ros1 ? "kobuki_msgs/" : "kobuki_ros_interfaces/") + name;
  }

  Set<String> velocityTopics() {
    return ros1
        ? Set.of("/cmd_vel_mux/input/navi", kobuki("commands/velocity"))
        : Set.of(kobuki("commands/velocity"));
  }

  String colourTopic() {
    return CAMERA + (zed5 ? "rgb/color/rect/image" : "rgb/image_rect_color") + "/compressed";
  }

  String opticalFrame() {
    return zed5 ? "zed2_left_camera_frame_optical" : "zed2_left_camera_optical_frame";
  }

  /** Starts a message with a header. A null time gives the stamp zero. */
  ObjectNode stamped(@Nullable Long nanoTime, String frame) {
    long nanos = nanoTime == null ? 0 : nanoTime + clockOffsetNanos;
    ObjectNode message = JsonMapper.shared().createObjectNode();
    ObjectNode header = message.putObject("header").put("frame_id", frame);
    if (ros1) {
      header.put("seq", 0);
    }
    header
        .putObject("stamp")
        .put(ros1 ? "secs" : "sec", nanos / 1_000_000_000L)
        .put(ros1 ? "nsecs" : "nanosec", nanos % 1_000_000_000L);
    return message;
  }

  static void vector(ObjectNode in, String name, double x, double y, double z) {
    in.putObject(name).put("x", x).put("y", y).put("z", z);
  }

  static void yaw(ObjectNode in, String name, double radians) {
    in.putObject(name)
        .put("x", 0.0)
        .put("y", 0.0)
        .put("z", Math.sin(radians / 2))
        .put("w", Math.cos(radians / 2));
  }

  static void numbers(ObjectNode in, String name, double... values) {
    Arrays.stream(values).forEach(in.putArray(name)::add);
  }
}
