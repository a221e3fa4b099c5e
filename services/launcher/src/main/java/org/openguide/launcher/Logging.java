package org.openguide.launcher;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Sends our warnings and the libraries' errors to standard error, one line each. */
final class Logging {
  private static final String ONE_LINE =
      "openguide: %replace(%msg%replace(%ex{0}){'(?s)^(.+?)\\s*$', ' ($1)'}){'\\p{Cntrl}+', ' '}%nopex%n";
  private static final String DETAILED = "%d{HH:mm:ss.SSS} %-5level %logger{30}: %msg%n%ex";

  /** These tell of a failed start, which the command itself puts in one line. */
  private static final List<String> REPEATERS =
      List.of("org.springframework.boot.SpringApplication", "org.springframework.boot.diagnostics");

  private Logging() {}

  /** With {@code debug}, everything of ours is shown, with stack traces. */
  static void configure(boolean debug) {
    // Spring Boot would otherwise replace all this with its own set-up.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();

    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setPattern(debug ? DETAILED : ONE_LINE);
    encoder.start();
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();

    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(debug ? Level.INFO : Level.ERROR);
    context.getLogger("org.openguide").setLevel(debug ? Level.DEBUG : Level.WARN);
    REPEATERS.forEach(name -> context.getLogger(name).setLevel(debug ? Level.INFO : Level.OFF));
  }
}
