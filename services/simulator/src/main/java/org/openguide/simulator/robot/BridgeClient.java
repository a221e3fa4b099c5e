package org.openguide.simulator.robot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.java_websocket.WebSocket;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

/** One client of the bridge: what it asked for, and what is on its way to it. */
final class BridgeClient {
  private static final double SLOW_BYTES_PER_SECOND = 1.4e6;
  private static final int MAX_BUFFERED = 200;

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

  private record Buffered(long dueNanos, Runnable send) {}

  private final WebSocket socket;
  private final boolean ros1;
  private final Set<Fault> faults;
  private final Map<String, Wish> wishes = new HashMap<>();
  private final Set<String> advertised = new HashSet<>();
  private final Deque<Buffered> buffer = new ArrayDeque<>();
  private int fragmentSize = Integer.MAX_VALUE;
  private int fragmentedMessages;

  BridgeClient(WebSocket socket, boolean ros1, Set<Fault> faults) {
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

  synchronized void advertise(String topic, boolean wanted) {
    if (wanted && !faults.contains(Fault.LOST_ADVERTISEMENT)) {
      advertised.add(topic);
    } else {
      advertised.remove(topic);
    }
  }

  synchronized void forgetAdvertisements() {
    advertised.clear();
  }

  synchronized boolean hasAdvertised(String topic) {
    return advertised.contains(topic);
  }

  synchronized boolean wantsAnyBelow(String prefix) {
    return wishes.keySet().stream().anyMatch(topic -> topic.startsWith(prefix));
  }

  synchronized void offer(String topic, String type, Supplier<ObjectNode> message) {
    Wish wish = wishes.get(topic);
    long now = System.nanoTime();
    if (wish == null
        || !delivers(wish, type)
        || (wish.sentNanos != null && now - wish.sentNanos < wish.gapNanos)) {
      return;
    }
    wish.sentNanos = now;
    ObjectNode envelope =
        JsonMapper.shared().createObjectNode().put("op", "publish").put("topic", topic);
    envelope.set("msg", message.get());
    if (wish.cbor) {
      byte[] bytes = CBORMapper.shared().writeValueAsBytes(envelope);
      // The real bridge loses CBOR that is too large, instead of fragmenting it.
      if (bytes.length <= fragmentSize) {
        send(bytes);
      }
    } else {
      sendInFragments(envelope.toString());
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
    enqueue(text.length(), () -> socket.send(text));
  }

  void send(byte[] bytes) {
    enqueue(bytes.length, () -> socket.send(bytes));
  }

  private synchronized void enqueue(int bytes, Runnable send) {
    long due = buffer.isEmpty() ? System.nanoTime() : buffer.getLast().dueNanos;
    if (faults.contains(Fault.SLOW_LINK)) {
      due += (long) (bytes / SLOW_BYTES_PER_SECOND * 1e9);
    }
    if (buffer.size() < MAX_BUFFERED) {
      buffer.add(new Buffered(due, send));
    }
    flush();
  }

  synchronized void flush() {
    try {
      while (!buffer.isEmpty() && buffer.getFirst().dueNanos - System.nanoTime() <= 0) {
        buffer.remove().send.run();
      }
    } catch (WebsocketNotConnectedException e) {
      buffer.clear();
    }
  }
}
