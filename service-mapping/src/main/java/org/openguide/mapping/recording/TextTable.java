package org.openguide.mapping.recording;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openguide.contracts.BadInputException;

/** Reads rows of numbers and file names, however an editor or a spreadsheet saved them. */
final class TextTable {
  private static final int MAX_MEGABYTES = 64;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#\\w+)");
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)(#|%|//).*");
  private static final Pattern SPACE = Pattern.compile("[\\h;|\"'\\[\\]\\x{FEFF}\\x{200B}\\x1A]+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");

  /** The fields of one line. */
  record Row(Path file, int line, List<String> fields) {
    String place() {
      return file + " line " + line;
    }

    double number(int field) {
      String text = fields.get(field);
      return parseNumber(text)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "%s has \"%.40s\" where a number belongs".formatted(place(), text)));
    }
  }

  private TextTable() {}

  /** Returns the rows without blank lines, comments and any headings above the first number. */
  static List<Row> read(Path file) {
    List<String> lines = text(file).lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Row(file, i + 1, fields(lines.get(i))))
        .filter(row -> !row.fields().isEmpty())
        .dropWhile(row -> parseNumber(row.fields().getFirst()).isEmpty())
        .toList();
  }

  /** Returns every number of a file, row after row. */
  static double[] readNumbers(Path file) {
    return read(file).stream()
        .flatMapToDouble(row -> IntStream.range(0, row.fields().size()).mapToDouble(row::number))
        .toArray();
  }

  static OptionalDouble parseNumber(String text) {
    if (NUMBER.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    return NOT_FINITE.matcher(text).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  static List<String> fields(String line) {
    String bare =
        COMMENT.matcher(SPACE.matcher(line.replace('−', '-')).replaceAll(" ")).replaceFirst("");
    List<String> words = split(bare, " ");
    // A comma is a decimal mark only where something else parts the fields.
    boolean decimalCommas =
        words.size() > 1
            && words.stream()
                .filter(word -> word.contains(",") && !word.equals(","))
                .allMatch(DECIMAL_COMMA.asMatchPredicate());
    return decimalCommas
        ? words.stream()
            .filter(word -> !word.equals(","))
            .map(word -> word.replace(',', '.'))
            .toList()
        : split(bare, "[ ,]");
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static String text(Path file) {
    try {
      if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
        throw new BadInputException(file + " is over the limit of " + MAX_MEGABYTES + " MB");
      }
      byte[] bytes = Files.readAllBytes(file);
      return new String(bytes, charsetOf(bytes));
    } catch (IOException fault) {
      throw new BadInputException(
          file + (Files.exists(file) ? " cannot be read" : " does not exist"), fault);
    }
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == (byte) 0xFF || bytes[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == (byte) 0xFE || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
