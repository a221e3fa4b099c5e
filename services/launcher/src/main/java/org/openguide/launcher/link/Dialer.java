package org.openguide.launcher.link;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Keeps lines open to other services, for as long as it is open itself. */
public final class Dialer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Dialer.class);
  private static final Duration RETRY = Duration.ofMillis(300);
  private static final Duration CONNECT_LIMIT = Duration.ofSeconds(3);
  private static final Duration SEND_LIMIT = Duration.ofMinutes(1);

  /** A restart, or a start in any order, is no news. */
  private static final Duration WARN_AFTER = Duration.ofSeconds(45);

  private final String secret;
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Map<Thread, Peer> dialling = new ConcurrentHashMap<>();

  public Dialer(String secret) {
    this.secret = secret;
  }

  /**
   * Starts to dial, and returns at once.
   *
   * @param line the name under which that service's {@link Switchboard} answers us
   */
  public Peer dial(Peer peer, URI origin, String line) {
    URI address =
        URI.create(origin.resolve(Switchboard.PATH + line).toString().replaceFirst("^http", "ws"));
    dialling.put(
        Thread.ofPlatform()
            .name("link-dialer")
            .daemon()
            .start(() -> keepOpen(peer, origin, address)),
        peer);
    return peer;
  }

  private void keepOpen(Peer peer, URI origin, URI address) {
    long downSinceNanos = System.nanoTime();
    String warned = "";
    try {
      while (true) {
        String trouble = "";
        try {
          Line line = connect(peer, address);
          while (line.isOpen()) {
            Thread.sleep(RETRY);
          }
          downSinceNanos = System.nanoTime();
        } catch (ExecutionException e) {
          if (e.getCause() instanceof WebSocketHandshakeException refusal) {
            trouble =
                refusal.getResponse().statusCode() == HttpStatus.UNAUTHORIZED.value()
                    ? "has another openguide.link.secret"
                    : "is not the one that openguide.link names, or is of another release";
          } else if (System.nanoTime() - downSinceNanos > WARN_AFTER.toNanos()) {
            trouble = "does not answer";
          }
        }
        if (!trouble.isEmpty() && !trouble.equals(warned)) {
          LOG.warn("The service at {} {}.", origin, trouble);
        }
        warned = trouble;
        Thread.sleep(RETRY);
      }
    } catch (InterruptedException closing) {
      peer.close();
    }
  }

  private Line connect(Peer peer, URI address) throws ExecutionException, InterruptedException {
    var attached = new CompletableFuture<Line>();
    var _ =
        client
            .newWebSocketBuilder()
            .connectTimeout(CONNECT_LIMIT)
            .header(HttpHeaders.AUTHORIZATION, Switchboard.SCHEME + secret)
            .buildAsync(address, new Ear(peer, attached))
            .exceptionally(
                fault -> {
                  attached.completeExceptionally(fault);
                  return null;
                });
    return attached.get();
  }

  private record Ear(Peer peer, CompletableFuture<Line> line) implements WebSocket.Listener {
    @Override
    public void onOpen(WebSocket socket) {
      Line opened = peer.attach(new Mouth(socket));
      line.complete(opened);
      opened.start();
      socket.request(Long.MAX_VALUE);
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(
        WebSocket socket, ByteBuffer part, boolean isLast) {
      line.join().receive(part, isLast);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
      line.join().close();
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable fault) {
      if (!line.completeExceptionally(fault)) {
        line.join().close();
      }
    }
  }

  private record Mouth(WebSocket socket) implements Line.Wire {
    @Override
    public void send(byte[] message) throws IOException, InterruptedException {
      try {
        socket
            .sendBinary(ByteBuffer.wrap(message), true)
            .get(SEND_LIMIT.toSeconds(), TimeUnit.SECONDS);
      } catch (ExecutionException | TimeoutException e) {
        throw new IOException(e);
      }
    }

    @Override
    public void hangUp() {
      socket.abort();
    }
  }

  @Override
  public void close() {
    dialling.keySet().forEach(Thread::interrupt);
    dialling.values().forEach(Peer::close);
    client.shutdownNow();
  }
}
