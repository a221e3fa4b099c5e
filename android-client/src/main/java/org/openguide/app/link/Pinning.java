package org.openguide.app.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import okhttp3.ConnectionPool;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okio.ByteString;

/** HTTPS to a server that is known by its key alone, whatever its name or its certificate's age. */
public final class Pinning {
  private static final int CONNECT_MILLIS = 3_000;

  /** A link that has gone silent is given up within two of these. */
  private static final Duration PING = Duration.ofSeconds(2);

  /** The server drops an idle connection after 20 s. */
  private static final int KEEP_SECONDS = 15;

  /** A stop must never queue behind other requests. */
  private static final int MOST_REQUESTS = 64;

  private Pinning() {}

  /** Blocks, and returns the pin of whichever key is shown. Nothing is sent to its owner. */
  public static Optional<String> peek(HttpUrl origin) {
    AtomicReference<String> shown = new AtomicReference<>();
    var trust =
        new KeyTrust(
            pin -> {
              shown.set(pin);
              return false;
            });
    try (Socket plain = new Socket(Proxy.NO_PROXY)) {
      plain.connect(new InetSocketAddress(origin.host(), origin.port()), CONNECT_MILLIS);
      plain.setSoTimeout(CONNECT_MILLIS);
      try (var secure =
          (SSLSocket) sockets(trust).createSocket(plain, origin.host(), origin.port(), true)) {
        secure.startHandshake();
      }
    } catch (IOException expected) {
      // The handshake always fails, since no key is trusted yet.
    }
    return Optional.ofNullable(shown.get());
  }

  static OkHttpClient client(String pin) {
    var trust = new KeyTrust(pin::equals);
    var dispatcher = new Dispatcher();
    dispatcher.setMaxRequestsPerHost(MOST_REQUESTS);
    return new OkHttpClient.Builder()
        .sslSocketFactory(sockets(trust), trust)
        .hostnameVerifier((host, session) -> true)
        .socketFactory(new AbruptSockets())
        .proxy(Proxy.NO_PROXY)
        .followRedirects(false)
        // Over HTTP/2, cancelling a request would leave its bytes on their way.
        .protocols(List.of(Protocol.HTTP_1_1))
        .dispatcher(dispatcher)
        .connectionPool(new ConnectionPool(4, KEEP_SECONDS, TimeUnit.SECONDS))
        .connectTimeout(Duration.ofMillis(CONNECT_MILLIS))
        .readTimeout(Duration.ZERO)
        .pingInterval(PING)
        .build();
  }

  private static SSLSocketFactory sockets(KeyTrust trust) {
    try {
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, new TrustManager[] {trust}, null);
      return tls.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private record KeyTrust(Predicate<String> trustsPin) implements X509TrustManager {
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType)
        throws CertificateException {
      byte[] hash = ByteString.of(chain[0].getPublicKey().getEncoded()).sha256().toByteArray();
      if (!trustsPin.test(Base64.getUrlEncoder().withoutPadding().encodeToString(hash))) {
        throw new CertificateException("This is not the home's key");
      }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType)
        throws CertificateException {
      throw new CertificateException("The app serves nobody");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
