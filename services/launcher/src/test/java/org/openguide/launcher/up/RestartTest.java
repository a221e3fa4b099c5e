package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.Welcome;
import tools.jackson.databind.JsonNode;

/**
 * What the robot has found outlasts a server that is killed the moment it says so, in both forms.
 */
class RestartTest {
  private static final String FLAT =
      """
      {"version": 1, "name": "flat", "start": {"at": [1.6, 1.8], "facing": 10},
       "rooms": [{"type": "kitchen", "corners": [[0, 0], [4.2, 3.4]]}],
       "things": [
         {"label": "refrigerator", "at": [0.45, 0.5], "facing": 0},
         {"label": "dining table", "at": [3.7, 2.2], "facing": 180, "size": [1, 0.75, 0.74],
          "holds": [{"label": "cup", "at": [3.45, 2.2], "colour": "blue"}]}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMugIsWhereItWasFoundAfterAKill(boolean split) throws Exception {
    Path home = Files.writeString(folder.resolve("flat.json"), FLAT);

    try (Program first = Program.up(folder, home.toString(), "--split=" + split)) {
      ApiClient api = first.api();
      String state = endOf(say(api, "find my mug"), api).get("state").asString();
      List<ProcessHandle> children = first.handle().children().toList();
      first.kill();
      if (split) {
        assertThat(children).hasSize(Service.values().length);
        Path running = folder.resolve("my data/database/postgres-18/postmaster.pid");
        awaitTrue(
            "no orphan",
            () ->
                children.stream().allMatch(child -> child.info().command().isEmpty())
                    && !Files.exists(running));
      }
      assertThat(state).isEqualTo("found");
    }

    try (Program again = Program.up(folder, home.toString(), "--split=" + split)) {
      if (split) {
        killAChildAndAwaitAnother(again);
      }
      JsonNode answer = say(again.api(), "where is my mug?");

      assertThat(answer.get("searchId").isNull()).as("it answers without moving").isTrue();
      assertThat(answer.at("/speech/text").asString())
          .matches(
              "I last saw your mug (just now|.* ago) on the dining table.*Shall I lead you there.*");

      ApiClient api = again.api();
      JsonNode walk = say(api, "yes");
      assertThat(walk.at("/speech/text").asString()).isEqualTo("I will lead you to your mug.");
      api.send(
          "PUT",
          "homes/flat/memory",
          "application/octet-stream",
          api.download("homes/flat/memory"));
      assertThat(endOf(walk, api).get("events").findValuesAsString("text").getLast())
          .as("nobody is led by a map that has been replaced")
          .startsWith("I stopped, because my map has changed");
    }
  }

  private static void killAChildAndAwaitAnother(Program up) throws Exception {
    ApiClient api = up.api();
    ProcessHandle nlu =
        up.handle()
            .children()
            .filter(child -> child.info().commandLine().orElse("").contains("serve nlu"))
            .findFirst()
            .orElseThrow();
    nlu.destroyForcibly();
    nlu.onExit().join();
    assertThat(say(api, "hello").get("intent").asString()).isEqualTo("stop");
    awaitTrue("a new nlu", () -> say(api, "hello").get("intent").asString().equals("other"));
  }

  private static void awaitTrue(String what, BooleanSupplier condition) {
    assertThat(Welcome.await(condition, Duration.ofMinutes(2))).as(what).isTrue();
  }

  private static JsonNode endOf(JsonNode reply, ApiClient api) throws InterruptedException {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
    while (true) {
      JsonNode search = api.get("searches/" + reply.get("searchId").asString());
      if (!search.get("endedAt").isNull() || Instant.now().isAfter(deadline)) {
        return search;
      }
      if (search.get("state").asString().equals("paused")) {
        // A busy machine delays frames, and the robot rightly stops.
        say(api, "go on");
      }
      Thread.sleep(50);
    }
  }

  private static JsonNode say(ApiClient api, String text) {
    return api.post("utterances", Map.of("text", text));
  }
}
