package org.openguide.gateway.wire;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.gateway.drive.Velocity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One connection to rosbridge. Sending never blocks, and no payload can end it or its reader. */
public final class BridgeSocket implements AutoCloseable {
  /** Hears a connection, on its reading thread. */
  public interface Listener {
    /** May throw if the message makes no sense, which is then reported as rejected. */
    void published(Publication publication, BridgeSocket from);

    void rejected(@Nullable String topic, RuntimeException cause);
  }

  private final Listener listener;
  private final Dialect dialect;
  private final Map<String, Subscription> subscriptions = new ConcurrentHashMap<>();
  private final Deque<String> outbox = new ArrayDeque<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable WebSocket socket;
  private @Nullable String newestVelocity;
  private boolean sending;

  private BridgeSocket(Listener listener, Dialect dialect) {
    this.listener = listener;
    this.dialect = dialect;
  }

  /** Connects. The dialect matters only to {@code cbor-raw}. */
  public static BridgeSocket open(
      HttpClient client, URI address, Dialect dialect, Listener listener)
      throws IOException, InterruptedException {
    var bridge = new BridgeSocket(listener, dialect);
    try {
      client
          .newWebSocketBuilder()
          .connectTimeout(Duration.ofSeconds(3))
          .buildAsync(address, bridge.new Reader())
          .thenAccept(opened -> bridge.socket = opened)
          .get();
      return bridge;
    } catch (ExecutionException e) {
      throw new IOException("no rosbridge answers at " + address, e);
    }
  }

  public boolean isOpen() {
    return ended.getCount() > 0;
  }

  /** Waits this long, or less if the connection ends. */
  public void awaitEnd(Duration most) throws InterruptedException {
    var _ = ended.await(most.toNanos(), TimeUnit.NANOSECONDS);
  }

  public void subscribe(Subscription wanted) {
    subscriptions.put(wanted.topic(), wanted);
    send(
        Map.of(
            "op", "subscribe",
            "topic", wanted.topic(),
            "type", wanted.type(),
            "compression", wanted.compression(),
            "throttle_rate", wanted.gapMillis(),
            "queue_length", wanted.gapMillis() > 0 ? 1 : 0));
  }

  public void unsubscribe(String topic) {
    if (subscriptions.remove(topic) != null) {
      send(Map.of("op", "unsubscribe", "topic", topic));
    }
  }

  public void advertiseVelocity(String topic) {
    send(Map.of("op", "advertise", "topic", topic, "type", "geometry_msgs/Twist", "queue_size", 1));
  }

  /** Replaces any velocity that is still unsent, so a stop never queues behind a move. */
  public synchronized void publishVelocity(String topic, Velocity velocity) {
    var twist =
        Map.of(
            "linear", Map.of("x", velocity.forward(), "y", 0.0, "z", 0.0),
            "angular", Map.of("x", 0.0, "y", 0.0, "z", velocity.turn()));
    newestVelocity =
        JsonMapper.shared()
            .writeValueAsString(Map.of("op", "publish", "topic", topic, "msg", twist));
    flush();
  }

  private synchronized void send(Map<String, Object> operation) {
    outbox.add(JsonMapper.shared().writeValueAsString(operation));
    flush();
  }

  private synchronized void flush() {
    WebSocket open = socket;
    if (sending || open == null || !isOpen()) {
      return;
    }
    String next = outbox.poll();
    if (next == null) {
      next = newestVelocity;
      newestVelocity = null;
    }
    if (next != null) {
      sending = true;
      var _ = open.sendText(next, true).whenComplete((_, fault) -> sent(fault == null));
    }
  }

  private synchronized void sent(boolean well) {
    sending = false;
    if (well) {
      flush();
    } else {
      close();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    WebSocket open = socket;
    if (open != null) {
      open.abort();
    }
  }

  private final class Reader implements WebSocket.Listener {
    private final Envelopes envelopes = new Envelopes();
    private final StringBuilder text = new StringBuilder();
    private ByteBuffer binary = ByteBuffer.allocate(0);
    private long size;

    @Override
    public void onOpen(WebSocket opened) {
      opened.request(Long.MAX_VALUE);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      size += part.length();
      if (size <= Envelopes.MAX_BYTES) {
        text.append(part);
      }
      if (last) {
        deliver(() -> envelopes.text(text.toString()));
      }
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
      size += part.remaining();
      if (size <= Envelopes.MAX_BYTES) {
        if (binary.remaining() < part.remaining()) {
          binary =
              ByteBuffer.allocate((int) Math.min(Envelopes.MAX_BYTES, 2 * size)).put(binary.flip());
        }
        binary.put(part);
      }
      if (last) {
        deliver(() -> envelopes.binary(binary.array(), binary.position()));
      }
      return null;
    }

    private void deliver(Supplier<@Nullable Publication> unwrap) {
      String topic = null;
      try {
        if (size > Envelopes.MAX_BYTES) {
          throw new WireException("a message of " + size + " bytes");
        }
        Publication publication = unwrap.get();
        Subscription asked = publication == null ? null : subscriptions.get(publication.topic());
        if (publication != null && asked != null && isOpen()) {
          topic = asked.topic();
          JsonNode message = publication.message();
          if (message.has("bytes")) {
            message = RawMessages.read(asked.type(), message.path("bytes").binaryValue(), dialect);
          }
          listener.published(new Publication(topic, message), BridgeSocket.this);
        }
      } catch (RuntimeException e) {
        listener.rejected(topic, e);
      } finally {
        size = 0;
        text.setLength(0);
        binary.clear();
      }
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      close();
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      close();
    }
  }
}
