package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openguide.api.Client.assertProblem;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.imageio.ImageIO;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.access.Attempts;
import org.openguide.api.access.Role;
import org.openguide.api.events.Journal;
import org.openguide.api.lan.Lan;
import org.openguide.contracts.search.Speech;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** People, phones and tokens, on a server that speaks HTTPS as it does with --lan. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AccountsTest {
  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void open() throws Exception {
    var lan = new Lan(folder, InetAddress.getLoopbackAddress());
    server =
        new TestServer(
            folder,
            new ScriptedRobot(),
            context -> context.registerBean(Lan.class, () -> lan),
            ScriptedRobot.ID);
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    KeyStore anchors = KeyStore.getInstance("PKCS12");
    anchors.load(null, null);
    anchors.setCertificateEntry(
        "server",
        KeyStore.getInstance(folder.resolve("tls/server.p12").toFile(), new char[0])
            .getCertificate("openguide"));
    trust.init(anchors);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    server.http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).sslContext(tls).build();
  }

  @AfterAll
  static void close() {
    server.close();
  }

  @Test
  @Order(1)
  void theSetUpLinkMakesOneAdminWhoCannotLeaveTheHomeWithoutOne() {
    Client anyone = server.anonymous();
    assertThat(anyone.get("server").at("/needsSetup").asBoolean()).isTrue();
    String earlier = server.door.setupLink("flat");
    String link = server.door.setupLink("flat");

    assertProblem(accept(earlier, "root", TestServer.PASSWORD), 404);
    assertProblem(accept(link, "root", "short"), 400);
    Client admin = server.signedIn(Client.json(accept(link, "root", TestServer.PASSWORD)));
    assertProblem(accept(link, "second", TestServer.PASSWORD), 404);

    assertThat(anyone.get("server").at("/needsSetup").asBoolean()).isFalse();
    assertThat(admin.get("session").at("/role").asString()).isEqualTo("admin");
    assertProblem(admin.call("DELETE", pathOf(admin), ""), 409);
    assertProblem(admin.call("PATCH", pathOf(admin), "{'role': 'user'}"), 409);
    assertThat(admin.get("homes/flat/people").at("/people/0/role").asString()).isEqualTo("admin");
  }

  @Test
  void aCaregiverJoinsSignsInChangesTheirPasswordAndIsRemoved() throws InterruptedException {
    String link = server.invite("flat", Role.CAREGIVER);
    server.person("flat", Role.USER, "dad");
    assertProblem(accept(link, "Dad", TestServer.PASSWORD), 409);
    Client first = server.signedIn(Client.json(accept(link, "ann", "café au lait")));
    Client second = server.signedIn(Client.json(signIn(" Ann ", "cafe\u0301 au lait")));

    assertProblem(
        second.call(
            "PUT",
            "session/password",
            "{'current': 'not that one', 'password': 'another good one'}"),
        403);
    second.ok(
        "PUT", "session/password", "{'current': 'café au lait', 'password': 'another good one'}");
    assertProblem(first.call("GET", "session", ""), 401);
    assertProblem(signIn("ann", "café au lait"), 401);

    server.admin("flat").ok("PATCH", pathOf(second), "{'role': 'user'}");
    assertProblem(second.call("GET", "homes/flat/audit", ""), 403);
    List<Listener> listeners = Listener.both(second, "");
    server.admin("flat").ok("DELETE", pathOf(second), "");
    server
        .bean(Journal.class)
        .say(ScriptedRobot.ID, new Speech("Not for Ann.", Speech.Priority.ANSWER));
    for (Listener listener : listeners) {
      assertThat(listener.next().at("/type").asString()).isEqualTo("end");
    }
    assertProblem(signIn("ann", "another good one"), 401);
  }

  @Test
  void aPhonePairsOnceByACodeThatVouchesForTheCertificate() throws Exception {
    Client admin = server.admin("flat");
    HttpResponse<String> offered =
        admin.call("POST", "homes/flat/pairings", "{'name': 'Kitchen phone'}");
    JsonNode pairing = Client.json(offered);
    byte[] key =
        offered.sslSession().orElseThrow().getPeerCertificates()[0].getPublicKey().getEncoded();
    String pin =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(MessageDigest.getInstance("SHA-256").digest(key));
    String code = pairing.at("/code").asString().replace(" ", "");
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(
        new SecretKeySpec(code.substring(0, 6).getBytes(StandardCharsets.US_ASCII), "HmacSHA256"));

    assertThat(
            Integer.remainderUnsigned(
                ByteBuffer.wrap(mac.doFinal(pin.getBytes(StandardCharsets.US_ASCII))).getInt(),
                10_000))
        .isEqualTo(Integer.parseInt(code.substring(6)));
    assertThat(scan(pairing.at("/qr").asString()))
        .isEqualTo(pairing.at("/link").asString())
        .isEqualTo(admin.base() + "#pair=" + code + "&pin=" + pin);
    assertThat(pairing.at("/appLink").asString())
        .startsWith("openguide://pair?server=https%3A")
        .endsWith(code + "&pin=" + pin);
    assertThat(new Lan(folder, InetAddress.getLoopbackAddress()).pin()).isEqualTo(pin);
    assertProblem(accept(code, "thief", TestServer.PASSWORD), 404);

    Client phone = server.signedIn(Client.json(claim(code.replaceAll("(..)", "$1-"))));
    assertProblem(claim(code), 404);
    assertThat(phone.get("session").at("/role").asString()).isEqualTo("user");
    JsonNode listed = admin.get("homes/flat/phones").at("/phones/0");
    assertThat(listed.at("/name").asString()).isEqualTo("Kitchen phone");
    admin.ok("DELETE", "homes/flat/phones/" + listed.at("/id").asString(), "");
    assertProblem(phone.call("POST", "robots/robot/stop", ""), 401);
  }

  @Test
  void thePinOutlastsAChangeOfAddress(@TempDir Path other) {
    var before = new Lan(other, InetAddress.ofLiteral("127.0.0.1"));
    var after = new Lan(other, InetAddress.ofLiteral("127.0.0.2"));

    assertThat(after.fingerprint()).isNotEqualTo(before.fingerprint());
    assertThat(after.pin()).isEqualTo(before.pin());
  }

  @Test
  void secretsLapseAndOnlyTheirHashesAreStored() {
    Client admin = server.admin("flat");
    String link = server.invite("flat", Role.USER);
    String code = admin.post("homes/flat/pairings", "{}").at("/code").asString();
    JsonNode made =
        admin.post("homes/flat/tokens", "{'name': 'Hub', 'scopes': ['read'], 'days': 1}");
    JdbcClient sql = server.bean(JdbcClient.class);

    assertThat(
            sql.sql(
                    "select t::text from token t union select p::text from person p union select i::text from invitation i")
                .query(String.class)
                .list()
                .toString())
        .contains("argon2id")
        .doesNotContain(
            admin.token(),
            made.at("/token").asString(),
            TestServer.PASSWORD,
            link.replaceFirst(".*=", ""),
            code.replace(" ", ""));
    assertProblem(
        admin.call("POST", "homes/flat/tokens", "{'name': 'Hub', 'scopes': ['admin']}"), 400);
    admin.ok("DELETE", "homes/flat/tokens/" + made.at("/credential/id").asString(), "");
    assertProblem(server.signedIn(made).call("GET", "robots", ""), 401);
    sql.sql("update invitation set expires_at = now()").update();
    assertProblem(accept(link, "late", TestServer.PASSWORD), 404);
    assertProblem(claim(code), 404);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void guessesAtPasswordsAndCodesRunOutWhileStopGoesOn() {
    Client ben = server.person("flat", Role.CAREGIVER, "Ben");
    String code = ben.post("homes/flat/pairings", "{}").at("/code").asString();
    for (int i = 0; i < 5; i++) {
      assertProblem(signIn("ben", "guess number " + i), 401);
      assertThat(claim("1").statusCode()).isIn(404, 429);
    }

    assertProblem(signIn("ben", TestServer.PASSWORD), 429);
    assertProblem(claim(code), 429);
    assertThat(claim(code).headers().firstValueAsLong("Retry-After").orElseThrow())
        .isBetween(1L, 601L);
    ben.post("robots/robot/stop", "");
  }

  @Test
  void aLimitLiftsWhenItsWindowHasPassed() {
    var nanos = new AtomicLong();
    var attempts = new Attempts("tries", 1, Duration.ofMinutes(5), nanos::get);
    attempts.take("a");
    attempts.giveBack("a");
    attempts.take("a");
    attempts.take("b");

    nanos.set(Duration.ofMinutes(3).toNanos());
    assertThatThrownBy(() -> attempts.take("a")).hasMessageContaining("in 2 minutes");
    nanos.set(Duration.ofMinutes(5).toNanos());
    attempts.take("a");
  }

  private static String pathOf(Client person) {
    return "homes/flat/people/" + person.get("session").at("/personId").asString();
  }

  private static HttpResponse<String> accept(String link, String username, String password) {
    return server
        .anonymous()
        .call("POST", "invitations/accept", TestServer.acceptance(link, username, "", password));
  }

  private static HttpResponse<String> signIn(String username, String password) {
    return server
        .anonymous()
        .call(
            "POST", "sessions", "{'username': '" + username + "', 'password': '" + password + "'}");
  }

  private static HttpResponse<String> claim(String code) {
    return server.anonymous().call("POST", "pairings/claim", "{'code': '" + code + "'}");
  }

  private static String scan(String dataUri) throws Exception {
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(Base64.getDecoder().decode(dataUri.replaceFirst(".*,", ""))));
    int side = image.getWidth();
    var pixels = new RGBLuminanceSource(side, side, image.getRGB(0, 0, side, side, null, 0, side));
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(pixels)),
            Map.of(DecodeHintType.PURE_BARCODE, true))
        .getText();
  }
}
