package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a running server's API, by paths below /api/v1. Any refusal fails the test. */
record ApiClient(URI base, String token) {
  static final String USERNAME = "admin";
  static final String PASSWORD = "a few plain words";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static ApiClient asAdmin(String printedAddress) {
    URI page = URI.create(printedAddress);
    var nobody = new ApiClient(page.resolve("/"), "");
    JsonNode signedIn =
        page.getFragment() == null
            ? nobody.post("sessions", Map.of("username", USERNAME, "password", PASSWORD))
            : nobody.post(
                "invitations/accept",
                Map.of(
                    "secret",
                    page.getFragment().replace("invite=", ""),
                    "username",
                    USERNAME,
                    "password",
                    PASSWORD));
    return nobody.with(signedIn.get("token").asString());
  }

  ApiClient with(String otherToken) {
    return new ApiClient(base, otherToken);
  }

  JsonNode get(String path) {
    return JsonMapper.shared().readTree(download(path));
  }

  byte[] download(String path) {
    return send("GET", path, "application/json", new byte[0]);
  }

  JsonNode post(String path, Object body) {
    return call("POST", path, body);
  }

  JsonNode call(String method, String path, Object body) {
    return JsonMapper.shared()
        .readTree(
            send(method, path, "application/json", JsonMapper.shared().writeValueAsBytes(body)));
  }

  byte[] send(String method, String path, String contentType, byte[] body) {
    HttpRequest request =
        HttpRequest.newBuilder(base.resolve("api/v1/" + path))
            .header("Authorization", "Bearer " + token)
            .header("Content-Type", contentType)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    HttpResponse<byte[]> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
    assertThat(response.statusCode())
        .as(() -> request + " " + new String(response.body(), StandardCharsets.UTF_8))
        .isBetween(200, 204);
    return response.body();
  }
}
