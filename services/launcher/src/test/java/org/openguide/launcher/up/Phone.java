package org.openguide.launcher.up;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A person with a phone: it hears all that is said, and holds to walk when it is asked to. */
final class Phone implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ApiClient api;
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private volatile boolean isHolding;
  private volatile boolean isClosed;
  private long lastEventId;

  Phone(ApiClient api) {
    this.api = api;
    repeat(this::listen);
    repeat(this::beat);
  }

  private interface Call {
    void make() throws IOException, InterruptedException;
  }

  private void repeat(Call call) {
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              while (!isClosed) {
                LockSupport.parkNanos(Duration.ofMillis(120).toNanos());
                try {
                  call.make();
                } catch (IOException | UncheckedIOException | InterruptedException serverIsDown) {
                  // A phone keeps trying.
                }
              }
            });
  }

  private void listen() throws IOException, InterruptedException {
    try (Stream<String> lines =
        http.send(
                request("events?after=" + lastEventId).build(), HttpResponse.BodyHandlers.ofLines())
            .body()) {
      lines
          .filter(line -> line.startsWith("data: "))
          .forEach(line -> hear(JsonMapper.shared().readTree(line.substring(6))));
    }
  }

  private void hear(JsonNode event) {
    lastEventId = event.get("id").asLong();
    String words = event.at("/speech/text").asString();
    isHolding =
        words.contains("Take the handle")
            || (isHolding && !words.matches(".*(Let|Please let) go.*"));
    heard.add(words);
  }

  private void beat() throws IOException, InterruptedException {
    http.send(
        request("robots/robot/heartbeat")
            .timeout(Duration.ofSeconds(1))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{\"holding\": " + isHolding + "}"))
            .build(),
        HttpResponse.BodyHandlers.discarding());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(api.base().resolve("api/v1/" + path))
        .header("Authorization", "Bearer " + api.token());
  }

  void letGo() {
    isHolding = false;
  }

  /** Returns what was said since the list was last cleared. */
  List<String> heard() {
    return heard;
  }

  @Override
  public void close() {
    isClosed = true;
    http.shutdownNow();
  }
}
