package org.openguide.nlu.commonsense;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.contracts.language.Span;

/** Reads the tables beside this class: one row a line, cells between bars. */
final class Rows {
  private Rows() {}

  static List<List<String>> read(String table) {
    try (InputStream in = Objects.requireNonNull(Rows.class.getResourceAsStream(table), table)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a table whose rows are a name and one cell. */
  static Map<String, String> readPairs(String table) {
    return read(table).stream().collect(Collectors.toMap(List::getFirst, List::getLast));
  }

  static List<String> names(String cell) {
    return Arrays.stream(cell.split(",")).map(String::strip).filter(n -> !n.isEmpty()).toList();
  }

  /** Reads "desk 4, side table 2". */
  static Map<String, Double> weights(String cell) {
    Map<String, Double> weights = new TreeMap<>();
    for (String entry : names(cell)) {
      int gap = entry.lastIndexOf(' ');
      weights.put(entry.substring(0, gap), Double.valueOf(entry.substring(gap + 1)));
    }
    return weights;
  }

  static Span span(String cell) {
    double[] metres = Stream.of(cell.split("-", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Span(metres[0], metres[metres.length - 1], metres.length == 3 ? metres[1] : null);
  }
}
