package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the API with one token, or with none. In a body, ' stands for ". */
record Client(HttpClient http, URI base, String token) {
  Client with(String other) {
    return new Client(http, base, other);
  }

  JsonNode get(String path) {
    return ok("GET", path, "");
  }

  JsonNode post(String path, String body) {
    return ok("POST", path, body);
  }

  JsonNode ok(String method, String path, String body) {
    HttpResponse<String> response = call(method, path, body);
    assertThat(response.statusCode())
        .as(method + " " + path + " " + response.body())
        .isBetween(200, 204);
    return json(response);
  }

  HttpResponse<String> call(String method, String path, String body) {
    return send(
        request(path).method(method, BodyPublishers.ofString(body.replace('\'', '"'))),
        BodyHandlers.ofString());
  }

  HttpRequest.Builder request(String path) {
    var request =
        HttpRequest.newBuilder(base.resolve("api/v1/").resolve(path))
            .header("Content-Type", "application/json");
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  <T> HttpResponse<T> send(HttpRequest.Builder request, BodyHandler<T> reader) {
    return http.sendAsync(request.build(), reader).join();
  }

  static JsonNode json(HttpResponse<String> response) {
    return JsonMapper.shared().readTree(response.body());
  }

  static void assertProblem(HttpResponse<String> response, int status) {
    assertThat(response.statusCode())
        .as(response.request() + " " + response.body())
        .isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    assertThat(json(response).at("/detail").asString()).isNotBlank();
  }
}
