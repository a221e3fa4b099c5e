package org.openguide.app.rig;

import android.net.Uri;
import android.os.SystemClock;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import okhttp3.HttpUrl;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;
import okhttp3.mockwebserver.SocketPolicy;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;
import okio.ByteString;
import org.json.JSONObject;
import org.openguide.app.link.Home;
import org.openguide.app.link.Json;

/** A server on loopback, over HTTPS, that says and fails as a test tells it to. */
public final class ScriptedServer extends okhttp3.mockwebserver.Dispatcher
    implements AutoCloseable {
  public static final String TOKEN = "the-phones-token";

  /** Years from the phone's own clock, which must not matter. */
  private static final Instant EPOCH = Instant.parse("2031-05-01T00:00:00Z");

  /** What the app asked for. The route is the method and the path below /api/v1/. */
  public record Asked(String route, HttpUrl url, String authorization, ByteString body) {
    public String field(String name) {
      return Json.text(Json.parse(body.utf8()).orElseThrow(), name);
    }
  }

  public final Map<String, Object> robot =
      new ConcurrentHashMap<>(Map.of("id", "robot", "connected", true));
  private final HeldCertificate certificate;
  private final Logger log = Logger.getLogger(MockWebServer.class.getName());
  private final MockWebServer server = new MockWebServer();
  private final List<Asked> asked = new CopyOnWriteArrayList<>();
  private final Map<String, MockResponse> answers = new ConcurrentHashMap<>();
  private final List<String> events = new CopyOnWriteArrayList<>();
  private volatile WebSocket socket;
  private volatile boolean down;
  private volatile CompletableFuture<Boolean> thawed = CompletableFuture.completedFuture(true);

  public ScriptedServer() throws IOException {
    this(new HeldCertificate.Builder().commonName("some other name").build());
  }

  private ScriptedServer(HeldCertificate certificate) throws IOException {
    this.certificate = certificate;
    // It warns of each connection that the app drops.
    log.setLevel(Level.SEVERE);
    server.useHttps(
        new HandshakeCertificates.Builder().heldCertificate(certificate).build().sslSocketFactory(),
        false);
    server.setServerSocketFactory(new PromptSockets());
    server.setDispatcher(this);
    server.start(InetAddress.getLoopbackAddress(), 0);
    answer("POST pairings/claim", 201, "{token: '" + TOKEN + "', session: {home: 'flat'}}");
  }

  /** Returns the same server at another address. */
  public ScriptedServer moved() throws IOException {
    return new ScriptedServer(certificate);
  }

  public HttpUrl origin() {
    return HttpUrl.get("https://127.0.0.1:" + server.getPort());
  }

  public String pin() {
    return ByteString.of(certificate.keyPair().getPublic().getEncoded())
        .sha256()
        .base64Url()
        .replace("=", "");
  }

  public String code() {
    byte[] signature =
        ByteString.encodeUtf8(pin()).hmacSha256(ByteString.encodeUtf8("123456")).toByteArray();
    long number = new BigInteger(1, Arrays.copyOf(signature, 4)).longValue();
    return String.format(Locale.ROOT, "123456%04d", number % 10_000);
  }

  public String link() {
    return "openguide://pair?server=%s&code=%s&pin=%s"
        .formatted(Uri.encode(origin().toString()), code(), pin());
  }

  public Home home() {
    return new Home(origin(), pin(), TOKEN, "flat");
  }

  /** The JSON may be in Android's lenient form. */
  public void answer(String route, int status, String json) {
    answers.put(route, response(status, json));
  }

  public void neverAnswer(String route) {
    answers.put(route, new MockResponse().setSocketPolicy(SocketPolicy.NO_RESPONSE));
  }

  boolean neverAnswers(String path) {
    return answers.entrySet().stream()
        .anyMatch(
            it ->
                it.getValue().getSocketPolicy() == SocketPolicy.NO_RESPONSE
                    && path.endsWith(it.getKey().substring(it.getKey().indexOf(' ') + 1)));
  }

  public void goDown() {
    down = true;
    socket.close(1001, "");
    socket = null;
  }

  /** The next event socket opens, and then goes as silent as one whose Wi-Fi has gone. */
  public void freeze() {
    thawed = new CompletableFuture<>();
  }

  public void comeBack() {
    thawed.complete(true);
    down = false;
  }

  public List<Asked> asked(String route) {
    return asked.stream().filter(it -> it.route().equals(route)).toList();
  }

  public List<Asked> everything() {
    return asked;
  }

  /** Adds the fields that every event has. */
  public void emit(String fields) {
    String event =
        "{id: %d, at: '%s', robot: 'robot', %s}".formatted(events.size() + 1, now(), fields);
    events.add(event);
    if (socket != null) {
      socket.send(event);
    }
  }

  @Override
  public MockResponse dispatch(RecordedRequest request) {
    HttpUrl url = origin().resolve(request.getPath());
    String route = request.getMethod() + " " + url.encodedPath().replace("/api/v1/", "");
    if (down) {
      return new MockResponse().setSocketPolicy(SocketPolicy.DISCONNECT_AFTER_REQUEST);
    }
    asked.add(
        new Asked(
            route, url, request.getHeader("Authorization"), request.getBody().readByteString()));
    if (answers.containsKey(route)) {
      return answers.get(route);
    }
    return switch (route) {
      case "GET robots" ->
          response(
              200,
              "{robots: [%s], lastEventId: %d}".formatted(new JSONObject(robot), events.size()));
      case "GET events/socket" -> feed(Integer.parseInt(url.queryParameter("after")));
      default -> response(200, "");
    };
  }

  private MockResponse feed(int after) {
    return new MockResponse()
        .withWebSocketUpgrade(
            new WebSocketListener() {
              @Override
              public void onOpen(WebSocket opened, Response response) {
                socket = opened;
                opened.send("{type: 'tick', at: '" + now() + "'}");
                events.stream().skip(after).forEach(opened::send);
                // Until this returns, nothing is sent and no ping is answered.
                thawed.join();
              }
            });
  }

  private static MockResponse response(int status, String json) {
    return new MockResponse().setResponseCode(status).setBody(json);
  }

  private static Instant now() {
    return EPOCH.plusMillis(SystemClock.elapsedRealtime());
  }

  @Override
  public void close() throws IOException {
    comeBack();
    server.shutdown();
  }
}
