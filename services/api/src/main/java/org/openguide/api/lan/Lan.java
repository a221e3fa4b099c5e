package org.openguide.api.lan;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.openguide.api.access.Secrets;
import org.openguide.contracts.BadInputException;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** As a bean, it makes the server listen beyond loopback, and speak HTTPS alone. */
public final class Lan implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
  /** What the server calls itself by multicast DNS. */
  static final String HOST_NAME = "openguide";

  /** Bridges of containers and virtual machines, and tunnels, which a phone seldom reaches. */
  private static final Pattern VIRTUAL =
      Pattern.compile("(docker|br-|virbr|veth|vmnet|vboxnet|tun|utun|wg|tailscale).*");

  private final InetAddress listening;
  private final InetAddress shown;
  private final ServerKey key;

  /**
   * Reads or makes the certificate in the data folder.
   *
   * @param listening one of this machine's addresses, or the wildcard for all
   */
  public Lan(Path dataFolder, InetAddress listening) {
    this.listening = listening;
    shown = listening.isAnyLocalAddress() ? homeNetworkAddress() : listening;
    key =
        ServerKey.open(
            dataFolder.resolve("tls"),
            new TreeSet<>(
                List.of("localhost", "127.0.0.1", HOST_NAME + ".local", shown.getHostAddress())));
  }

  /**
   * Returns the SHA-256 of the certificate's SubjectPublicKeyInfo, in Base64url with no padding.
   */
  public String pin() {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Secrets.sha256(key.certificate().getPublicKey().getEncoded()));
  }

  /** Returns the certificate's SHA-256, as a browser shows it. */
  public String fingerprint() {
    try {
      return HexFormat.ofDelimiter(":")
          .withUpperCase()
          .formatHex(Secrets.sha256(key.certificate().getEncoded()));
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the address to give to others. */
  public InetAddress shown() {
    return shown;
  }

  @Override
  public void customize(ConfigurableWebServerFactory server) {
    server.setAddress(listening);
    server.setSslBundles(
        new DefaultSslBundleRegistry(
            "lan",
            SslBundle.of(
                SslStoreBundle.of(key.store(), ServerKey.PASSWORD, null),
                SslBundleKey.of(ServerKey.PASSWORD))));
    server.setSsl(Ssl.forBundle("lan"));
  }

  private static InetAddress homeNetworkAddress() {
    List<InetAddress> found = new ArrayList<>();
    try {
      for (NetworkInterface card :
          NetworkInterface.networkInterfaces()
              .sorted(
                  Comparator.comparing(
                          (NetworkInterface it) -> VIRTUAL.matcher(it.getName()).matches())
                      .thenComparingInt(NetworkInterface::getIndex))
              .toList()) {
        if (card.isUp() && !card.isLoopback()) {
          card.inetAddresses()
              .filter(it -> it instanceof Inet4Address && !it.isLinkLocalAddress())
              .forEach(found::add);
        }
      }
    } catch (SocketException e) {
      throw new BadInputException("This machine's networks cannot be listed: " + e.getMessage(), e);
    }
    return found.isEmpty() ? InetAddress.getLoopbackAddress() : found.getFirst();
  }
}
