package org.openguide.launcher;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sends our own news and the libraries' errors to standard error. */
final class Logging {
  /** These tell of a failed start, which the command itself puts in one line. */
  private static final List<String> REPEATERS =
      List.of("org.springframework.boot.SpringApplication", "org.springframework.boot.diagnostics");

  private Logging() {}

  /** With OPENGUIDE_DEBUG, everything of ours is shown, with stack traces. */
  static void configure(Map<String, String> environment, List<String> arguments) {
    boolean debug = !environment.getOrDefault("OPENGUIDE_DEBUG", "").isEmpty();
    boolean serves = arguments.size() > 1 && arguments.getFirst().equals("serve");
    String chosen = environment.getOrDefault("OPENGUIDE_LOG", "");
    LogLines.Style usual = debug || serves ? LogLines.Style.TEXT : LogLines.Style.BRIEF;
    LogLines.Style style = chosen.isBlank() ? usual : LogLines.Style.named(chosen);

    // Spring Boot would otherwise replace all this with its own set-up.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();

    var encoder = new LayoutWrappingEncoder<ILoggingEvent>();
    encoder.setContext(context);
    encoder.setLayout(
        new LogLines(
            style, serves ? arguments.get(1) : "openguide", debug, new Redactor(environment)));
    encoder.start();
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();

    Level ours = style == LogLines.Style.BRIEF ? Level.WARN : Level.INFO;
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(debug ? Level.INFO : Level.ERROR);
    context.getLogger("org.openguide").setLevel(debug ? Level.DEBUG : ours);
    REPEATERS.forEach(name -> context.getLogger(name).setLevel(debug ? Level.INFO : Level.OFF));
  }
}
