package org.openguide.api.events;

import java.io.IOException;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;

/** Runs one feed over a WebSocket. What the client sends is ignored. */
final class FeedSocket extends AbstractWebSocketHandler {
  private static final Logger LOG = LoggerFactory.getLogger(FeedSocket.class);

  private final Feeds.Feed feed;

  FeedSocket(Feeds.Feed feed) {
    this.feed = feed;
  }

  @Override
  public void afterConnectionEstablished(WebSocketSession session) {
    Thread.ofVirtual().name("event-socket").start(() -> run(session));
  }

  @Override
  public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
    feed.close();
  }

  private void run(WebSocketSession session) {
    try (feed;
        session) {
      feed.run(
          new Feeds.Outlet() {
            @Override
            public void send(long id, String json) throws IOException {
              session.sendMessage(new TextMessage(json));
            }

            @Override
            public void tick() throws IOException {
              session.sendMessage(
                  new TextMessage("{\"type\":\"tick\",\"at\":\"" + Instant.now() + "\"}"));
            }
          });
    } catch (IOException | IllegalStateException closed) {
      LOG.debug("An event socket ended", closed);
    }
  }
}
