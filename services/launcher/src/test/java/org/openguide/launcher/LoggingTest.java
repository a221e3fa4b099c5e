package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class LoggingTest {
  private static String logged(boolean debug) {
    PrintStream standardError = System.err;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      Logging.configure(debug);
      Logger ours = LoggerFactory.getLogger("org.openguide.example");
      ours.info("detail");
      ours.warn("two\nlines");
      ours.warn("failed", new IOException("disk full"));
      LoggerFactory.getLogger("some.library").warn("chatter");
      java.util.logging.Logger.getLogger("another.library").warning("chatter");
    } finally {
      System.setErr(standardError);
      Logging.configure(false);
    }
    return captured.toString(StandardCharsets.UTF_8);
  }

  @Test
  void onlyOurWarningsShowAndEachTakesOneLine() {
    assertThat(logged(false).lines())
        .containsExactly(
            "openguide: two lines", "openguide: failed (java.io.IOException: disk full)");
  }

  @Test
  void debuggingAddsDetailAndStackTraces() {
    assertThat(logged(true)).contains("detail", "\tat org.openguide.launcher.LoggingTest");
  }
}
