package org.openguide.gateway.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.gateway.wire.Dialect;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The topics of a kind of robot, in both dialects. docs/robot.md describes the file. */
public final class RobotProfile {
  private static final String BUILT_IN = "turtlebot2";
  private static final int MAX_BYTES = 64 << 10;
  private static final int MAX_TOPICS = 64;
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");
  private static final List<String> KEYS =
      List.of(
          "version",
          "extends",
          "ros1",
          "ros2",
          "depth",
          "cameraInfo",
          "colour",
          "odometry",
          "velocity",
          "kobuki",
          "hold",
          "mapFrame",
          "compression",
          "mount");
  private static final List<String> MOUNT_KEYS = List.of("height", "tiltDownDegrees", "forward");
  private static final YAMLMapper YAML =
      YAMLMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final Topics ros1;
  private final Topics ros2;

  private RobotProfile(List<JsonNode> files) {
    ros1 = resolve(files, "ros1");
    ros2 = resolve(files, "ros2");
    if (!ros1.odometry().equals(ros2.odometry())) {
      throw new BadInputException("odometry must be the same topic for ros1 and ros2");
    }
  }

  public static RobotProfile turtleBot2() {
    return new RobotProfile(List.of(builtIn()));
  }

  /** Reads a user's file, or gives the TurtleBot 2's profile where there is none. */
  public static RobotProfile load(@Nullable Path file) {
    if (file == null) {
      return turtleBot2();
    }
    String where = "robot profile " + file + ": ";
    try (InputStream input = Files.newInputStream(file)) {
      byte[] bytes = input.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException("it is larger than 64 kB");
      }
      JsonNode own = YAML.readTree(text(bytes));
      Map<String, JsonNode> top = settings(own, KEYS);
      if (top.containsKey("version") && !top.get("version").asString("").equals("1")) {
        throw new BadInputException("this release reads only version 1");
      }
      JsonNode parent = top.get("extends");
      if (parent != null && !parent.asString("").equalsIgnoreCase(BUILT_IN)) {
        throw new BadInputException("it can extend only " + BUILT_IN);
      }
      return new RobotProfile(parent == null ? List.of(own) : List.of(builtIn(), own));
    } catch (IOException e) {
      throw new BadInputException(where + "cannot read the file", e);
    } catch (JacksonException e) {
      String cause = String.valueOf(e.getOriginalMessage()).replaceAll("\\s+", " ");
      throw new BadInputException(where + "not YAML: " + cause, e);
    } catch (BadInputException e) {
      throw new BadInputException(where + e.getMessage(), e);
    }
  }

  public Topics topics(Dialect dialect) {
    return dialect == Dialect.ROS1 ? ros1 : ros2;
  }

  /** Keys and topics are ASCII, so another code page can spoil only comments. */
  private static String text(byte[] bytes) {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replaceAll("[\\uFEFF\\x00]|(?m)^```.*", "")
        .replace('\u00a0', ' ')
        .replaceAll("\\P{ASCII}", "?");
  }

  private static JsonNode builtIn() {
    return YAML.readTree(RobotProfile.class.getResourceAsStream(BUILT_IN + ".yaml"));
  }

  private static Topics resolve(List<JsonNode> files, String dialect) {
    Map<String, JsonNode> all = new HashMap<>();
    for (JsonNode file : files) {
      Map<String, JsonNode> top = settings(file, KEYS);
      all.putAll(top);
      if (top.containsKey(dialect)) {
        all.putAll(settings(top.get(dialect), KEYS));
      }
    }
    all.values().removeIf(value -> value.isNull() || value.asString("").equalsIgnoreCase("none"));
    String kobuki = all.containsKey("kobuki") ? topic(all, "kobuki") : null;
    String compression =
        all.containsKey("compression")
            ? all.get("compression").asString("").toLowerCase(Locale.ROOT)
            : null;
    if (compression != null && !List.of("json", "cbor", "cbor-raw", "png").contains(compression)) {
      throw new BadInputException("compression must be json, cbor, cbor-raw or png");
    }
    return new Topics(
        candidates(all, "depth"),
        candidates(all, "cameraInfo"),
        all.containsKey("colour") ? candidates(all, "colour") : List.of(),
        topic(all, "odometry"),
        topic(all, "velocity"),
        kobuki == null || kobuki.endsWith("/") ? kobuki : kobuki + "/",
        all.containsKey("hold") ? topic(all, "hold") : null,
        all.containsKey("mapFrame") ? all.get("mapFrame").asString("map") : "map",
        "json".equals(compression) ? "none" : compression,
        all.containsKey("mount") ? mount(settings(all.get("mount"), MOUNT_KEYS)) : null);
  }

  /** Returns a mapping's entries under our own spelling of their keys. */
  private static Map<String, JsonNode> settings(JsonNode mapping, List<String> known) {
    if (!mapping.isObject()) {
      throw new BadInputException("expected lines of \"key: value\" with keys from " + known);
    }
    Map<String, JsonNode> settings = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : mapping.properties()) {
      String typed = entry.getKey().replaceAll("[-_ ]", "").replaceAll("(?i)^color$", "colour");
      String key =
          known.stream()
              .filter(typed::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () -> new BadInputException("\"" + entry.getKey() + "\" is not one of " + known));
      settings.put(key, entry.getValue());
    }
    return settings;
  }

  private static String topic(Map<String, JsonNode> all, String key) {
    List<String> topics = candidates(all, key);
    if (topics.size() != 1) {
      throw new BadInputException(key + " takes one topic");
    }
    return topics.getFirst();
  }

  private static List<String> candidates(Map<String, JsonNode> all, String key) {
    JsonNode value = all.get(key);
    if (value == null || (value.isArray() && value.isEmpty())) {
      throw new BadInputException(key + " is missing");
    }
    Deque<String> open = new ArrayDeque<>();
    (value.isArray() ? value.values() : List.of(value))
        .forEach(each -> open.add(each.asString("")));
    List<String> topics = new ArrayList<>();
    while (!open.isEmpty()) {
      String topic = open.remove().strip();
      Matcher choice = CHOICE.matcher(topic);
      if (open.size() + topics.size() > MAX_TOPICS) {
        throw new BadInputException(key + " names more than " + MAX_TOPICS + " topics");
      } else if (choice.find()) {
        for (String word : choice.group(1).split(",", -1)) {
          open.add(
              topic.substring(0, choice.start()) + word.strip() + topic.substring(choice.end()));
        }
      } else if (topic.matches("[\\w/]+")) {
        topics.add(topic.startsWith("/") ? topic : "/" + topic);
      } else {
        throw new BadInputException(key + ": \"" + topic + "\" is not a topic name");
      }
    }
    return List.copyOf(topics);
  }

  private static Transform3 mount(Map<String, JsonNode> mount) {
    if (!mount.containsKey("height")) {
      throw new BadInputException("mount needs a height in metres");
    }
    return Transform3.of(new Pose2(number(mount, "forward", -1, 1), 0, 0))
        .after(
            Transform3.cameraMount(
                number(mount, "height", 0.05, 2.5),
                Math.toRadians(number(mount, "tiltDownDegrees", -30, 80))));
  }

  private static double number(Map<String, JsonNode> mount, String key, double least, double most) {
    double value = mount.containsKey(key) ? mount.get(key).asDouble(Double.NaN) : 0;
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "mount " + key + " must be a number from " + least + " to " + most);
    }
    return value;
  }
}
