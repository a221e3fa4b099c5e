package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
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
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.api.events.Journal;
import org.openguide.api.home.Zones;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import tools.jackson.databind.JsonNode;

/** Searches, stops and refusals, through the API. */
class FrontDoorTest extends AsAnIntegrator {
  @Test
  void searchIsStoredWithItsEventsAndResults() {
    HttpResponse<String> started = post("searches", "{\"text\": \"find my \\u0000<b>mug\"}");
    assertThat(started.statusCode()).isEqualTo(201);
    UUID id = ROBOT.orders.getFirst().id();
    tell(
        id,
        SearchState.FOUND,
        "Here.",
        new TargetResult("mug", true, new Point3(1, 2, 0.9), "Here."));

    JsonNode search = json(get(started.headers().firstValue("Location").orElseThrow()));

    assertThat(search.at("/state").asString()).isEqualTo("found");
    assertThat(search.at("/simulated").asBoolean()).isTrue();
    assertThat(search.at("/targets/0/position/z").asDouble()).isEqualTo(0.9);
    assertThat(search.at("/events")).hasSize(2);
    assertThat(json(post("searches/" + id + "/cancel", "")).at("/state").asString())
        .isEqualTo("found");
  }

  @Test
  void preferencesAnOfferAndTheHeartbeatReachTheirServices() {
    assertProblem(post("searches", "{\"text\": \"find my mug\", \"mode\": \"fly\"}"), 400);
    say("yes");
    assertThat(ROBOT.orders).isEmpty();
    post("searches", "{\"text\": \"find my mug\", \"mode\": \"Together\", \"units\": \"feet\"}");
    assertThat(ROBOT.orders.getFirst().preferences())
        .isEqualTo(
            new Preferences(
                Preferences.Mode.TOGETHER, Preferences.Detail.NORMAL, Preferences.Units.FEET));

    ROBOT.offer = ROBOT.orders.getFirst().request();
    assertThat(say("lead me there").at("/searchId").asString())
        .isEqualTo(ROBOT.orders.get(1).id().toString());

    assertThat(post("robots/robot/heartbeat", "{\"holding\": true}").statusCode()).isEqualTo(204);
    post("robots/robot/heartbeat", "{}");
    assertThat(ROBOT.holds).containsExactly(true, false);
  }

  @Test
  void stopKeepsTheSearchAndCancelEndsIt() {
    JsonNode reply = say("find my mug");
    assertThat(reply.at("/speech/text").asString()).isEqualTo("Looking.");
    String search = "searches/" + reply.at("/searchId").asString();

    say("stop");
    assertThat(ROBOT.stopped).isTrue();
    assertThat(json(get(search)).at("/endedAt").isNull()).isTrue();

    assertThat(say("cancel").at("/speech/text").asString()).isEqualTo("Cancelled.");
    assertThat(json(get(search)).at("/state").asString()).isEqualTo("cancelled");
  }

  @Test
  void stopThatOvertakesARequestHolds() {
    ROBOT.meanwhile = () -> post("robots/robot/stop", "");

    assertThat(say("find my mug").at("/speech/text").asString()).contains("did not start");
    assertThat(ROBOT.orders).isEmpty();
    assertThat(ROBOT.stopped).isTrue();
  }

  @Test
  void goOnTakesUpWhatAFaultEndedUnlessItWasCancelled() {
    ROBOT.understood.put("go on", Request.of("go on", Intent.RESUME, Nuance.PLAIN));
    post("searches", "{\"text\": \"find my mug\", \"mode\": \"together\"}");
    server.bean(Dispatcher.class).interrupt("My route planner is not answering.");
    assertThat(ROBOT.stopped).isTrue();
    say("go on");
    assertThat(ROBOT.orders).hasSize(2);
    assertThat(ROBOT.orders.getLast().request()).isEqualTo(ROBOT.orders.getFirst().request());
    assertThat(ROBOT.orders.getLast().preferences().mode()).isEqualTo(Preferences.Mode.TOGETHER);

    server.bean(Dispatcher.class).interrupt("My route planner is not answering.");
    say("cancel");
    say("go on");
    assertThat(ROBOT.orders).hasSize(2);
  }

