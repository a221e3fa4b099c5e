package org.openguide.api;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.events.Journal;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;

/** A server whose home is erased before each test, with its admin and a phone. */
@Timeout(120)
abstract class OnAnErasedHome {
  static final String MARKUP = "<img src=x onerror=alert(1)>";
  static final String ZONE =
      "{'name': '"
          + MARKUP
          + "', 'kind': 'rug', 'corners': [{'x': 0, 'y': 0}, {'x': 1, 'y': 0}, {'x': 1, 'y': 1}]}";
  static final RobotId NEIGHBOUR = new RobotId("cottage", "rover");
  static final ScriptedRobot ROBOT = new ScriptedRobot();

  @TempDir static Path folder;
  static TestServer server;
  static Client admin;
  Client phone;

  @BeforeAll
  static void open() {
    server = new TestServer(folder, ROBOT, _ -> {}, ScriptedRobot.ID, NEIGHBOUR);
    admin = server.admin("flat");
  }

  @AfterAll
  static void close() {
    server.close();
  }

  @BeforeEach
  void erase() {
    admin.post("homes/flat/erase", "{'confirm': 'flat'}");
    ROBOT.erased.clear();
    ROBOT.orders.clear();
    phone = server.phone("flat");
  }

  UUID search(String text) {
    return UUID.fromString(phone.post("searches", "{'text': '" + text + "'}").at("/id").asString());
  }

  HttpResponse<String> upload(String path, String form) {
    return phone.send(
        phone
            .request(path)
            .setHeader("Content-Type", "multipart/form-data; boundary=cut")
            .POST(BodyPublishers.ofString(form)),
        BodyHandlers.ofString());
  }

  static void succeed(UUID id) {
    server
        .bean(Journal.class)
        .happened(
            ScriptedRobot.event(
                id,
                SearchState.FOUND,
                "Here.",
                new TargetResult("mug", true, new Point3(1, 2, 0.9), "Here.")));
  }

  static void warn(UUID id, SearchState state, String words) {
    server
        .bean(Journal.class)
        .happened(
            new SearchEvent(
                id, ScriptedRobot.ID, state, new Speech(words, Speech.Priority.SAFETY), null));
  }

  /** Newest first, as are the two below. */
  static List<String> said() {
    return admin.get("homes/flat/conversation").findValues("speech").stream()
        .map(speech -> speech.at("/text").asString())
        .toList();
  }

  static List<String> audited() {
    return admin
        .get("homes/flat/audit")
        .at("/entries")
        .valueStream()
        .map(entry -> entry.at("/who").asString() + " " + entry.at("/action").asString())
        .toList();
  }

  static List<String> openAlerts() {
    return admin.get("homes/flat/alerts?open=true").findValuesAsString("kind");
  }
}
