package org.openguide.api;

import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openguide.api.access.Role;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Database;
import org.openguide.contracts.robot.RobotId;
import org.springframework.context.support.GenericApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real server on real PostgreSQL, with a scripted robot, and its people. */
final class TestServer implements AutoCloseable {
  static final String PASSWORD = "a few plain words";

  final Database database;
  final FrontDoor door;
  HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final TestDatabase store;
  private final Map<String, Client> admins = new HashMap<>();

  TestServer(
      Path folder, ScriptedRobot robot, Consumer<GenericApplicationContext> more, RobotId... ids) {
    this(TestDatabase.open(folder), robot, more, ids);
  }

  TestServer(
      TestDatabase store,
      ScriptedRobot robot,
      Consumer<GenericApplicationContext> more,
      RobotId... ids) {
    this.store = store;
    database = store.database();
    var fleet = new Fleet(Stream.of(ids).map(id -> new Fleet.Member(id, true)).toList());
    door = FrontDoor.open(0, database, fleet, more.andThen(robot::register));
  }

  <T> T bean(Class<T> type) {
    return door.bean(type);
  }

  Client anonymous() {
    return new Client(http, door.address(), null);
  }

  Client admin(String home) {
    return admins.computeIfAbsent(
        home, _ -> join(door.setupLink(home), "admin-" + UUID.randomUUID(), "Admin"));
  }

  Client person(String home, Role role, String name) {
    return join(invite(home, role), name, name);
  }

  String invite(String home, Role role) {
    return admin(home)
        .post("homes/" + home + "/invitations", "{'role': '" + role.word() + "'}")
        .at("/link")
        .asString();
  }

  Client phone(String home) {
    String code = admin(home).post("homes/" + home + "/pairings", "{}").at("/code").asString();
    return signedIn(anonymous().post("pairings/claim", "{'code': '" + code + "'}"));
  }

  Client integrator(String home, String scope) {
    return signedIn(
        admin(home)
            .post("homes/" + home + "/tokens", "{'name': 'Hub', 'scopes': ['" + scope + "']}"));
  }

  Client signedIn(JsonNode answer) {
    return anonymous().with(answer.at("/token").asString());
  }

  static String acceptance(String link, String username, String name, String password) {
    return JsonMapper.shared()
        .writeValueAsString(
            Map.of(
                "secret",
                link.replaceFirst(".*#invite=", ""),
                "username",
                username,
                "name",
                name,
                "password",
                password));
  }

  /** Waits for what another thread does. The test's own time limit ends the wait. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(50);
    }
  }

  private Client join(String link, String username, String name) {
    return signedIn(
        anonymous().post("invitations/accept", acceptance(link, username, name, PASSWORD)));
  }

  @Override
  public void close() {
    door.close();
    store.close();
  }
}
