package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openguide.api.Client.assertProblem;
import static org.openguide.api.Client.json;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.events.Journal;
import org.openguide.api.storage.Database;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.KeepOutZone;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What the database keeps, and what still works while it stalls or is down. */
class StorageTest extends AsAnIntegrator {
  @Test
  void searchThatAStalledDatabaseHeldUpNeverStarts() throws Exception {
    try (Connection locker = server.database.dataSource().getConnection()) {
      server.bean(Journal.class).awaitSaved();
      locker.setAutoCommit(false);
      try (var lock = locker.prepareStatement("lock table search")) {
        lock.execute();
      }
      assertProblem(post("searches", "{\"text\": \"find it late\"}"), 503);
      locker.rollback();
    }
    say("find my mug");
    TestServer.await(() -> !get("searches").body().contains("find it late"));
    assertThat(ROBOT.orders).extracting(it -> it.request().text()).containsExactly("find my mug");
  }

  @Test
  void stopHelpAndSpeechWorkWithTheDatabaseDownAndARestartFailsWhatWasRunning() {
    Client phone = server.phone("flat");
    Client caregiver = server.person("flat", Role.CAREGIVER, "Ann");
    UUID id = UUID.fromString(say("find my mug").at("/searchId").asString());
    server.bean(Journal.class).awaitSaved();
    server.database.close();

    for (Client each : List.of(client, phone, caregiver)) {
      ROBOT.stopped = false;
      assertThat(each.call("POST", "robots/robot/stop", "").statusCode()).isEqualTo(200);
      assertThat(ROBOT.stopped).isTrue();
      assertThat(each.get("session").at("/home").asString()).isEqualTo("flat");
      assertThat(each.get("robots").at("/robots")).hasSize(1);
    }
    assertThat(server.anonymous().get("server").at("/simulated").asBoolean()).isTrue();
    assertProblem(client.with("og_wrong").call("POST", "robots/robot/stop", ""), 401);
    phone.post("homes/flat/alerts", "{}");
    assertThat(caregiver.get("homes/flat/alerts?open=true").findValuesAsString("kind"))
        .contains("help");
    long lastHeard =
        json(send(
                request("utterances")
                    .header("Idempotency-Key", "down")
                    .POST(BodyPublishers.ofString("{\"text\": \"stop\"}"))))
            .at("/eventId")
            .asLong();
    assertProblem(post("searches", "{\"text\": \"find my mug\"}"), 503);
    assertThat(ROBOT.orders).hasSize(1);

    restart();
    JsonNode search = json(get("searches/" + id));
    assertThat(search.at("/state").asString()).isEqualTo("failed");
    assertThat(search.at("/events/1/id").asLong()).isGreaterThan(lastHeard);
    assertThat(ROBOT.orders).hasSize(1);
    ROBOT.understood.put("go on", Request.of("go on", Intent.RESUME, Nuance.PLAIN));
    say("go on");
    assertThat(ROBOT.orders).hasSize(2);
    assertThat(ROBOT.orders.getLast().request()).isEqualTo(ROBOT.orders.getFirst().request());
  }

  @Test
  void keysZonesSettingsAndAlertsOutlastARestart() {
    Client caregiver = server.person("flat", Role.CAREGIVER, "Ben");
    caregiver.post(
        "homes/flat/zones",
        "{'name': 'stairs', 'corners': [{'x': 0, 'y': 0}, {'x': 1, 'y': 0}, {'x': 1, 'y': 1}]}");
    caregiver.ok("PATCH", "homes/flat/settings", "{'speedMetresPerSecond': 0.2}");
    String alert = client.post("homes/flat/alerts", "{}").at("/id").asString();
    Function<String, HttpResponse<String>> ask =
        text ->
            send(
                request("searches")
                    .header("Idempotency-Key", "once")
                    .POST(BodyPublishers.ofString("{\"text\": \"" + text + "\"}")));
    List<String> answers =
        Stream.of(1, 2, 3).parallel().map(_ -> ask.apply("find my mug").body()).toList();
    assertProblem(ask.apply("find my keys"), 422);
    ROBOT.zones.clear();
    ROBOT.paces.clear();

    restart();

    assertThat(ask.apply("find my mug").statusCode()).isEqualTo(201);
    assertThat(answers).containsOnly(ask.apply("find my mug").body());
    assertThat(ROBOT.orders).hasSize(1);
    assertThat(ROBOT.zones.get(ScriptedRobot.ID))
        .extracting(KeepOutZone::name)
        .containsExactly("stairs");
    assertThat(ROBOT.paces).containsEntry(ScriptedRobot.ID, 0.2);
    assertThat(client.get("homes/flat/alerts?open=true").findValuesAsString("id")).contains(alert);
  }

  @Test
  void databaseIsDurablePrivateAndHasOneOwner() throws SQLException {
    JdbcClient sql = JdbcClient.create(server.database.dataSource());
    assertThat(
            Stream.of("fsync", "synchronous_commit", "listen_addresses")
                .map(name -> sql.sql("show " + name).query(String.class).single()))
        .containsExactly("on", "on", "127.0.0.1");
    assertThat(
            sql.sql("select distinct auth_method from pg_hba_file_rules")
                .query(String.class)
                .list())
        .containsExactly("scram-sha-256");
    assertThat(sql.sql("select t::text from token t").query(String.class).list())
        .noneMatch(row -> row.contains(client.token()));
    assertThatThrownBy(() -> Database.own(folder)).hasMessageContaining("already running");
    try (Database joined = Database.ownOrJoin(folder)) {
      client =
          client.with(
              new Tokens(joined.dataSource())
                  .forIntegrator(null, "Hub", Role.INTEGRATOR.permissions(), null)
                  .token());
    }
    assertThat(get("robots/robot/map").statusCode()).isEqualTo(200);
  }

  private static void restart() {
    String token = client.token();
    close();
    open();
    client = client.with(token);
  }
}
