package org.openguide.launcher.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import org.springframework.web.socket.handler.BinaryWebSocketHandler;
import org.springframework.web.socket.server.HandshakeInterceptor;

/** As a bean, it answers the services that know the secret. A new line replaces its namesake. */
public final class Switchboard implements WebSocketConfigurer {
  static final String PATH = "/link/v1/";
  static final String SCHEME = "Bearer ";

  private static final Logger LOG = LoggerFactory.getLogger(Switchboard.class);

  private final byte[] credentials;
  private final Map<String, Peer> byLine;

  public Switchboard(String secret, Map<String, Peer> byLine) {
    credentials = (SCHEME + secret).getBytes(StandardCharsets.UTF_8);
    this.byLine = Map.copyOf(byLine);
  }

  @Override
  public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
    byLine.forEach(
        (line, peer) ->
            registry.addHandler(new Ear(peer), PATH + line).addInterceptors(new Guard()));
  }

  private final class Guard implements HandshakeInterceptor {
    @Override
    public boolean beforeHandshake(
        ServerHttpRequest request,
        ServerHttpResponse response,
        WebSocketHandler handler,
        Map<String, Object> attributes) {
      String given = Objects.toString(request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION), "");
      boolean knowsIt = MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), credentials);
      if (!knowsIt) {
        response.setStatusCode(HttpStatus.UNAUTHORIZED);
      }
      return knowsIt;
    }

    @Override
    public void afterHandshake(
        ServerHttpRequest request,
        ServerHttpResponse response,
        WebSocketHandler handler,
        @Nullable Exception fault) {}
  }

  private static final class Ear extends BinaryWebSocketHandler {
    private final Peer peer;
    private final Map<String, Line> bySession = new ConcurrentHashMap<>();

    Ear(Peer peer) {
      this.peer = peer;
    }

    @Override
    public boolean supportsPartialMessages() {
      return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) {
      Line line = peer.attach(new Mouth(session));
      bySession.put(session.getId(), line);
      line.start();
    }

    @Override
    protected void handleBinaryMessage(WebSocketSession session, BinaryMessage part) {
      Line line = bySession.get(session.getId());
      if (line != null) {
        line.receive(part.getPayload(), part.isLast());
      }
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
      Optional.ofNullable(bySession.remove(session.getId())).ifPresent(Line::close);
    }
  }

  private record Mouth(WebSocketSession session) implements Line.Wire {
    @Override
    public void send(byte[] message) throws IOException {
      session.sendMessage(new BinaryMessage(message));
    }

    /** Saying goodbye to a frozen process blocks. */
    @Override
    public void hangUp() {
      Thread.startVirtualThread(
          () -> {
            try {
              session.close(CloseStatus.SESSION_NOT_RELIABLE);
            } catch (IOException | IllegalStateException e) {
              LOG.debug("A line was closed already", e);
            }
          });
    }
  }
}
