package org.openguide.launcher;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes each log entry as one line, with its search's id and without secrets. */
final class LogLines extends LayoutBase<ILoggingEvent> {
  /** The planner names each search's thread for it, so all that runs there needs no marking. */
  private static final Pattern SEARCH_THREAD = Pattern.compile("search-([0-9a-f-]{36})");

  enum Style {
    /** For a person at a terminal. */
    BRIEF,
    TEXT,
    JSON;

    static Style named(String word) {
      return Stream.of(values())
          .filter(style -> style.name().equalsIgnoreCase(word.strip()))
          .findFirst()
          .orElseThrow(() -> new BadInputException("OPENGUIDE_LOG must be brief, text or json."));
    }
  }

  private final Style style;
  private final String service;
  private final boolean withTraces;
  private final Redactor redactor;

  LogLines(Style style, String service, boolean withTraces, Redactor redactor) {
    this.style = style;
    this.service = service;
    this.withTraces = withTraces;
    this.redactor = redactor;
  }

  @Override
  public String doLayout(ILoggingEvent entry) {
    IThrowableProxy fault = entry.getThrowableProxy();
    String cause =
        fault == null ? "" : " (" + fault.getClassName() + ": " + fault.getMessage() + ")";
    String message =
        redactor.clean(entry.getFormattedMessage() + cause).replaceAll("\\p{Cntrl}+", " ");
    String trace =
        fault == null || style == Style.BRIEF
            ? ""
            : redactor.clean(ThrowableProxyUtil.asString(fault));
    Optional<String> search = searchOf(entry);
    String time = entry.getInstant().truncatedTo(ChronoUnit.MILLIS).toString();
    return switch (style) {
      case BRIEF ->
          "openguide: " + message + search.map(id -> " [search " + id + "]").orElse("") + "\n";
      case TEXT ->
          "%-24s %-5s %s%s: %s\n%s"
              .formatted(
                  time,
                  entry.getLevel(),
                  service,
                  search.map(id -> " search=" + id).orElse(""),
                  message,
                  withTraces ? trace : "");
      case JSON -> {
        ObjectNode line =
            JsonMapper.shared()
                .createObjectNode()
                .put("time", time)
                .put("level", entry.getLevel().toString())
                .put("service", service)
                .put("logger", entry.getLoggerName())
                .put("message", message);
        search.ifPresent(id -> line.put("search", id));
        yield (trace.isEmpty() ? line : line.put("trace", trace)) + "\n";
      }
    };
  }

  private static Optional<String> searchOf(ILoggingEvent entry) {
    Matcher thread = SEARCH_THREAD.matcher(entry.getThreadName());
    return Optional.ofNullable(entry.getMDCPropertyMap().get("search"))
        .or(() -> thread.matches() ? Optional.of(thread.group(1)) : Optional.empty());
  }
}
