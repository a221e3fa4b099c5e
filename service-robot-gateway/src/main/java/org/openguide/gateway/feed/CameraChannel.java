package org.openguide.gateway.feed;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.gateway.profile.Topics;
import org.openguide.gateway.wire.BridgeSocket;
import org.openguide.gateway.wire.Messages;
import org.openguide.gateway.wire.Publication;
import org.openguide.gateway.wire.Subscription;
import tools.jackson.databind.JsonNode;

/** The camera's topics, and how much of them the link can carry. */
final class CameraChannel implements BridgeSocket.Listener {
  /** Only the virtual robot publishes this. */
  private static final String DETECTIONS = "/openguide/modelled_detections";

  private static final int LEAST_GAP_MILLIS = 60;
  private static final int MOST_GAP_MILLIS = 300;
  private static final long LATE_NANOS = 400_000_000L;
  private static final long BACKLOG_NANOS = 1_000_000_000L;
  private static final long SILENT_NANOS = 3_000_000_000L;
  private static final long CALM_NANOS = 60_000_000_000L;

  private final BaseChannel base;
  private final FrameAssembler frames;
  private final LongSupplier clock;
  private final TopicLog log;
  private final Map<String, Role> roles = new HashMap<>();
  private final Set<Role> heard = EnumSet.noneOf(Role.class);
  private String compression = "cbor";
  private int gapMillis = LEAST_GAP_MILLIS;
  private long openedNanos;
  private long depthNanos;
  private long timelyNanos;

  CameraChannel(BaseChannel base, FrameAssembler frames, LongSupplier clock, TopicLog log) {
    this.base = base;
    this.frames = frames;
    this.clock = clock;
    this.log = log;
  }

  synchronized void begin(BridgeSocket socket) {
    openedNanos = clock.getAsLong();
    depthNanos = openedNanos;
    timelyNanos = openedNanos;
    heard.clear();
    roles.clear();
    Topics topics = base.topics();
    String images = Objects.requireNonNullElse(topics.compression(), compression);
    socket.subscribe(Subscription.plain(DETECTIONS, "std_msgs/String"));
    for (String topic : topics.cameraInfo()) {
      roles.put(topic, Role.CAMERA_INFO);
      socket.subscribe(new Subscription(topic, "sensor_msgs/CameraInfo", "none", 500));
    }
    // While the link allows, all colour comes, so that each depth image finds its own.
    int colourGap = gapMillis == LEAST_GAP_MILLIS ? 0 : gapMillis;
    for (String topic : topics.colour()) {
      roles.put(topic, Role.COLOUR);
      socket.subscribe(new Subscription(topic, imageType(topic), images, colourGap));
    }
    for (String topic : topics.depth()) {
      roles.put(topic, Role.DEPTH);
      socket.subscribe(new Subscription(topic, imageType(topic), images, gapMillis));
    }
  }

  private static String imageType(String topic) {
    return topic.matches(".*/compressed(Depth)?")
        ? "sensor_msgs/CompressedImage"
        : "sensor_msgs/Image";
  }

  /**
   * Tells whether to start afresh on a new socket. Nothing else empties the buffers between a slow
   * link's ends, or mends a subscription that the bridge has silently failed.
   */
  synchronized boolean needsNewSocket() {
    long now = clock.getAsLong();
    if (now - depthNanos > SILENT_NANOS) {
      if (heard.contains(Role.CAMERA_INFO) && !heard.contains(Role.DEPTH)) {
        compression = compression.equals("cbor") ? "none" : "cbor";
      }
      return true;
    }
    if (depthNanos - timelyNanos > BACKLOG_NANOS) {
      gapMillis = Math.min(MOST_GAP_MILLIS, 2 * gapMillis + 30);
      return true;
    }
    if (gapMillis > LEAST_GAP_MILLIS && now - openedNanos > CALM_NANOS) {
      gapMillis = Math.max(LEAST_GAP_MILLIS, gapMillis / 2);
      return true;
    }
    return false;
  }

  @Override
  public synchronized void published(Publication publication, BridgeSocket from) {
    String topic = publication.topic();
    JsonNode message = publication.message();
    Role role = roles.get(topic);
    if (role == null) {
      if (topic.equals(DETECTIONS)) {
        frames.detections(Messages.detections(message));
      }
      return;
    }
    long now = clock.getAsLong();
    long delay = 0;
    if (role == Role.CAMERA_INFO) {
      // Its stamp may be zero, and a calibration does not age.
      frames.lens(Messages.intrinsics(message));
    } else {
      long stamp = Messages.stampNanos(message);
      delay = now - base.timeline().toOurClock(stamp);
      if (role == Role.COLOUR) {
        frames.colour(stamp, publication);
      } else {
        depthNanos = now;
        timelyNanos = delay < LATE_NANOS || !heard.contains(role) ? now : timelyNanos;
        frames.depth(publication);
      }
    }
    log.heard(role, topic, now, delay);
    if (heard.add(role)) {
      roles.forEach(
          (other, itsRole) -> {
            if (itsRole == role && !other.equals(topic)) {
              from.unsubscribe(other);
            }
          });
    }
  }

  @Override
  public void rejected(@Nullable String topic, RuntimeException cause) {
    log.rejected(topic, cause);
  }
}
