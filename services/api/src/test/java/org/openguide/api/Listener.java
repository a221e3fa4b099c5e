package org.openguide.api;

import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Collects events from either kind of stream. */
final class Listener implements AutoCloseable {
  private static final String END = "{\"type\": \"end\"}";

  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private Runnable hangUp;

  static List<Listener> both(Client client, String query) {
    return List.of(overEventStream(client, query), overSocket(client, query));
  }

  static Listener overEventStream(Client client, String query) {
    var listener = new Listener();
    Stream<String> lines =
        client.send(client.request("events?" + query), HttpResponse.BodyHandlers.ofLines()).body();
    listener.hangUp = lines::close;
    Thread.ofVirtual()
        .start(
            () -> {
              try {
                lines
                    .filter(line -> line.startsWith("data: "))
                    .forEach(line -> listener.messages.add(line.substring("data: ".length())));
              } catch (UncheckedIOException hungUp) {
                // That is an end too.
              }
              listener.messages.add(END);
            });
    return listener;
  }

  static Listener overSocket(Client client, String query) {
    var listener = new Listener();
    WebSocket socket =
        client
            .http()
            .newWebSocketBuilder()
            .header("Authorization", "Bearer " + client.token())
            .buildAsync(
                URI.create(
                    client.base().toString().replaceFirst("http", "ws")
                        + "api/v1/events/socket?"
                        + query),
                new WebSocket.Listener() {
                  private final StringBuilder parts = new StringBuilder();

                  @Override
                  public CompletionStage<?> onText(
                      WebSocket from, CharSequence part, boolean last) {
                    parts.append(part);
                    if (last) {
                      listener.messages.add(parts.toString());
                      parts.setLength(0);
                    }
                    return WebSocket.Listener.super.onText(from, part, last);
                  }

                  @Override
                  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
                    listener.messages.add(END);
                    return null;
                  }
                })
            .join();
    listener.hangUp = socket::abort;
    return listener;
  }

  /** Waits for the next event. When the stream is over, its type is "end". */
  JsonNode next() throws InterruptedException {
    JsonNode event = JsonMapper.shared().readTree(messages.take());
    return event.at("/type").asString().equals("tick") ? next() : event;
  }

  @Override
  public void close() {
    hangUp.run();
  }
}
