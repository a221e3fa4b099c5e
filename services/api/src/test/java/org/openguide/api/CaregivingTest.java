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

/** What the dashboard and the app do, on an erased home each time. */
@Timeout(120)
class CaregivingTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String ZONE =
      "{'name': '"
          + MARKUP
          + "', 'kind': 'rug', 'corners': [{'x': 0, 'y': 0}, {'x': 1, 'y': 0}, {'x': 1, 'y': 1}]}";
  private static final RobotId NEIGHBOUR = new RobotId("cottage", "rover");
  private static final ScriptedRobot ROBOT = new ScriptedRobot();

  @TempDir static Path folder;
  private static TestServer server;
  private static Client admin;
  private Client phone;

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

  @Test
  void aCallForHelpStopsTheRobotAndWaitsToBeAcknowledged() throws InterruptedException {
    try (Listener listener = Listener.overSocket(admin, "types=heard,alert")) {
      ROBOT.stopped = false;
      assertThat(phone.post("utterances", "{'text': 'help'}").at("/speech/text").asString())
          .contains("alerted your caregivers");
      assertThat(ROBOT.stopped).isTrue();
      assertThat(listener.next().at("/heard").toString()).contains("help", "Phone");
      String id = listener.next().at("/alert/id").asString();
      assertThat(phone.post("homes/flat/alerts", "{}").at("/id").asString()).isEqualTo(id);
      assertThat(listener.next().at("/alert/id").asString()).isEqualTo(id);

      server.bean(Lookout.class).lookAt(Instant.now().plusSeconds(61));
      assertThat(said().getFirst()).startsWith("Nobody has seen your call");

      admin.post("homes/flat/alerts/" + id + "/acknowledge", "");
      admin.post("homes/flat/alerts/" + id + "/acknowledge", "");

      assertThat(listener.next().at("/alert/acknowledgedBy").asString()).isEqualTo("Admin");
      assertThat(said())
          .startsWith("Admin has seen your call for help.")
          .containsOnlyOnce("Admin has seen your call for help.");
      assertThat(admin.get("homes/flat/alerts?open=true").at("/alerts")).isEmpty();
      assertThat(admin.get("homes/flat/alerts").at("/alerts")).hasSize(1);
    }
  }

  @Test
  void aFailedSearchAHazardAndALostLinkRaiseAlertsButAStopDoesNot() {
    Lookout lookout = server.bean(Lookout.class);
    Instant later = Instant.now().plusSeconds(3600);
    UUID id = search("find my mug");
    warn(id, SearchState.PAUSED, Halt.ASKED.spoken());
    lookout.lookAt(later);
    warn(id, SearchState.PAUSED, Halt.BUMPER.spoken());
    warn(id, SearchState.RUNNING, "Going on.");
    lookout.lookAt(later);
    assertThat(openAlerts()).isEmpty();

    warn(id, SearchState.PAUSED, Halt.BUMPER.spoken());
    lookout.lookAt(later);
    warn(id, SearchState.GAVE_UP, "I could not find your mug.");
    ROBOT.connected = false;
    lookout.lookAt(later);
    lookout.lookAt(later.plusSeconds(20));
    lookout.lookAt(later.plusSeconds(40));
    ROBOT.connected = true;

    assertThat(openAlerts()).containsExactly("offline", "search_failed", "stuck");
    JsonNode first = admin.get("homes/flat/alerts?limit=2");
    assertThat(
            admin
                .get("homes/flat/alerts?cursor=" + first.at("/next").asString())
                .findValuesAsString("kind"))
        .containsExactly("stuck");
  }

  @Test
  void theCameraShowsOnlyWhileAllowedAndTheUserHearsWhoWatches() throws IOException {
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);
    phone.ok("PUT", "homes/flat/camera", "{'minutes': 5}");
    assertThat(watch().getRGB(4, 4) >> 16 & 0xFF).isGreaterThan(240);
    watch();
    assertThat(said()).startsWith("Admin is watching through my camera.").hasSize(2);
    assertThat(phone.get("homes/flat/camera").at("/watchers/0").asString()).isEqualTo("Admin");
    assertThat(audited()).startsWith("Admin watched", "Phone camera_allowed");

    server.bean(Viewing.class).expireAt(Instant.now().plusSeconds(20));
    assertThat(said()).startsWith("Admin has stopped watching.");
    server.bean(Viewing.class).expireAt(Instant.now().plusSeconds(301));
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);

    phone.ok("PUT", "homes/flat/camera", "");
    watch();
    phone.ok("DELETE", "homes/flat/camera", "");
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);
    assertThat(said()).startsWith("Nobody can look through my camera now.");
  }

  @Test
  void theAuditLogSaysWhoMovedAndWhoStopped() {
    UUID id = search("find my mug");
    admin.post("robots/robot/stop", "");
    admin.post("robots/robot/stop", "");
    phone.post("utterances", "{'text': 'stop'}");
    admin.post("searches/" + id + "/cancel", "");

    assertThat(audited())
        .containsExactly(
            "Admin cancelled",
            "Phone stopped",
            "Admin stopped",
            "Phone moved",
            "Phone paired",
            "Admin invited",
            "Admin erased");
  }

  @Test
  void settingsShapeTheNextSearchAndFollowTheSpokenPace() throws InterruptedException {
    assertProblem(phone.call("PATCH", "homes/flat/settings", "{'speedMetresPerSecond': 2}"), 400);
    phone.ok(
        "PATCH",
        "homes/flat/settings",
        "{'units': 'Feet', 'detail': 'brief', 'speedMetresPerSecond': 0.3}");
    assertThat(ROBOT.paces).containsEntry(ScriptedRobot.ID, 0.3).doesNotContainKey(NEIGHBOUR);

    var recording =
        phone
            .request("utterances?detail=full")
            .setHeader("Content-Type", "audio/webm;codecs=opus")
            .POST(BodyPublishers.ofString("find my mug"));
    assertThat(Client.json(phone.send(recording, BodyHandlers.ofString())).at("/text").asString())
        .isEqualTo("find my mug");
    assertThat(ROBOT.orders.getFirst().preferences())
        .isEqualTo(
            new Preferences(
                Preferences.Mode.SCOUT, Preferences.Detail.FULL, Preferences.Units.FEET));

    ROBOT.paces.put(ScriptedRobot.ID, 0.2);
    TestServer.await(
        () -> phone.get("homes/flat/settings").at("/speedMetresPerSecond").asDouble() == 0.2);
  }

  @Test
  void photosAndRecordingsComeAsForms() {
    String name = "--cut\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nZoë's keys\r\n";
    String file =
        "--cut\r\nContent-Disposition: form-data; name=\"photos\"; filename=\"a.jpg\"\r\n\r\n";
    String end = "\r\n--cut--\r\n";

    JsonNode learnt =
        Client.json(upload("homes/flat/taught", name + file + "123\r\n" + file + "12345" + end));
    assertThat(learnt.at("/spoken").asString()).contains("Zoë's keys", "a.jpg 3", "a.jpg 5");
    assertProblem(upload("homes/flat/taught", file + "123" + end), 400);
    assertProblem(upload("homes/flat/taught", name + file + "cut short"), 400);
    assertProblem(upload("homes/flat/taught", name + file + "x".repeat(26 << 20) + end), 413);
    assertThat(Client.json(upload("utterances", file + "stop" + end)).at("/intent").asString())
        .isEqualTo("stop");
  }

  @Test
  void zonesReachWhoeverObeysThem() {
    assertProblem(
        admin.call("POST", "homes/flat/zones", "{'name': 'line', 'corners': [{'x': 0, 'y': 0}]}"),
        400);
    String path = "homes/flat/zones/" + admin.post("homes/flat/zones", ZONE).at("/id").asString();
    assertThat(phone.get("robots/robot/map").at("/zones/0/name").asString()).isEqualTo(MARKUP);
    admin.ok("PUT", path, ZONE.replace("'y': 1", "'y': 3"));

    assertThat(ROBOT.zones.get(ScriptedRobot.ID))
        .singleElement()
        .matches(zone -> zone.distanceTo(new Point2(0.9, 2)) < 0);
    assertThat(ROBOT.zones.get(NEIGHBOUR)).isEmpty();
    admin.ok("DELETE", path, "");
    assertThat(ROBOT.zones.get(ScriptedRobot.ID)).isEmpty();
  }

  @Test
  void historyPagesReplaysAndAddsUp() {
    UUID found = search("find my mug");
    for (int x = 1; x <= 3; x++) {
      ROBOT.pose = new Pose2(x, 0, 0);
      admin.get("searches/" + found + "/track");
    }
    succeed(found);
    JsonNode map = admin.get("robots/robot/map");
    assertThat(map.at("/heat/0/spots/0/chance").asDouble()).isEqualTo(0.25);
    assertThat(map.at("/finds/0/label").asString()).isEqualTo("mug");
    admin.get("searches/" + found + "/track");
    UUID lost = search("find my mug");
    warn(lost, SearchState.GAVE_UP, "No.");
    UUID dropped = search("find my mug");
    admin.post("searches/" + dropped + "/cancel", "");
    server
        .bean(JdbcClient.class)
        .sql("update search set started_at = started_at - interval '168 hours' where id = ?")
        .param(lost)
        .update();

    JsonNode page = admin.get("searches?limit=2");
    assertThat(page.findValuesAsString("id")).containsExactly(dropped.toString(), found.toString());
    assertThat(page.at("/searches/1/targets/0/found").asBoolean()).isTrue();
    JsonNode rest = admin.get("searches?limit=2&cursor=" + page.at("/next").asString());
    assertThat(rest.findValuesAsString("id")).containsExactly(lost.toString());
    assertThat(rest.at("/next").isNull()).isTrue();
    JsonNode track = admin.get("searches/" + found + "/track");
    assertThat(track.findValues("x").stream().map(JsonNode::asDouble))
        .containsSubsequence(1.0, 2.0, 3.0);
    assertThat(track.findValues("millis").stream().map(JsonNode::asLong).toList())
        .isSorted()
        .allMatch(millis -> millis <= track.at("/durationMillis").asLong());
    JsonNode figures = admin.get("homes/flat/statistics?weeks=4&zone=Pacific/Auckland");
    assertThat(figures.at("/weeks").findValuesAsString("searches")).containsSequence("0", "1", "2");
    assertThat(figures.at("/weeks").findValues("medianSeconds"))
        .filteredOn(JsonNode::isNumber)
        .hasSize(1);
    assertThat(figures.at("/mostLost").toString())
        .isEqualTo("[{\"label\":\"mug\",\"searches\":3,\"found\":1}]");
  }

  @Test
  void namesStayTextInSpeechTheLogAndTheTable() throws IOException {
    for (String name : List.of("=1+1", MARKUP, " @x\\r\\ny")) {
      phone =
          server.signedIn(
              admin.post("homes/flat/tokens", "{'name': '" + name + "', 'scopes': ['drive']}"));
      succeed(search("find my \\\"mug\\\";=1+1,\\n=2"));
    }

    String table = admin.call("GET", "homes/flat/searches.csv", "").body();
    List<CSVRecord> rows =
        CSVParser.parse(table.substring(1), CSVFormat.RFC4180.builder().setHeader().get())
            .getRecords();
    assertThat(rows)
        .extracting(row -> row.get("asked by"))
        .containsExactly("'=1+1", MARKUP, "'@x y");
    assertThat(rows)
        .extracting(row -> row.get("request"))
        .containsOnly("find my \"mug\";'=1+1, =2");
    assertThat(audited()).contains("=1+1 moved", MARKUP + " moved", "@x y moved");
    server
        .person("flat", Role.CAREGIVER, MARKUP)
        .post(
            "homes/flat/alerts/"
                + phone.post("homes/flat/alerts", "{}").at("/id").asString()
                + "/acknowledge",
            "");
    assertThat(said()).startsWith(MARKUP + " has seen your call for help.");
  }

  @Test
  void bothStreamsResumeWithNothingLostOrDoubled() throws InterruptedException {
    Journal journal = server.bean(Journal.class);
    for (BiFunction<Client, String, Listener> connect :
        List.<BiFunction<Client, String, Listener>>of(
            Listener::overSocket, Listener::overEventStream)) {
      long seen = journal.lastId();
      Thread.ofVirtual()
          .start(
              () ->
                  IntStream.range(0, 200)
                      .forEach(
                          i ->
                              journal.say(
                                  ScriptedRobot.ID, new Speech("" + i, Speech.Priority.PROGRESS))));
      for (int heard = 0; heard < 200; ) {
        try (Listener listener = connect.apply(phone, "after=" + seen)) {
          do {
            JsonNode event = listener.next();
            assertThat(event.at("/speech/text").asString()).isEqualTo("" + heard++);
            seen = event.at("/id").asLong();
          } while (heard % 40 != 0);
        }
      }
    }
  }

  @Test
  void aWebhookIsSignedAndTriedAgainAndFollowsNoRedirect() throws Exception {
    record Call(String path, Headers headers, String body) {}
    BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    var count = new AtomicInteger();
    HttpServer hub =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            0,
            "/",
            exchange -> {
              calls.add(
                  new Call(
                      exchange.getRequestURI().getPath(),
                      exchange.getRequestHeaders(),
                      new String(
                          exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
              exchange.getResponseHeaders().add("Location", "/elsewhere");
              exchange.sendResponseHeaders(count.getAndIncrement() == 0 ? 307 : 204, -1);
              exchange.close();
            });
    hub.start();
    try {
      String wish =
          "{'url': 'http://127.0.0.1:"
              + hub.getAddress().getPort()
              + "/hook', 'topics': ['search_ended']}";
      assertProblem(admin.call("POST", "homes/flat/webhooks", wish.replace("http:", "ftp:")), 400);
      assertProblem(
          admin.call("POST", "homes/flat/webhooks", wish.replace("'search_ended'", "null")), 400);
      JsonNode made = admin.post("homes/flat/webhooks", wish);
      server
          .bean(Journal.class)
          .happened(
              new SearchEvent(
                  UUID.fromString(
                      server
                          .admin("cottage")
                          .post("searches", "{'text': 'find a mug'}")
                          .at("/id")
                          .asString()),
                  NEIGHBOUR,
                  SearchState.FOUND,
                  new Speech("Theirs.", Speech.Priority.ANSWER),
                  null));
      succeed(search("find my mug"));

      Call refused = calls.take();
      Call taken = calls.take();
      String id = taken.headers().getFirst("webhook-id");
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(
          new SecretKeySpec(
              Base64.getDecoder().decode(made.at("/secret").asString().replace("whsec_", "")),
              "HmacSHA256"));
      byte[] signature =
          mac.doFinal(
              (id + "." + taken.headers().getFirst("webhook-timestamp") + "." + taken.body())
                  .getBytes(StandardCharsets.UTF_8));
      assertThat(taken.headers().getFirst("webhook-signature"))
          .isEqualTo("v1," + Base64.getEncoder().encodeToString(signature));
      assertThat(refused.headers().getFirst("webhook-id")).isEqualTo(id);
      assertThat(taken.path()).isEqualTo("/hook");
      assertThat(taken.body()).contains("\"state\":\"found\"", "\"home\":\"flat\"");

      admin.post("homes/flat/webhooks/" + made.at("/webhook/id").asString() + "/test", "");
      assertThat(calls.take().body()).contains("\"type\":\"test\"");
      TestServer.await(
          () -> admin.get("homes/flat/webhooks").at("/webhooks/0/waiting").asInt() == 0);
      assertThat(admin.get("homes/flat/webhooks").toString())
          .contains("Delivered with status 204.")
          .doesNotContain("whsec_");
    } finally {
      admin.post("homes/flat/erase", "{'confirm': 'flat'}");
      hub.stop(0);
    }
  }

  @Test
  void exportHoldsEveryTableAndEraseLeavesOnlyTheAdmin() throws IOException {
    Client neighbour = server.admin("cottage");
    neighbour.post("homes/cottage/zones", ZONE.replace(MARKUP, "their rug"));
    succeed(search("find my secret mug"));
    admin.post("homes/flat/zones", ZONE);
    phone.ok("PATCH", "homes/flat/settings", "{'units': 'feet'}");
    phone.post("homes/flat/alerts", "{}");
    server.person("flat", Role.CAREGIVER, "Ann");
    JdbcClient sql = server.bean(JdbcClient.class);
    List<String> tables =
        sql.sql(
                "select table_name from information_schema.columns where table_schema = 'api' and column_name = 'home'")
            .query(String.class)
            .list();

    Map<String, String> files = new HashMap<>();
    try (var zip =
        new ZipInputStream(
            admin.send(admin.request("homes/flat/export"), BodyHandlers.ofInputStream()).body())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(tables)
        .isNotEmpty()
        .allMatch(table -> files.containsKey("records/" + table + ".jsonl"));
    assertThat(files.toString())
        .contains("secret mug", "Ann", MARKUP)
        .doesNotContain("argon2", "sha256", "their rug", "cottage");

    assertProblem(admin.call("POST", "homes/flat/erase", "{'confirm': 'cottage'}"), 400);
    admin.post("homes/flat/erase", "{'confirm': 'flat'}");

    assertThat(audited()).containsExactly("Admin erased");
    for (String table : tables) {
      assertThat(
              sql.sql("select count(*) from " + table + " where home = 'flat'")
                  .query(Integer.class)
                  .single())
          .as(table)
          .isEqualTo(Set.of("person", "token", "audit").contains(table) ? 1 : 0);
    }
    assertThat(ROBOT.erased).containsExactly("flat", "flat");
    assertThat(ROBOT.zones.get(ScriptedRobot.ID)).isEmpty();
    assertThat(openAlerts()).isEmpty();
    assertThat(admin.get("homes/flat/settings").at("/units").asString()).isEqualTo("metres");
    assertProblem(phone.call("GET", "session", ""), 401);
    neighbour.ok(
        "DELETE",
        "homes/cottage/zones/" + neighbour.get("homes/cottage/zones").at("/zones/0/id").asString(),
        "");
  }

  private HttpResponse<String> upload(String path, String form) {
    return phone.send(
        phone
            .request(path)
            .setHeader("Content-Type", "multipart/form-data; boundary=cut")
            .POST(BodyPublishers.ofString(form)),
        BodyHandlers.ofString());
  }

  private UUID search(String text) {
    return UUID.fromString(phone.post("searches", "{'text': '" + text + "'}").at("/id").asString());
  }

  private static void succeed(UUID id) {
    server
        .bean(Journal.class)
        .happened(
            ScriptedRobot.event(
                id,
                SearchState.FOUND,
                "Here.",
                new TargetResult("mug", true, new Point3(1, 2, 0.9), "Here.")));
  }

  private static void warn(UUID id, SearchState state, String words) {
    server
        .bean(Journal.class)
        .happened(
            new SearchEvent(
                id, ScriptedRobot.ID, state, new Speech(words, Speech.Priority.SAFETY), null));
  }

  private static BufferedImage watch() throws IOException {
    int[] red = new int[64];
    Arrays.fill(red, 0xFF0000);
    server
        .bean(NewestFrames.class)
        .accept(
            ScriptedRobot.ID,
            new Frame(0, null, null, new ColourImage(8, 8, red), null, null, null));
    return ImageIO.read(
        admin.send(admin.request("robots/robot/camera"), BodyHandlers.ofInputStream()).body());
  }

  /** Newest first, as are the two below. */
  private static List<String> said() {
    return admin.get("homes/flat/conversation").findValues("speech").stream()
        .map(speech -> speech.at("/text").asString())
        .toList();
  }

  private static List<String> audited() {
    return admin
        .get("homes/flat/audit")
        .at("/entries")
        .valueStream()
        .map(entry -> entry.at("/who").asString() + " " + entry.at("/action").asString())
        .toList();
  }

  private static List<String> openAlerts() {
    return admin.get("homes/flat/alerts?open=true").findValuesAsString("kind");
  }
}
