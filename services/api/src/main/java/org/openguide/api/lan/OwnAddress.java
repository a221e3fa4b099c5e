package org.openguide.api.lan;

import java.net.URI;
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

  /** As a bean, the address by which a proxy or a container's host offers the server. */
  public record Published(URI url) {}

  private final Environment environment;
  private final Optional<Lan> lan;
  private final Optional<URI> published;

  OwnAddress(Environment environment, Optional<Lan> lan, Optional<Published> published) {
    this.published = published.map(Published::url);
    this.environment = environment;
    this.lan = lan;
  }

  /** Returns the scheme, host and port that others use. */
  public String origin() {
    if (published.isPresent()) {
      return published.get().getScheme() + "://" + published.get().getAuthority();
    }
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
        || published.filter(url -> host.equalsIgnoreCase(url.getHost())).isPresent()
        || (lan.isPresent()
            && (IPAddress.isValid(host.replaceAll("^\\[|\\]$", ""))
                || LOCAL_NAME.matcher(host).matches()));
  }
}