  @Test
  void wordsThatCannotBeUnderstoodStopTheRobot() {
    ROBOT.meanwhile =
        () -> {
          throw new OutageException("I cannot understand words just now.");
        };
    assertThat(say("halt").at("/speech/text").asString())
        .contains("cannot understand", "I stopped");
    assertThat(ROBOT.stopped).isTrue();
    assertProblem(post("searches", "{\"text\": \"find my mug\"}"), 503);
  }

  @Test
  void zonesThatAnotherProcessErasesAreTakenFromTheServices() throws InterruptedException {
    server
        .admin("flat")
        .post(
            "homes/flat/zones",
            "{'name': 'rug', 'corners': [{'x': 0, 'y': 0}, {'x': 1, 'y': 0}, {'x': 1, 'y': 1}]}");
    assertThat(ROBOT.zones.get(ScriptedRobot.ID)).isNotEmpty();
    Zones.erase(server.database.dataSource(), "flat");
    TestServer.await(() -> ROBOT.zones.get(ScriptedRobot.ID).isEmpty());
    assertThat(json(get("homes/flat/zones")).at("/zones")).isEmpty();
  }

  @Test
  void nothingStartsForSmallTalkOrWithoutARobot() {
    assertThat(say("nice weather").at("/searchId").isNull()).isTrue();
    assertProblem(post("searches", "{\"text\": \"nice weather\"}"), 422);
    ROBOT.connected = false;
    assertThat(say("find my mug").at("/speech/text").asString()).contains("cannot reach");
    assertThat(ROBOT.orders).isEmpty();
  }

  @Test
  void eventsResumeWithNoneLostOrDoubledEvenBeyondWhatMemoryKeeps() throws Exception {
    Journal journal = server.bean(Journal.class);
    List<Long> ids = new ArrayList<>();
    for (int i = 0; i < 1100; i++) {
      ids.add(
          journal.say(ScriptedRobot.ID, new Speech("Line\n" + i, Speech.Priority.PROGRESS)).id());
      if (i % 100 == 0) {
        journal.awaitSaved();
      }
    }
    HttpRequest.Builder request = request("events").header("Last-Event-ID", ids.get(4).toString());

    try (Stream<String> lines = client.send(request, BodyHandlers.ofLines()).body()) {
      assertThat(
              lines
                  .filter(line -> line.startsWith("id: "))
                  .limit(1095)
                  .map(line -> Long.valueOf(line.substring(4)))
                  .toList())
          .isEqualTo(ids.subList(5, 1100));
    }
  }

  @Test
  void otherSitesAreTurnedAway() throws IOException {
    assertProblem(send(request("robots").header("Origin", "http://elsewhere.invalid")), 403);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.base().getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET / HTTP/1.1\r\nHost: elsewhere.invalid\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      assertThat(
              new BufferedReader(
                      new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                  .readLine())
          .contains("403");
    }
  }

  @Test
  void badRequestsGetProblems() {
    for (String body :
        List.of("", "{", "{}", "null", "[1]", "{\"text\": {}}", "{\"x\":" + "[".repeat(30_000))) {
      assertProblem(post("utterances", body), 400);
    }
    BodyPublisher undeclared =
        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[70_000]));
    assertProblem(send(request("utterances").POST(undeclared)), 413);
    assertProblem(get("searches/7"), 400);
    assertProblem(get("robots;x=1/a%2Fb"), 400);
    assertProblem(get("events/socket"), 400);
    assertProblem(get("events?after=x"), 400);
    for (String missing :
        List.of(
            "searches/" + new UUID(1, 1), "homes/other/things", "robots/other/map", "nothing")) {
      assertProblem(get(missing), 404);
    }
  }

  @Test
  void stopIsNeverLimitedThoughChangesAre() {
    Client phone = server.phone("flat");
    int changes = 0;
    while (changes < 5000 && phone.call("DELETE", "homes/flat/camera", "").statusCode() == 200) {
      changes++;
    }
    assertProblem(phone.call("DELETE", "homes/flat/camera", ""), 429);

    for (int i = 0; i < 700; i++) {
      assertThat(phone.call("POST", "robots/robot/stop", "").statusCode()).isEqualTo(200);
    }
    assertThat(phone.post("utterances", "{'text': 'stop'}").at("/intent").asString())
        .isEqualTo("stop");
  }

  private static void tell(UUID id, SearchState state, String words, TargetResult result) {
    server.bean(SearchListener.class).happened(ScriptedRobot.event(id, state, words, result));
  }
}
