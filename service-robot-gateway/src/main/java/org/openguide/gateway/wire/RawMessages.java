package org.openguide.gateway.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads the serialised bytes that {@code cbor-raw} carries: ROS 1's own format, or ROS 2's CDR. */
final class RawMessages {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MAX_ELEMENTS = 10_000;
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("Header", "uint32 seq,Time stamp,string frame_id"),
          Map.entry("Time", "uint32 secs,uint32 nsecs"),
          Map.entry("Header2", "Time2 stamp,string frame_id"),
          Map.entry("Time2", "int32 sec,uint32 nanosec"),
          Map.entry("Vector", "float64 x,float64 y,float64 z"),
          Map.entry("Quaternion", "float64 x,float64 y,float64 z,float64 w"),
          Map.entry("Pose", "Vector position,Quaternion orientation"),
          Map.entry("Twist", "Vector linear,Vector angular"),
          Map.entry("PoseWithCovariance", "Pose pose,float64[36] covariance"),
          Map.entry("TwistWithCovariance", "Twist twist,float64[36] covariance"),
          Map.entry(
              "Odometry",
              "Header header,string child_frame_id,PoseWithCovariance pose,TwistWithCovariance twist"),
          Map.entry(
              "Image",
              "Header header,uint32 height,uint32 width,string encoding,uint8 is_bigendian,"
                  + "uint32 step,uint8[] data"),
          Map.entry("CompressedImage", "Header header,string format,uint8[] data"),
          Map.entry(
              "CameraInfo",
              "Header header,uint32 height,uint32 width,string distortion_model,float64[] D,"
                  + "float64[9] K,float64[9] R,float64[12] P"),
          Map.entry(
              "LaserScan",
              "Header header,float32 angle_min,float32 angle_max,float32 angle_increment,"
                  + "float32 time_increment,float32 scan_time,float32 range_min,"
                  + "float32 range_max,float32[] ranges"),
          Map.entry(
              "SensorState",
              "Header header,uint16 time_stamp,uint8 bumper,uint8 wheel_drop,uint8 cliff,"
                  + "uint16 left_encoder,uint16 right_encoder,int8 left_pwm,int8 right_pwm,"
                  + "uint8 buttons,uint8 charger,uint8 battery,uint16[] bottom"),
          Map.entry("BumperEvent", "uint8 bumper,uint8 state"));

  private final ByteBuffer bytes;
  private final boolean cdr;

  private RawMessages(byte[] serialised, Dialect dialect) {
    cdr = dialect == Dialect.ROS2;
    int start = cdr ? 4 : 0;
    bytes =
        ByteBuffer.wrap(serialised, start, serialised.length - start)
            .slice()
            .order(cdr && serialised[1] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the fields of a message such as {@code sensor_msgs/Image}, up to the last we use. */
  static JsonNode read(String type, byte[] serialised, Dialect dialect) {
    return new RawMessages(serialised, dialect).value(type.substring(type.lastIndexOf('/') + 1));
  }

  private JsonNode value(String type) {
    int bracket = type.indexOf('[');
    if (bracket >= 0) {
      String length = type.substring(bracket + 1, type.length() - 1);
      return array(
          type.substring(0, bracket), length.isEmpty() ? count() : Integer.parseInt(length));
    }
    if (type.equals("string")) {
      return NODES.stringNode(new String(take(count()), StandardCharsets.UTF_8).replace("\0", ""));
    }
    String fields = FIELDS.get(cdr && type.equals("Header") ? "Header2" : type);
    if (fields == null) {
      if (cdr) {
        int size = Integer.parseInt(type.replaceAll("\\D", "")) / 8;
        bytes.position(Math.ceilDiv(bytes.position(), size) * size);
      }
      return number(type, bytes);
    }
    ObjectNode object = NODES.objectNode();
    for (String field : fields.split(",", -1)) {
      int space = field.indexOf(' ');
      object.set(field.substring(space + 1), value(field.substring(0, space)));
    }
    return object;
  }

  private JsonNode array(String type, int length) {
    if (type.equals("uint8")) {
      return NODES.binaryNode(take(length));
    }
    if (length > MAX_ELEMENTS) {
      throw new WireException("an array of " + length + " numbers");
    }
    ArrayNode array = NODES.arrayNode();
    for (int i = 0; i < length; i++) {
      array.add(value(type));
    }
    return array;
  }

  private int count() {
    long count = value("uint32").longValue();
    if (count > bytes.remaining()) {
      throw new WireException("a raw message that ends early");
    }
    return (int) count;
  }

  private byte[] take(int length) {
    byte[] taken = new byte[length];
    bytes.get(taken);
    return taken;
  }

  static JsonNode number(String type, ByteBuffer from) {
    return switch (type) {
      case "int8" -> NODES.numberNode((int) from.get());
      case "uint8" -> NODES.numberNode(Byte.toUnsignedInt(from.get()));
      case "int16" -> NODES.numberNode((int) from.getShort());
      case "uint16" -> NODES.numberNode(Short.toUnsignedInt(from.getShort()));
      case "int32" -> NODES.numberNode(from.getInt());
      case "uint32" -> NODES.numberNode(Integer.toUnsignedLong(from.getInt()));
      case "int64" -> NODES.numberNode(from.getLong());
      case "float32" -> NODES.numberNode((double) from.getFloat());
      case "float64" -> NODES.numberNode(from.getDouble());
      default -> throw new WireException("no layout is known for " + type);
    };
  }
}
