package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openguide.api.Client.assertProblem;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.events.Journal;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Speech;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Walks the OpenAPI document, so that a new route is tried as soon as it exists. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EveryRouteTest {
  private static final String OPEN = "open";
  private static final String PEOPLE = "user phone caregiver admin";

  /** Who may call what, stated apart from the code. H stands for a home's path. */
  private static final Map<String, String> ROUTES_BY_CALLERS =
      Map.of(
          OPEN,
          "GET /server, POST /sessions, POST /invitations/preview, POST /invitations/accept, POST /pairings/claim",
          PEOPLE + " read drive edit",
          "POST /robots/{id}/stop, GET /session, DELETE /session, PUT /session/password",
          PEOPLE + " read",
          """
          GET /homes, GET /robots, GET /robots/{id}/map, GET /robots/{id}/map.png, GET /events,
          GET /events/socket, GET /searches, GET /searches/{id}, GET /searches/{id}/track, GET H/searches.csv,
          GET H/statistics, GET H/conversation, GET H/alerts, GET H/camera, GET H/things, GET H/rooms,
          GET H/taught, GET H/zones, GET H/settings""",
          PEOPLE + " drive",
          "POST /utterances, POST /searches, POST /searches/by-picture, POST /searches/{id}/cancel, POST /robots/{id}/heartbeat, POST H/alerts",
          PEOPLE + " edit",
          """
          PATCH H/things/{thingId}, DELETE H/things/{thingId}, PATCH H/rooms/{roomId}, POST H/taught,
          DELETE H/taught, PATCH H/settings, DELETE H/camera""",
          "user phone",
          "PUT H/camera",
          "caregiver admin",
          """
          GET /robots/{id}/camera, POST H/alerts/{alertId}/acknowledge, POST H/zones, PUT H/zones/{zoneId},
          DELETE H/zones/{zoneId}, GET H/people, POST H/pairings, GET H/phones, DELETE H/phones/{phoneId}, GET H/audit""",
          "admin",
          """
          PATCH H/people/{personId}, DELETE H/people/{personId}, POST H/invitations,
          DELETE H/invitations/{invitationId}, GET H/tokens, POST H/tokens, DELETE H/tokens/{tokenId},
          GET H/webhooks, POST H/webhooks, DELETE H/webhooks/{webhookId}, POST H/webhooks/{webhookId}/test,
          GET H/export, GET H/memory, PUT H/memory, POST H/erase""");

  private static final String ZONE =
      "{'name': 'flat rug', 'corners': [{'x': 0, 'y': 0}, {'x': 1, 'y': 0}, {'x': 1, 'y': 1}]}";
  private static final ScriptedRobot ROBOT = new ScriptedRobot();

  private record Route(String method, String path, JsonNode operation) {
    String name() {
      return method + " " + path.replace("/homes/{id}/", "H/");
    }

    List<String> callers() {
      return ROUTES_BY_CALLERS.entrySet().stream()
          .filter(row -> List.of(row.getValue().split(",\\s+")).contains(name()))
          .map(row -> List.of(row.getKey().split(" ")))
          .findFirst()
          .orElseThrow(() -> new AssertionError("Say in this test who may call " + name()));
    }

    String in(String home, String robot, Map<String, String> ids) {
      String filled =
          path.replace("/homes/{id}", "/homes/" + home).replace("/robots/{id}", "/robots/" + robot);
      return Pattern.compile("\\{(\\w+)}")
          .matcher(filled.substring(1))
          .replaceAll(
              id ->
                  ids.getOrDefault(
                      id.group(1),
                      id.group(1).matches("thingId|roomId") ? "1" : new UUID(1, 1).toString()));
    }

    String inFlat() {
      return in("flat", "robot", Map.of());
    }
  }

  @TempDir static Path folder;
  private static TestServer server;
  private static JsonNode document;
  private static List<Route> routes;

  @BeforeAll
  static void open() {
    server =
        new TestServer(folder, ROBOT, _ -> {}, ScriptedRobot.ID, new RobotId("cottage", "rover"));
    document = server.anonymous().get("/v3/api-docs");
    routes = new ArrayList<>();
    for (var path : document.get("paths").properties()) {
      path.getValue()
          .properties()
          .forEach(
              each ->
                  routes.add(
                      new Route(
                          each.getKey().toUpperCase(Locale.ROOT),
                          path.getKey().replace("/api/v1", ""),
                          each.getValue())));
    }
  }

  @AfterAll
  static void close() {
    server.close();
  }

  @Test
  void onlyTheOpenRoutesAnswerWithoutAGoodToken() {
    assertThat(routes).hasSize(String.join(",", ROUTES_BY_CALLERS.values()).split(",", -1).length);
    Client revoked = server.phone("flat");
    revoked.ok("DELETE", "session", "");
    Tokens tokens = server.bean(Tokens.class);
    List<Permission> all = Role.INTEGRATOR.permissions();
    Client lapsed =
        revoked.with(
            tokens.forIntegrator("flat", "Old", all, Instant.now().minusSeconds(1)).token());
    Client homeless = revoked.with(tokens.forIntegrator(null, "Either", all, null).token());
    ROBOT.stopped = false;

    for (Route route : routes) {
      boolean open = route.callers().contains(OPEN);
      assertThat(route.operation().path("security").toString())
          .as(route.name())
          .isEqualTo(open ? "[]" : "");
      for (Client stranger :
          List.of(server.anonymous(), revoked.with("og_wrong"), revoked, lapsed, homeless)) {
        if (open) {
          assertThat(status(stranger, route, route.inFlat(), "{}")).as(route.name()).isIn(200, 400);
        } else {
          assertProblem(stranger.call(route.method(), route.inFlat(), "{}"), 401);
        }
      }
    }
    assertThat(ROBOT.stopped).isFalse();
  }

  @Test
  void eachRoleAndScopeGetsItsOwnRoutesAndNoOthers() {
    Client user = server.person("flat", Role.USER, "Dad");
    Map<String, Client> callers =
        Map.of(
            "user",
            user,
            "phone",
            server.phone("flat"),
            "caregiver",
            server.person("flat", Role.CAREGIVER, "Ann"),
            "admin",
            server.person("flat", Role.ADMIN, "Eve"),
            "read",
            server.integrator("flat", "read"),
            "drive",
            server.integrator("flat", "drive"),
            "edit",
            server.integrator("flat", "edit"));

    for (Route route :
        routes.stream()
            .sorted(Comparator.comparing(it -> it.name().equals("DELETE /session")))
            .toList()) {
      user.ok("PUT", "homes/flat/camera", "{}");
      callers.forEach(
          (who, client) -> {
            int status = status(client, route, route.inFlat(), "{}");
            if (route.callers().contains(who) || route.callers().contains(OPEN)) {
              assertThat(status).as(who + " " + route.name()).isLessThan(500).isNotIn(401, 403);
            } else {
              assertThat(status).as(who + " " + route.name()).isEqualTo(403);
            }
          });
    }
  }

  @Test
  void anotherHomeCanNeitherReadNorCommandThisOne() {
    Client own = server.admin("flat");
    server.phone("flat");
    Map<String, String> ids =
        Map.of(
            "alertId", id(own.post("homes/flat/alerts", "{}")),
            "id", id(own.post("searches", "{'text': 'find my flat mug'}")),
            "zoneId", id(own.post("homes/flat/zones", ZONE)),
            "personId",
                server
                    .person("flat", Role.USER, "Flat mate")
                    .get("session")
                    .at("/personId")
                    .asString(),
            "invitationId", id(own.post("homes/flat/invitations", "{'role': 'user'}")),
            "phoneId", id(own.get("homes/flat/phones").at("/phones/0")),
            "tokenId",
                id(
                    own.post("homes/flat/tokens", "{'name': 'flat hub', 'scopes': ['read']}")
                        .at("/credential")),
            // No alert is raised while it exists, so it is never called.
            "webhookId",
                id(
                    own.post(
                            "homes/flat/webhooks",
                            "{'url': '" + own.base() + "flat', 'topics': ['alert']}")
                        .at("/webhook")));
    Client other = server.admin("cottage");
    String body =
        ZONE.replace(
            "{'name'",
            "{'role': 'admin', 'text': 'stop', 'robot': 'robot', 'confirm': 'flat', 'name'");

    for (Route route : routes) {
      if (route.path().contains("{")) {
        assertProblem(other.call(route.method(), route.in("flat", "robot", ids), body), 404);
      }
      if (route.path().contains("Id}")
          || route.name().matches("POST (/utterances|/searches|H/alerts)")) {
        assertProblem(other.call(route.method(), route.in("cottage", "rover", ids), body), 404);
      } else if (route.method().equals("GET") && !route.path().equals("/events")) {
        assertThat(
                other
                    .call("GET", route.in("cottage", "rover", ids), "")
                    .body()
                    .toLowerCase(Locale.ROOT))
            .as(route.name())
            .doesNotContain("flat")
            .doesNotContain(ids.values());
      }
    }
    assertThat(ROBOT.stopped).isFalse();
    assertThat(own.get("searches/" + ids.get("id")).at("/state").asString()).isEqualTo("running");
    own.ok("DELETE", "homes/flat/webhooks/" + ids.get("webhookId"), "");
  }

  @Test
  void anotherHomesStreamsCarryNothingOfThisOne() throws InterruptedException {
    Journal journal = server.bean(Journal.class);
    long before = journal.lastId();
    journal.say(ScriptedRobot.ID, new Speech("Private.", Speech.Priority.ANSWER));
    journal.say(new RobotId("cottage", "rover"), new Speech("Yours.", Speech.Priority.ANSWER));

    for (Listener listener : Listener.both(server.admin("cottage"), "after=" + before)) {
      try (listener) {
        assertThat(listener.next().at("/speech/text").asString()).isEqualTo("Yours.");
      }
    }
  }

  /** Last, since it uses up the attempts at links and codes. */
  @Test
  @Order(Integer.MAX_VALUE)
  void badBodiesAndQueriesGetA4xxAndNeverA500() {
    Client admin = server.admin("flat");
    List<String> oddValues =
        List.of(
            "null",
            "\"\"",
            "\"\\u0000\\ud800\"",
            "\"" + "x".repeat(3000) + "\"",
            "-1",
            "1e999",
            "[]",
            "[null]",
            "[{}]",
            "{}",
            "true");
    for (Route route : routes) {
      // Each token has its own allowance of changes.
      Client client =
          route.callers().contains("phone")
              ? server.anonymous().with(server.bean(Tokens.class).forPhone("flat", "Phone").token())
              : anotherSession(admin);
      for (JsonNode parameter : route.operation().path("parameters")) {
        if (parameter.at("/in").asString().equals("query")) {
          for (String value : List.of("", "%00", "-1", "9".repeat(30), "x")) {
            String path = route.inFlat() + "?" + parameter.at("/name").asString() + "=" + value;
            assertThat(status(client, route, path, "{}")).as(path).isLessThan(500);
          }
        }
      }
      JsonNode schema = route.operation().at("/requestBody/content/application~1json/schema/$ref");
      if (schema.isMissingNode()) {
        assertThat(
                route.name().equals("DELETE /session")
                    ? 0
                    : status(client, route, route.inFlat(), "{"))
            .as(route.name())
            .isLessThan(500);
        continue;
      }
      for (String body :
          List.of(
              "{",
              "[1]",
              "\0",
              "{'x':" + "[".repeat(30_000),
              "{'x': '" + "x".repeat(70_000) + "'}")) {
        assertProblem(
            client.call(route.method(), route.inFlat(), body), body.length() > 65_536 ? 413 : 400);
      }
      JsonNode fields = document.at(schema.asString().substring(1) + "/properties");
      ObjectNode usual = JsonMapper.shared().createObjectNode();
      fields.properties().stream()
          .filter(field -> field.getValue().has("example"))
          .forEach(field -> usual.set(field.getKey(), field.getValue().get("example")));
      // No webhook may come of this: the example's address is not ours to call.
      usual.remove("url");
      for (String field : fields.propertyNames()) {
        for (String value : oddValues) {
          String body = usual.deepCopy().put(field, "ODD").toString().replace("\"ODD\"", value);
          assertThat(status(client, route, route.inFlat(), body))
              .as(route.name() + " " + body)
              .isLessThan(500);
        }
      }
    }
  }

  @Test
  void theDocumentSaysWhatIsAlwaysThereAndWhatMayBeNull() {
    JsonNode robot = document.at("/components/schemas/Robot");
    assertThat(robot.at("/required").toString()).contains("connected").doesNotContain("pose");
    assertThat(robot.at("/properties/pose").toString()).contains("Pose2", "\"null\"");
    assertThat(robot.at("/properties/searchId/type").toString()).contains("string", "null");
    assertThat(document.at("/components/schemas/SignIn/required")).hasSize(2);
  }

  @Test
  void thePageToTryItIsServedFromHere() {
    Client anyone = server.anonymous();
    assertThat(anyone.call("GET", "/swagger-ui/swagger-initializer.js", "").body())
        .contains("/v3/api-docs")
        .doesNotContain("petstore");
    assertThat(
            anyone
                .call("GET", "server", "")
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow())
        .startsWith("default-src 'self'")
        .doesNotContain("unsafe");
    assertThat(anyone.get("/v3/api-docs/swagger-config").at("/validatorUrl").asString())
        .isEqualTo("none");
    assertThat(anyone.call("GET", "/swagger-ui/index.html", "").body())
        .contains("swagger-ui-bundle.js")
        .doesNotContain("http");
  }

  private static Client anotherSession(Client person) {
    UUID id = UUID.fromString(person.get("session").at("/personId").asString());
    return person.with(server.bean(Tokens.class).forPerson("flat", id).token());
  }

  private static String id(JsonNode made) {
    return made.get("id").asString();
  }

  /** Reads no body, since an event stream has no end. */
  private static int status(Client client, Route route, String path, String body) {
    var request = client.request(path).method(route.method(), BodyPublishers.ofString(body));
    if (!route.path().equals("/events")) {
      return client.send(request, BodyHandlers.discarding()).statusCode();
    }
    HttpResponse<Stream<String>> response = client.send(request, BodyHandlers.ofLines());
    response.body().close();
    return response.statusCode();
  }
}
