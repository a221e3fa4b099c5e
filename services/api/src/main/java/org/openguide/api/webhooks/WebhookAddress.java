package org.openguide.api.webhooks;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;
import org.openguide.contracts.BadInputException;

/** Where a webhook may point. The home's own network is fine: that is where its hub lives. */
final class WebhookAddress {
  private static final int LONGEST = 2000;

  private WebhookAddress() {}

  static URI parse(String url) {
    try {
      URI uri = new URI(url.strip());
      if (url.length() <= LONGEST
          && Set.of("http", "https")
              .contains(String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT))
          && uri.getHost() != null
          && uri.getRawUserInfo() == null
          && uri.getPort() <= 65_535) {
        return URI.create(uri.toASCIIString());
      }
    } catch (URISyntaxException e) {
      throw new BadInputException("\"url\" is not an address: " + e.getReason() + ".", e);
    }
    throw new BadInputException(
        "\"url\" must start with http:// or https://, name a host, and hold no password.");
  }

  /** Link-local addresses are where a hosted machine is handed its own secrets. */
  static boolean isAllowed(InetAddress address) {
    return !address.isLinkLocalAddress()
        && !address.isAnyLocalAddress()
        && !address.isMulticastAddress();
  }
}
