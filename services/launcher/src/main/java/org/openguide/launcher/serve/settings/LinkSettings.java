package org.openguide.launcher.serve.settings;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How the services reach each other.
 *
 * @param secret What the services prove themselves with: 32 or more visible ASCII characters, the
 *     same for all.
 * @param secretFile A file that holds the secret.
 * @param nlu Where the nlu listens.
 * @param mapping Where mapping listens.
 * @param planner Where the planner listens.
 * @param gateways Where each gateway listens, separated by commas. Name every replica, and not a
 *     load balancer.
 * @param timeLimit How long a call may take. Stops get less, and work with models or files more.
 */
@ConfigurationProperties("openguide.link")
public record LinkSettings(
    @Nullable String secret,
    @Nullable Path secretFile,
    @DefaultValue("http://127.0.0.1:8081") URI nlu,
    @DefaultValue("http://127.0.0.1:8082") URI mapping,
    @DefaultValue("http://127.0.0.1:8083") URI planner,
    @DefaultValue("http://127.0.0.1:8084") List<URI> gateways,
    @DefaultValue("5s") Duration timeLimit) {
  public LinkSettings {
    gateways = List.copyOf(gateways);
    Checks.origin("openguide.link.nlu", nlu);
    Checks.origin("openguide.link.mapping", mapping);
    Checks.origin("openguide.link.planner", planner);
    gateways.forEach(gateway -> Checks.origin("openguide.link.gateways", gateway));
    if (gateways.isEmpty() || gateways.stream().distinct().count() < gateways.size()) {
      throw new BadInputException("openguide.link.gateways must name each gateway once.");
    }
    Checks.between("openguide.link.time-limit", timeLimit, 1, 60);
  }

  /** Returns the secret, from wherever it was given. */
  public String requiredSecret() {
    return Checks.secret("openguide.link.secret", secret, secretFile)
        .filter(given -> given.matches("[!-~]{32,}"))
        .orElseThrow(
            () ->
                new BadInputException(
                    "openguide.link.secret or openguide.link.secret-file must give 32 or more visible ASCII characters, as from \"openssl rand -hex 32\"."));
  }

  /** Leaves out the secret. */
  @Override
  public String toString() {
    return "LinkSettings" + List.of(nlu, mapping, planner, gateways, timeLimit);
  }
}
