package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class LoggingTest {
  private static final Logger OURS = LoggerFactory.getLogger("org.openguide.example");

  private static String logged(Map<String, String> environment, Runnable work) {
    PrintStream standardError = System.err;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      Logging.configure(environment, List.of("up"));
      work.run();
    } finally {
      System.setErr(standardError);
      Logging.configure(Map.of(), List.of());
    }
    return captured.toString(StandardCharsets.UTF_8);
  }

  private static void chatter() {
    OURS.info("detail");
    OURS.warn("two\nlines");
    OURS.warn("failed", new IOException("disk full"));
    LoggerFactory.getLogger("some.library").warn("chatter");
    java.util.logging.Logger.getLogger("another.library").warning("chatter");
  }

  @Test
  void onlyOurWarningsShowAndEachTakesOneLine() {
    assertThat(logged(Map.of(), LoggingTest::chatter).lines())
        .containsExactly(
            "openguide: two lines", "openguide: failed (java.io.IOException: disk full)");
  }

  @Test
  void debuggingAddsDetailAndStackTraces() {
    assertThat(logged(Map.of("OPENGUIDE_DEBUG", "1"), LoggingTest::chatter))
        .contains("detail", "\tat org.openguide.launcher.LoggingTest");
  }

  @Test
  void linesAboutASearchCarryItsId() {
    String id = UUID.randomUUID().toString();
    Runnable work =
        () -> {
          try (var _ = MDC.putCloseable("search", id)) {
            OURS.info("marked");
          }
          String name = Thread.currentThread().getName();
          Thread.currentThread().setName("search-" + id);
          OURS.error("on its \"own\" thread", new IOException("why"));
          Thread.currentThread().setName(name);
          OURS.info("about none");
        };

    List<JsonNode> lines =
        logged(Map.of("OPENGUIDE_LOG", "JSON"), work)
            .lines()
            .map(JsonMapper.shared()::readTree)
            .toList();

    assertThat(lines)
        .extracting(line -> line.path("search").asString(""))
        .containsExactly(id, id, "");
    assertThat(lines.get(1).get("trace").asString()).contains("LoggingTest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"brief", "text", "json"})
  void secretsStayOutEvenWhereAFaultQuotesThem(String style, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("secret"), "SECRET-from-a-file\r\n");
    Map<String, String> environment =
        Map.of(
            "OPENGUIDE_LOG",
            style,
            "OPENGUIDE_LINK_SECRET_FILE",
            file.toString(),
            "OPENGUIDE_LLM_KEY",
            "SECRET-key");
    List<String> quoted =
        List.of(
            "got SECRET-from-a-file",
            "sent SECRET-key",
            "og_SECRET0123456789abcdef",
            "Authorization: Bearer SECRET0123456789abcdef",
            "jdbc:postgresql://db/og?password=SECRET-1&ssl=true",
            "ws://ros:SECRET@robot:9090",
            "http://host/#invite=SECRET-link",
            "Failing row contains (1, SECRET)");

    String log =
        logged(
            environment,
            () -> quoted.forEach(text -> OURS.warn(text, new IOException(new IOException(text)))));

    assertThat(log).doesNotContain("SECRET").contains("ssl=true", "@robot:9090");
    assertThat(log.lines()).hasSameSizeAs(quoted);
  }

  @Test
  void wrongStyleIsRefusedByName() {
    assertThatThrownBy(() -> Logging.configure(Map.of("OPENGUIDE_LOG", "xml"), List.of()))
        .hasMessage("OPENGUIDE_LOG must be brief, text or json.");
  }
}
