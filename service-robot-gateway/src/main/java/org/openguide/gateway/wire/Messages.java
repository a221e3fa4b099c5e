package org.openguide.gateway.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Pilot;
import org.openguide.gateway.drive.Velocity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the small ROS messages of either dialect. A missing or non-finite field is an error. */
public final class Messages {
  private static final double LARGEST = 1e5;
  private static final int FULL_DECIVOLTS = 165;
  private static final int CRITICAL_DECIVOLTS = 132;

  private Messages() {}

  /** Returns the header's time on the robot's clock. */
  public static long stampNanos(JsonNode message) {
    JsonNode stamp = message.path("header").path("stamp");
    boolean ros2 = Dialect.of(message) == Dialect.ROS2;
    long seconds = stamp.path(ros2 ? "sec" : "secs").longValue();
    if (seconds < 0 || seconds > 0xffff_ffffL) {
      throw new WireException("a stamp of " + seconds + " s");
    }
    return seconds * 1_000_000_000L + stamp.path(ros2 ? "nanosec" : "nsecs").intValue();
  }

  public static String frame(JsonNode message) {
    return frameName(message.path("header").path("frame_id"));
  }

  public static String childFrame(JsonNode message) {
    return frameName(message.path("child_frame_id"));
  }

  private static String frameName(JsonNode node) {
    String name = node.stringValue();
    return name.startsWith("/") ? name.substring(1) : name;
  }

  public static Odometry odometry(JsonNode message) {
    JsonNode pose = message.path("pose").path("pose");
    JsonNode twist = message.path("twist").path("twist");
    return new Odometry(
        stampNanos(message),
        Pilot.onFloor(rigid(pose.path("position"), pose.path("orientation"))),
        new Velocity(
            number(twist.path("linear").path("x")), number(twist.path("angular").path("z"))));
  }

  /** Returns child-to-parent of a {@code TransformStamped}. */
  public static Transform3 transform(JsonNode message) {
    JsonNode transform = message.path("transform");
    return rigid(transform.path("translation"), transform.path("rotation"));
  }

  private static Transform3 rigid(JsonNode at, JsonNode turn) {
    Transform3 rigid =
        Transform3.of(
            new Point3(number(at.path("x")), number(at.path("y")), number(at.path("z"))),
            number(turn.path("x")),
            number(turn.path("y")),
            number(turn.path("z")),
            number(turn.path("w")));
    if (!rigid.isFinite()) {
      throw new WireException("a rotation of all zeros");
    }
    return rigid;
  }

  public static Intrinsics intrinsics(JsonNode message) {
    JsonNode k = message.path(message.has("k") ? "k" : "K");
    var lens =
        new Intrinsics(
            message.path("width").intValue(),
            message.path("height").intValue(),
            number(k.path(0)),
            number(k.path(4)),
            number(k.path(2)),
            number(k.path(5)));
    Images.checkSize(lens.width(), lens.height());
    if (lens.fx() <= 0 || lens.fy() <= 0) {
      throw new WireException("a camera that is not calibrated");
    }
    return lens;
  }

  /** Returns the charge that a {@code SensorState} tells of, from critical to full, if any. */
  public static OptionalInt batteryPercent(JsonNode message) {
    int decivolts = message.path("battery").intValue();
    double share =
        (double) (decivolts - CRITICAL_DECIVOLTS) / (FULL_DECIVOLTS - CRITICAL_DECIVOLTS);
    return decivolts > 0
        ? OptionalInt.of(Math.clamp(Math.round(100 * share), 0, 100))
        : OptionalInt.empty();
  }

  /** Reads Kobuki's {@code SensorState}. */
  public static BaseSensors baseSensors(JsonNode message) {
    int decivolts = message.path("battery").intValue();
    return new BaseSensors(
        message.path("bumper").intValue() != 0,
        message.path("cliff").intValue() != 0,
        message.path("wheel_drop").intValue() != 0,
        message.path("buttons").intValue() != 0,
        decivolts > 0 && decivolts <= CRITICAL_DECIVOLTS);
  }

  /** Reads the virtual robot's modelled detections: JSON with a header, in a string message. */
  public static Map.Entry<Long, List<Detection>> detections(JsonNode message) {
    JsonNode content = JsonMapper.shared().readTree(message.path("data").stringValue());
    List<Detection> found = new ArrayList<>();
    for (JsonNode each : content.required("detections")) {
      JsonNode box = each.path("box");
      found.add(
          new Detection(
              each.path("label").stringValue(),
              number(each.path("score")),
              new PixelBox(
                  number(box.path(0)),
                  number(box.path(1)),
                  number(box.path(2)),
                  number(box.path(3))),
              each.path("colour").stringValue(null)));
    }
    return Map.entry(stampNanos(content), List.copyOf(found));
  }

  private static double number(JsonNode node) {
    if (!node.isNumber() || !(Math.abs(node.asDouble()) < LARGEST)) {
      throw new WireException("a number that is missing or out of range");
    }
    return node.asDouble();
  }
}
