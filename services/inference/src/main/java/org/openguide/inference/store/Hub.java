package org.openguide.inference.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;

/**
 * The server that models come from. It is reached through HttpURLConnection, whose timeout, unlike
 * HttpClient's, also catches a body that stalls halfway.
 *
 * @param certificates a PEM file of the authorities to trust in place of Java's own, or empty
 */
record Hub(String endpoint, String certificates, Duration patience) {
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  static Hub of(Map<String, String> environment) {
    String endpoint = environment.getOrDefault("HF_ENDPOINT", "").strip().replaceAll("/+$", "");
    return new Hub(
        endpoint.isEmpty() ? "https://huggingface.co" : endpoint,
        environment.getOrDefault("SSL_CERT_FILE", "").strip(),
        Duration.ofSeconds(30));
  }

  String address(Model model, Model.File file) {
    return address(model.name(), file.path());
  }

  String address(String modelName, String path) {
    return endpoint + "/" + modelName + "/resolve/main/" + path;
  }

  /** Reads a file's size from its headers, and its SHA-256, which the hub gives for large files. */
  Model.File describe(String address, String path) throws IOException {
    List<String> tags = new ArrayList<>();
    HttpURLConnection answer =
        follow(
            address,
            0,
            hop -> tags.add(String.valueOf(hop.getHeaderField("X-Linked-ETag")).replace("\"", "")));
    try {
      if (answer.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + answer.getResponseCode());
      }
      if (answer.getContentLengthLong() <= 0) {
        throw new IOException("the server does not say how large it is");
      }
      String sha256 =
          tags.stream().filter(tag -> tag.matches("[0-9a-f]{64}")).findFirst().orElse("");
      return new Model.File(path, answer.getContentLengthLong(), sha256);
    } finally {
      answer.disconnect();
    }
  }

  /** Asks for a file from a byte onwards, and returns the answer at the end of any redirects. */
  HttpURLConnection request(Model model, Model.File file, long fromByte) throws IOException {
    return follow(address(model, file), fromByte, _ -> {});
  }

  private HttpURLConnection follow(String first, long fromByte, Consumer<HttpURLConnection> eachHop)
      throws IOException {
    try {
      URI address = new URI(first);
      for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
        HttpURLConnection connection = connect(address, fromByte);
        int status = connection.getResponseCode();
        eachHop.accept(connection);
        if (!REDIRECTS.contains(status)) {
          return connection;
        }
        address =
            address.resolve(
                new URI(Objects.requireNonNullElse(connection.getHeaderField("Location"), "")));
        connection.disconnect();
      }
      throw new IOException("too many redirects");
    } catch (URISyntaxException fault) {
      throw new IOException(fault.getInput() + " is not a web address; check HF_ENDPOINT", fault);
    }
  }

  private HttpURLConnection connect(URI address, long fromByte)
      throws IOException, URISyntaxException {
    if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
      throw new URISyntaxException(address.toString(), "not HTTP");
    }
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    if (connection instanceof HttpsURLConnection secure && !certificates.isEmpty()) {
      secure.setSSLSocketFactory(trustingCertificateFile());
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) patience.toMillis());
    connection.setReadTimeout((int) patience.toMillis());
    if (fromByte > 0) {
      connection.setRequestProperty("Range", "bytes=" + fromByte + "-");
    }
    return connection;
  }

  private SSLSocketFactory trustingCertificateFile() throws IOException {
    try (InputStream pem = Files.newInputStream(Path.of(certificates))) {
      KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
      authorities.load(null, null);
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
        authorities.setCertificateEntry("authority" + authorities.size(), each);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException | IOException fault) {
      throw new IOException("SSL_CERT_FILE names no readable certificates: " + certificates, fault);
    }
  }

  /** Words a network fault for a person. */
  static String reason(IOException fault) {
    return switch (fault) {
      case UnknownHostException _, ConnectException _ -> "no connection to the server";
      case SocketTimeoutException _ -> "the server stopped answering";
      case SSLHandshakeException _ ->
          "no secure connection; if your network has its own authority, name it in SSL_CERT_FILE";
      default -> Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
    };
  }
}
