package org.openguide.simulator.robot;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.framing.BinaryFrame;
import org.java_websocket.framing.DataFrame;
import org.java_websocket.framing.TextFrame;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

/** One client of the bridge: what it asked for, and what is on its way to it. */
final class BridgeClient {
  private static final double SLOW_BYTES_PER_SECOND = 1.4e6;
  private static final int MAX_BUFFERED = 200;
  private static final int PACKET_BYTES = 4096;

  private static final class Wish {
    final String type;
    final boolean cbor;
    final long gapNanos;
    @Nullable Long sentNanos;

    Wish(JsonNode request) {
      type = request.path("type").asString("");
      cbor = request.path("compression").asString("").equals("cbor");
      gapNanos = request.path("throttle_rate").asLong(0) * 1_000_000;
    }
  }

  /** Is written again and again, so that a picture is not copied while its buffer grows. */
  private static final class Scratch extends ByteArrayOutputStream {
    ByteBuffer contents() {
      return ByteBuffer.wrap(buf, 0, count);
    }
  }

  private record Buffered(long dueNanos, ByteBuffer frame) {}

  private final WebSocketImpl socket;
  private final boolean ros1;
  private final Set<Fault> faults;

  /** These two are read without the lock, so that no command waits for a picture to be encoded. */
  private final Map<String, Wish> wishes = new ConcurrentHashMap<>();

  private final Set<String> advertised = ConcurrentHashMap.newKeySet();
  private final Deque<Buffered> buffer = new ArrayDeque<>();
  private final Scratch cbor = new Scratch();
  private int fragmentSize = Integer.MAX_VALUE;
  private int fragmentedMessages;

  BridgeClient(WebSocketImpl socket, boolean ros1, Set<Fault> faults) {
    this.socket = socket;
    this.ros1 = ros1;
    this.faults = faults;
  }

  synchronized void subscribe(String topic, JsonNode request) {
    wishes.put(topic, new Wish(request));
    int size = request.path("fragment_size").asInt(0);
    fragmentSize = size > 0 ? size : fragmentSize;
  }

  synchronized void unsubscribe(String topic) {
    wishes.remove(topic);
  }

  void advertise(String topic, boolean wanted) {
    if (wanted && !faults.contains(Fault.LOST_ADVERTISEMENT)) {
      advertised.add(topic);
    } else {
      advertised.remove(topic);
    }
  }

  void forgetAdvertisements() {
    advertised.clear();
  }

  boolean hasAdvertised(String topic) {
    return advertised.contains(topic);
  }

  boolean wantsAnyBelow(String prefix) {
    return wishes.keySet().stream().anyMatch(topic -> topic.startsWith(prefix));
  }

  void offer(String topic, String type, Supplier<ObjectNode> message) {
    Wish wish = wishes.get(topic);
    if (wish != null && delivers(wish, type)) {
      grant(wish, topic, message);
    }
  }

  private synchronized void grant(Wish wish, String topic, Supplier<ObjectNode> message) {
    long now = System.nanoTime();
    if (wish.sentNanos != null && now - wish.sentNanos < wish.gapNanos) {
      return;
    }
    wish.sentNanos = now;
    ObjectNode envelope =
        JsonMapper.shared().createObjectNode().put("op", "publish").put("topic", topic);
    envelope.set("msg", message.get());
    if (wish.cbor) {
      cbor.reset();
      CBORMapper.shared().writeValue(cbor, envelope);
      // The real bridge loses CBOR that is too large, instead of fragmenting it.
      if (cbor.size() <= fragmentSize) {
        enqueue(new BinaryFrame(), cbor.contents());
      }
    } else {
      sendInFragments(JsonMapper.shared().writeValueAsString(envelope));
    }
  }

  /** As the real bridge does, it fails silently on a wrong type and on CBOR of fixed arrays. */
  private boolean delivers(Wish wish, String type) {
    String asked = ros1 ? wish.type : wish.type.replace("/msg/", "/");
    boolean fixedArrays = type.endsWith("/Odometry") || type.endsWith("/CameraInfo");
    return (asked.isEmpty() || asked.equals(type))
        && !(wish.cbor && (fixedArrays || faults.contains(Fault.SILENT_CBOR)));
  }

  private void sendInFragments(String text) {
    if (text.length() <= fragmentSize) {
      send(text);
      return;
    }
    int total = Math.ceilDiv(text.length(), fragmentSize);
    String id = String.valueOf(fragmentedMessages++);
    for (int i = 0; i < total; i++) {
      String part =
          text.substring(i * fragmentSize, Math.min(text.length(), (i + 1) * fragmentSize));
      send(
          JsonMapper.shared()
              .writeValueAsString(
                  Map.of("op", "fragment", "id", id, "data", part, "num", i, "total", total)));
    }
  }

  void send(String text) {
    enqueue(new TextFrame(), ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
  }

  void send(byte[] bytes) {
    enqueue(new BinaryFrame(), ByteBuffer.wrap(bytes));
  }

  private synchronized void enqueue(DataFrame frame, ByteBuffer payload) {
    if (buffer.size() >= MAX_BUFFERED) {
      flush();
    }
    long due = buffer.isEmpty() ? System.nanoTime() : buffer.getLast().dueNanos;
    if (faults.contains(Fault.SLOW_LINK)) {
      due += (long) (payload.remaining() / SLOW_BYTES_PER_SECOND * 1e9);
    }
    if (buffer.size() < MAX_BUFFERED) {
      frame.setPayload(payload);
      buffer.add(new Buffered(due, socket.getDraft().createBinaryFrame(frame)));
    }
  }

  /**
   * Sends what is due. Small messages share a write, which the library's own sending never does.
   */
  synchronized void flush() {
    if (!socket.isOpen()) {
      buffer.clear();
    }
    while (isDue()) {
      ByteBuffer packet = buffer.remove().frame;
      if (packet.remaining() < PACKET_BYTES) {
        packet = ByteBuffer.allocate(PACKET_BYTES).put(packet);
        while (isDue() && buffer.getFirst().frame.remaining() <= packet.remaining()) {
          packet.put(buffer.remove().frame);
        }
        packet.flip();
      }
      socket.outQueue.add(packet);
      socket.getWebSocketListener().onWriteDemand(socket);
    }
  }

  private boolean isDue() {
    return !buffer.isEmpty() && buffer.getFirst().dueNanos - System.nanoTime() <= 0;
  }
}
