package org.openguide.api.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.openguide.api.protocol.Texts;
import org.openguide.api.searches.Search;

/** Searches as CSV in which no spreadsheet finds a formula. */
public final class SearchTable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setHeader(
              "started",
              "seconds",
              "asked by",
              "request",
              "state",
              "found",
              "not found",
              "kind",
              "robot",
              "simulated",
              "id")
          .get();

  /** A cell also starts after a semicolon, for a spreadsheet that is set to split there. */
  private static final Pattern FORMULA = Pattern.compile("(?U)(^|;)(?=[\\s\"]*[=+\\-@＝＋－＠])");

  /** Without it, Excel reads the local code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private SearchTable() {}

  public static byte[] of(List<Search> searches) {
    StringBuilder text = new StringBuilder().append(BYTE_ORDER_MARK);
    try (var table = new CSVPrinter(text, FORMAT)) {
      for (Search search : searches) {
        table.printRecord(
            search.startedAt().truncatedTo(ChronoUnit.SECONDS),
            search.duration().map(Duration::toSeconds).orElse(null),
            asText(Objects.requireNonNullElse(search.askedBy(), "")),
            asText(search.text()),
            search.state(),
            labels(search, true),
            labels(search, false),
            search.kind(),
            asText(search.robot()),
            search.simulated(),
            search.id());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String labels(Search search, boolean found) {
    return asText(
        search.targets().stream()
            .filter(target -> target.found() == found)
            .map(Search.Sought::label)
            .collect(Collectors.joining(", ")));
  }

  private static String asText(String cell) {
    return FORMULA.matcher(Texts.oneLine(cell)).replaceAll("$1'");
  }
}
