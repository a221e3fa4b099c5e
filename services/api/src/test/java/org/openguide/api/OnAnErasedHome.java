package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openguide.api.Client.assertProblem;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.access.Role;
import org.openguide.api.alerts.Lookout;
import org.openguide.api.camera.NewestFrames;
import org.openguide.api.camera.Viewing;
import org.openguide.api.events.Journal;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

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
