package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openguide.api.Client.assertProblem;
import static org.openguide.api.Client.json;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.events.Journal;
import org.openguide.api.home.Zones;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.storage.Database;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.jdbc.core.simple.JdbcClient;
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
