package org.openguide.launcher.serve.settings;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Who may read /metrics. These hold for {@code up} too.
 *
 * @param token The bearer token that Prometheus sends: 32 or more visible ASCII characters. Without
 *     one there are no metrics.
 * @param tokenFile A file that holds the token.
 */
@ConfigurationProperties("openguide.metrics")
public record MetricsSettings(@Nullable String token, @Nullable Path tokenFile) {
  /** Returns the token, from wherever it was given. */
  public Optional<String> givenToken() {
    Optional<String> given = Checks.secret("openguide.metrics.token", token, tokenFile);
    if (given.isPresent() && !given.get().matches("[!-~]{32,}")) {
      throw new BadInputException(
          "openguide.metrics.token or openguide.metrics.token-file must give 32 or more visible ASCII characters, as from \"openssl rand -hex 32\".");
    }
    return given;
  }

  /** Leaves out the token. */
  @Override
  public String toString() {
    return "MetricsSettings";
  }
}
