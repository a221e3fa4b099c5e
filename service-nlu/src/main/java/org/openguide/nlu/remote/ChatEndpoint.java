package org.openguide.nlu.remote;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Asks a chat-completions endpoint for one JSON object, within a time limit. */
final class ChatEndpoint {
  private static final int MOST_REPLY_BYTES = 256 << 10;
  private static final double USUAL_SECONDS = 3;
  private static final double MOST_SECONDS = 60;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI address;
  private final String model;
  private final String key;
  private final Duration limit;

  ChatEndpoint(Map<String, String> environment) {
    address = address(environment.getOrDefault("OPENGUIDE_LLM_URL", "").strip());
    model = environment.getOrDefault("OPENGUIDE_LLM_MODEL", "").strip();
    key = environment.getOrDefault("OPENGUIDE_LLM_KEY", "").strip();
    limit = limit(environment.getOrDefault("OPENGUIDE_LLM_SECONDS", ""));
    if (model.isEmpty()) {
      throw new BadInputException(
          "OPENGUIDE_LLM_URL is set, so OPENGUIDE_LLM_MODEL must name a model.");
    }
    if (!key.matches("[!-~]*")) {
      throw new BadInputException(
          "OPENGUIDE_LLM_KEY has spaces or other characters that no key has.");
    }
  }

  private static URI address(String base) {
    String advice = "OPENGUIDE_LLM_URL must be an address such as http://localhost:11434/v1.";
    try {
      var given = new URI(base.replaceFirst("(/chat/completions)?/*$", ""));
      if (given.getHost() == null
          || !Set.of("http", "https").contains(String.valueOf(given.getScheme()))) {
        throw new BadInputException(advice);
      }
      return new URI(given + (given.getPath().isEmpty() ? "/v1" : "") + "/chat/completions");
    } catch (URISyntaxException e) {
      throw new BadInputException(advice, e);
    }
  }

  private static Duration limit(String given) {
    String number = given.strip().replace(',', '.');
    double seconds =
        number.isEmpty()
            ? USUAL_SECONDS
            : number.matches("\\d*\\.?\\d+") ? Double.parseDouble(number) : 0;
    if (seconds <= 0 || seconds > MOST_SECONDS) {
      throw new BadInputException(
          "OPENGUIDE_LLM_SECONDS must be a number above 0, and at most 60.");
    }
    return Duration.ofMillis((long) Math.ceil(seconds * 1000));
  }

  /** The person's words travel as a message of their own, apart from the instructions. */
  JsonNode ask(String instructions, String words) throws IOException {
    Map<String, Object> body =
        Map.of(
            "model",
            model,
            "temperature",
            0,
            "response_format",
            Map.of("type", "json_object"),
            "messages",
            List.of(
                Map.of("role", "system", "content", instructions),
                Map.of("role", "user", "content", words)));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address)
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body)));
    if (!key.isEmpty()) {
      request.header("Authorization", "Bearer " + key);
    }
    String content =
        JsonMapper.shared()
            .readTree(send(request.build()))
            .at("/choices/0/message/content")
            .asString("");
    // Some models think aloud first, or wrap their answer in a code fence.
    String answer = content.substring(content.lastIndexOf("</think>") + 1);
    int start = answer.indexOf('{');
    return JsonMapper.shared()
        .readTree(
            start < 0
                ? "{}"
                : answer.substring(start, Math.max(start, answer.lastIndexOf('}')) + 1));
  }

  private String send(HttpRequest request) throws IOException {
    CompletableFuture<HttpResponse<String>> pending =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.limiting(
                HttpResponse.BodyHandlers.ofString(), MOST_REPLY_BYTES));
    try {
      HttpResponse<String> response = pending.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (response.statusCode() != 200) {
        throw new IOException("it answered with status " + response.statusCode());
      }
      return response.body();
    } catch (TimeoutException e) {
      throw new IOException("it did not answer within " + limit.toMillis() + " ms", e);
    } catch (ExecutionException e) {
      throw new IOException("it cannot be reached, or its reply is too long", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the wait was interrupted", e);
    } finally {
      pending.cancel(true);
    }
  }
}
