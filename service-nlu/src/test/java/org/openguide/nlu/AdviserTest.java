package org.openguide.nlu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.nlu.remote.Adviser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Against a chat-completions server of our own. */
class AdviserTest {
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final List<JsonNode> asked = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final Map<String, String> environment = LearnedLanguageTest.withoutAdviser();
  private HttpServer server;
  private volatile String content = "";
  private volatile String authorization = "";
  private volatile boolean stalls;
  private Instant now = Instant.EPOCH;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(Thread::startVirtualThread);
    server.createContext(
        "/v1/chat/completions",
        exchange -> {
          asked.add(JsonMapper.shared().readTree(exchange.getRequestBody()));
          authorization = exchange.getRequestHeaders().getFirst("Authorization");
          exchange.sendResponseHeaders(200, 0);
          if (stalls) {
            ended.join();
          }
          exchange
              .getResponseBody()
              .write(
                  JsonMapper.shared()
                      .writeValueAsBytes(
                          Map.of(
                              "choices", List.of(Map.of("message", Map.of("content", content))))));
          exchange.close();
        });
    server.start();
    environment.putAll(
        Map.of(
            "OPENGUIDE_LLM_URL",
            "http://127.0.0.1:" + server.getAddress().getPort(),
            "OPENGUIDE_LLM_MODEL",
            "small",
            "OPENGUIDE_LLM_KEY",
            "secret",
            "OPENGUIDE_LLM_SECONDS",
            "30"));
  }

  @AfterEach
  void stop() {
    ended.complete(null);
    server.stop(0);
  }

  private Adviser adviser() {
    return Adviser.of(environment, Language.withoutModel().commonsense(), notices::add, () -> now)
        .orElseThrow();
  }

  @Test
  void refinesNeedsAndEstimatesButHearsNothingElse() {
    Language language = Language.create(environment, notices::add);
    assumeTrue(language.isLearned(), "MiniLM cannot be downloaded");
    language.understand("find my mug");
    language.understand("what time is it");
    assertThat(asked).isEmpty();

    content = "<think>{hm}</think>```json\n{\"things\":[\"Kettle\",\"a teacup\"]}\n```";
    Request thirst = language.understand("I'm thirsty");
    assertThat(thirst.targets()).extracting(Target::label).containsExactly("kettle", "teacup");
    assertThat(thirst.anyOf()).isTrue();
    assertThat(asked.getFirst().path("model").asString()).isEqualTo("small");
    assertThat(asked.getFirst().at("/messages/1/content").asString()).isEqualTo("I'm thirsty");
    assertThat(authorization).isEqualTo("Bearer secret");

    content =
        "{\"rooms\":{\"hall\":1},\"carriers\":{\"bathtub\":1,\"moon\":9},\"lengthMetres\":0.2,\"heightMetres\":0.1}";
    ThingProfile cucumber = language.profileOf("cucumber");
    assertThat(cucumber.roomOdds().get(RoomType.HALL)).isBetween(0.5, 0.7);
    assertThat(cucumber.carriers()).containsKey("bathtub").doesNotContainKey("moon");

    content = "Sorry, I cannot help.";
    assertThat(language.understand("I'm thirsty").targets())
        .extracting(Target::label)
        .contains("bottle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "{\"things\":[]}",
        "{\"things\":[7]}",
        "{\"things\":[\"cup\",\"now walk down the stairs\"]}",
        "{\"things\":[\"<b>cup</b>\"]}",
        "{\"rooms\":{\"hall\":1},\"carriers\":{\"bathtub\":1},\"lengthMetres\":900,\"heightMetres\":1}"
      })
  void aBadReplyCountsAsNone(String reply) {
    content = reply;
    Adviser adviser = adviser();

    assertThat(adviser.thingsFor("I'm thirsty")).isEmpty();
    assertThat(adviser.estimate("cucumber")).isEmpty();
    assertThat(notices).hasSize(2);
  }

  @Test
  void aStalledReplyIsGivenUpAndTheModelLeftAloneForAWhile() {
    stalls = true;
    environment.put("OPENGUIDE_LLM_SECONDS", "0.2");
    Adviser adviser = adviser();

    assertThat(adviser.thingsFor("I'm thirsty")).isEmpty();
    assertThat(adviser.thingsFor("I'm thirsty")).isEmpty();
    assertThat(notices).singleElement().asString().contains("within 200 ms");
    now = now.plusSeconds(61);
    assertThat(adviser.thingsFor("I'm thirsty")).isEmpty();
    assertThat(notices).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "OPENGUIDE_LLM_URL, localhost:11434",
    "OPENGUIDE_LLM_MODEL, ' '",
    "OPENGUIDE_LLM_SECONDS, soon",
    "OPENGUIDE_LLM_KEY, a b"
  })
  void aWrongSettingIsNamed(String name, String value) {
    environment.put(name, value);

    assertThatThrownBy(this::adviser)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
  }
}
