package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openguide.api.Client.assertProblem;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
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
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.openguide.api.access.Role;
import org.openguide.api.events.Journal;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What is kept of a home, and how it gets out: history, streams, webhooks and the export. */
class RecordsTest extends OnAnErasedHome {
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
}
