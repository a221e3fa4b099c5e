package org.openguide.gateway.feed;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Halt;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.profile.RobotProfile;
import org.openguide.gateway.profile.Topics;
import org.openguide.gateway.wire.BridgeSocket;
import org.openguide.gateway.wire.Dialect;
import org.openguide.gateway.wire.Messages;
import org.openguide.gateway.wire.Publication;
import org.openguide.gateway.wire.Subscription;
import tools.jackson.databind.JsonNode;

/** The small, urgent topics. They have a socket of their own, so no image delays a bumper. */
final class BaseChannel implements BridgeSocket.Listener {
  private static final Map<String, Map.Entry<String, Halt>> EVENTS =
      Map.of(
          "events/bumper", Map.entry("BumperEvent", Halt.BUMPER),
          "events/cliff", Map.entry("CliffEvent", Halt.CLIFF),
          "events/wheel_drop", Map.entry("WheelDropEvent", Halt.WHEEL_DROP),
          "events/button", Map.entry("ButtonEvent", Halt.BUTTON));

  private final RobotProfile profile;
  private final FeedListener listener;
  private final LongSupplier clock;
  private final TopicLog log;
  private final Timeline timeline = new Timeline();
  private final TransformTree transforms = new TransformTree();
  private final Map<String, Consumer<JsonNode>> handlers = new ConcurrentHashMap<>();
  private volatile @Nullable Dialect dialect;
  private volatile String odometryFrame = "odom";
  private volatile String baseFrame = "base_footprint";
  private volatile long heardNanos;

  BaseChannel(RobotProfile profile, FeedListener listener, LongSupplier clock, TopicLog log) {
    this.profile = profile;
    this.listener = listener;
    this.clock = clock;
    this.log = log;
  }

  /** Asks for odometry, whose first message tells the dialect and so the other topics. */
  void begin(BridgeSocket socket) {
    dialect = null;
    timeline.clear();
    heardNanos = clock.getAsLong();
    socket.subscribe(Subscription.plain(topics().odometry(), "nav_msgs/Odometry"));
  }

  @Nullable Dialect dialect() {
    return dialect;
  }

  Topics topics() {
    return profile.topics(Objects.requireNonNullElse(dialect, Dialect.ROS1));
  }

  Timeline timeline() {
    return timeline;
  }

  long heardNanos() {
    return heardNanos;
  }

  @Nullable Transform3 mount(String cameraFrame, long robotNanos) {
    Transform3 given = topics().mount();
    return given != null ? given : transforms.between(cameraFrame, baseFrame, robotNanos);
  }

  @Nullable Transform3 odometryToMap(long robotNanos) {
    return transforms.between(odometryFrame, topics().mapFrame(), robotNanos);
  }

  Transform3 odometryToWorld(long robotNanos) {
    return Objects.requireNonNullElse(odometryToMap(robotNanos), Transform3.IDENTITY);
  }

  @Override
  public void published(Publication publication, BridgeSocket from) {
    if (publication.topic().equals(topics().odometry())) {
      moved(publication.message(), from);
    } else {
      handlers.getOrDefault(publication.topic(), _ -> {}).accept(publication.message());
    }
  }

  @Override
  public void rejected(@Nullable String topic, RuntimeException cause) {
    log.rejected(topic, cause);
  }

  private void moved(JsonNode message, BridgeSocket socket) {
    long now = clock.getAsLong();
    Odometry odometry = Messages.odometry(message);
    odometryFrame = Messages.frame(message);
    baseFrame = Messages.childFrame(message);
    if (!timeline.add(odometry, now)) {
      return;
    }
    heardNanos = now;
    long stamp = timeline.toOurClock(odometry.stampNanos());
    log.heard(Role.ODOMETRY, topics().odometry(), now, now - stamp);
    listener.moved(
        new Odometry(stamp, odometry.pose(), odometry.velocity()),
        odometryToWorld(odometry.stampNanos()));
    if (dialect == null) {
      dialect = Dialect.of(message);
      subscribeToTheRest(socket);
      listener.connected(true);
    }
  }

  private void subscribeToTheRest(BridgeSocket socket) {
    for (String topic : List.of("/tf_static", "/tf")) {
      on(
          socket,
          topic,
          "tf2_msgs/TFMessage",
          message -> {
            transforms.add(message, odometryFrame);
            log.heard(Role.TRANSFORMS, topic, clock.getAsLong(), 0);
          });
    }
    String hold = topics().hold();
    if (hold != null) {
      on(socket, hold, "std_msgs/Bool", message -> held(hold, message));
    }
    String kobuki = topics().kobuki();
    if (kobuki != null) {
      String types = dialect == Dialect.ROS1 ? "kobuki_msgs/" : "kobuki_ros_interfaces/";
      String core = kobuki + "sensors/core";
      on(socket, core, types + "SensorState", message -> sensed(core, message));
      EVENTS.forEach(
          (name, event) ->
              on(
                  socket,
                  kobuki + name,
                  types + event.getKey(),
                  message -> {
                    if (message.path("state").intValue() != 0) {
                      listener.felt(event.getValue());
                    }
                  }));
    }
  }

  private void held(String topic, JsonNode message) {
    long now = clock.getAsLong();
    log.heard(Role.HOLD, topic, now, 0);
    if (message.path("data").booleanValue()) {
      listener.held(now);
    }
  }

  private void sensed(String topic, JsonNode message) {
    long now = clock.getAsLong();
    BaseSensors sensors = Messages.baseSensors(message);
    log.heard(Role.SENSORS, topic, now, now - timeline.toOurClock(Messages.stampNanos(message)));
    // A delay on this socket already shows in the odometry, so the time of arrival will do.
    listener.sensed(sensors, now);
    Messages.batteryPercent(message).ifPresent(listener::charged);
  }

  private void on(BridgeSocket socket, String topic, String type, Consumer<JsonNode> handler) {
    handlers.put(topic, handler);
    socket.subscribe(Subscription.plain(topic, type));
  }
}
