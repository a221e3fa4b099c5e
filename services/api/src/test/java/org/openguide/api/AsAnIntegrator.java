package org.openguide.api;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import tools.jackson.databind.JsonNode;

/** The real server on its own PostgreSQL, and a program with a token for it. */
@Timeout(120)
abstract class AsAnIntegrator {
  static final ScriptedRobot ROBOT = new ScriptedRobot();

  @TempDir static Path folder;
  static TestServer server;
  static Client client;

  @BeforeAll
  static void open() {
    server = new TestServer(TestDatabase.embedded(folder), ROBOT, _ -> {}, ScriptedRobot.ID);
    client =
        server
            .anonymous()
            .with(
                server
                    .bean(Tokens.class)
                    .forIntegrator(null, "Hub", Role.INTEGRATOR.permissions(), null)
                    .token());
  }

  @AfterAll
  static void close() {
    server.close();
  }

  @BeforeEach
  void reset() {
    ROBOT.orders.clear();
    ROBOT.offer = null;
    ROBOT.stopped = false;
    ROBOT.connected = true;
    ROBOT.meanwhile = () -> {};
  }

  static JsonNode say(String text) {
    return client.post("utterances", "{'text': '" + text + "'}");
  }

  static HttpResponse<String> get(String path) {
    return client.call("GET", path, "");
  }

  static HttpResponse<String> post(String path, String body) {
    return client.call("POST", path, body);
  }

  static HttpRequest.Builder request(String path) {
    return client.request(path);
  }

  static HttpResponse<String> send(HttpRequest.Builder request) {
    return client.send(request, BodyHandlers.ofString());
  }
}
