package org.openguide.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** No code of ours logs a secret, but a library's message may quote one. This takes it out. */
final class Redactor {
  private static final String HIDDEN = "[hidden]";
  private static final int SHORTEST_SECRET = 6;
  private static final int LONGEST_FILE_BYTES = 4096;
  private static final Pattern SECRET_VARIABLE =
      Pattern.compile("OPENGUIDE_\\w*(SECRET|PASSWORD|TOKEN|KEY)(_?FILE)?");

  /** In each, the first group stays. */
  private static final List<Pattern> SHAPES =
      List.of(
          Pattern.compile("()\\bog_[\\w-]{16,}"),
          Pattern.compile("(?i)(\\bBearer )[\\w.~+/=-]{16,}"),
          Pattern.compile("(?i)(\\b(?:password|secret|token|invite|code)=)[^\\s&,;\"']{6,}"),
          Pattern.compile("(://[^\\s/:@]{0,200}:)[^\\s/@]{1,200}(?=@)"),
          // PostgreSQL quotes the whole of a row that it refuses.
          Pattern.compile("(Failing row contains ).*"));

  private final List<String> given;

  Redactor(Map<String, String> environment) {
    given =
        environment.entrySet().stream()
            .filter(variable -> SECRET_VARIABLE.matcher(variable.getKey()).matches())
            .map(
                variable ->
                    variable.getKey().endsWith("FILE")
                        ? contents(variable.getValue())
                        : variable.getValue())
            .map(secret -> secret.replace("\uFEFF", "").strip())
            .filter(secret -> secret.length() >= SHORTEST_SECRET)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
  }

  String clean(String text) {
    String cleaned = text;
    for (String secret : given) {
      cleaned = cleaned.replace(secret, HIDDEN);
    }
    for (Pattern shape : SHAPES) {
      cleaned = shape.matcher(cleaned).replaceAll("$1" + HIDDEN);
    }
    return cleaned;
  }

  /** A file that cannot be read is named by whoever needs it. */
  private static String contents(String name) {
    try {
      Path file = Path.of(name);
      return Files.isRegularFile(file) && Files.size(file) <= LONGEST_FILE_BYTES
          ? Files.readString(file)
          : "";
    } catch (IOException | InvalidPathException _) {
      return "";
    }
  }
}
