package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the API over its socket, for one home, by paths below /api/v1. */
record HomeClient(HttpClient http, URI server, String token) {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  static HttpClient newHttp() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .proxy(HttpClient.Builder.NO_PROXY)
        .build();
  }

  String get(String path) throws IOException, InterruptedException {
    return body(http.send(request(path).build(), BodyHandlers.ofString()));
  }

  JsonNode post(String path, Map<String, String> fields) throws IOException, InterruptedException {
    HttpRequest request =
        request(path)
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(fields)))
            .build();
    return JsonMapper.shared().readTree(body(http.send(request, BodyHandlers.ofString())));
  }

  /** Returns once the stream is open. Reading it waits for each event. */
  Stream<JsonNode> events() throws IOException, InterruptedException {
    HttpRequest request = untimed("events?types=speech,heard,alert").build();
    return body(http.send(request, BodyHandlers.ofLines()))
        .filter(line -> line.startsWith("data: "))
        .map(line -> JsonMapper.shared().readTree(line.substring("data: ".length())));
  }

  private HttpRequest.Builder request(String path) {
    return untimed(path).timeout(PATIENCE);
  }

  private HttpRequest.Builder untimed(String path) {
    return HttpRequest.newBuilder(server.resolve("api/v1/" + path))
        .header("Authorization", "Bearer " + token);
  }

  private static <T> T body(HttpResponse<T> response) throws IOException {
    if (response.statusCode() >= 300) {
      throw new IOException(response.uri().getPath() + " answered " + response.statusCode());
    }
    return response.body();
  }
}
