package org.openguide.api.lan;

import java.util.Optional;
import java.util.regex.Pattern;
import org.bouncycastle.util.IPAddress;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Where this server is reached, and the names that it answers to. */
@Component
public final class OwnAddress {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127\\.0\\.0\\.1|\\[::1\\]");

  /** Names that only the home's own network can give, so that no site on the internet has them. */
  private static final Pattern LOCAL_NAME =
      Pattern.compile("(?i)[\\w-]+(\\.(local|lan|internal|home\\.arpa))?");

  private final Environment environment;
  private final Optional<Lan> lan;

  OwnAddress(Environment environment, Optional<Lan> lan) {
    this.environment = environment;
    this.lan = lan;
  }

  /** Returns the scheme, host and port that others use. */
  public String origin() {
    return lan.map(it -> "https://" + it.shown().getHostAddress()).orElse("http://127.0.0.1")
        + ":"
        + environment.getProperty("local.server.port");
  }

  /** Returns what a phone pins, if the server speaks HTTPS. */
  public Optional<String> pin() {
    return lan.map(Lan::pin);
  }

  public boolean answersTo(String host) {
    return LOOPBACK.matcher(host).matches()
        || (lan.isPresent()
            && (IPAddress.isValid(host.replaceAll("^\\[|\\]$", ""))
                || LOCAL_NAME.matcher(host).matches()));
  }
}
