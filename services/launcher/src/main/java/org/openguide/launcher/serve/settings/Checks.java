package org.openguide.launcher.serve.settings;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** Refuses a wrong setting by its name. */
final class Checks {
  private static final int LONGEST_SECRET_FILE_BYTES = 4096;

  private Checks() {}

  static void port(String name, @Nullable Integer port) {
    if (port != null && (port < 0 || port > 65_535)) {
      throw new BadInputException(name + " must be from 0 to 65535.");
    }
  }

  static void origin(String name, @Nullable URI url) {
    if (url != null && !(url.getHost() != null && url.toString().matches("https?://[^/?#@]+/?"))) {
      throw new BadInputException(name + " must look like http://HOST:PORT, with no path.");
    }
  }

  static void between(String name, Duration value, int leastSeconds, int mostSeconds) {
    if (value.compareTo(Duration.ofSeconds(leastSeconds)) < 0
        || value.compareTo(Duration.ofSeconds(mostSeconds)) > 0) {
      throw new BadInputException(
          "%s must be from %ds to %ds.".formatted(name, leastSeconds, mostSeconds));
    }
  }

  /** Returns a secret that is given outright as NAME, or in the file that NAME-file names. */
  static Optional<String> secret(String name, @Nullable String given, @Nullable Path file) {
    if (file == null) {
      return Optional.ofNullable(given).filter(secret -> !secret.isBlank());
    }
    if (given != null && !given.isBlank()) {
      throw new BadInputException("Give " + name + " or " + name + "-file, but not both.");
    }
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LONGEST_SECRET_FILE_BYTES) {
        throw new BadInputException(
            name + "-file must name a short file, which " + file + " is not.");
      }
      // Editors add a line end, and some a byte order mark.
      return Optional.of(Files.readString(file).replace("\uFEFF", "").strip());
    } catch (IOException e) {
      throw new BadInputException(name + "-file cannot be read as text: " + file, e);
    }
  }
}
