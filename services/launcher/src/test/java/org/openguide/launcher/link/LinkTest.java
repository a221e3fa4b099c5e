package org.openguide.launcher.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.ValueLayers;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.launcher.serve.Welcome;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Both ends in one process, over a real WebSocket. */
@Timeout(60)
class LinkTest {
  private static final String SECRET = "s".repeat(32);
  private static final Terms PATIENT = Terms.call(Duration.ofSeconds(30));
  private static final BlockingQueue<String> NOTED = new LinkedBlockingQueue<>();
  private static final Semaphore THAW = new Semaphore(0);
  private static final Peer CALLER = new Peer("The caller has gone.");

  public interface Mirror {
    Frame frame(Frame frame);

    ValueLayers layers(ValueLayers layers);

    Optional<Correction> first(List<Correction> corrections);

    void note(String word);
  }

  private static final class Glass implements Mirror {
    @Override
    public Frame frame(Frame frame) {
      return frame;
    }

    @Override
    public ValueLayers layers(ValueLayers layers) {
      return layers;
    }

    @Override
    public Optional<Correction> first(List<Correction> corrections) {
      return corrections.stream().findFirst();
    }

    @Override
    public void note(String word) {
      switch (word) {
        case "freeze" -> THAW.acquireUninterruptibly();
        case "bad" -> throw new BadInputException("That is bad.");
        case "unstored" -> throw new HomeMemory.UnavailableException("No database.", null);
        default -> NOTED.add(word);
      }
    }
  }

  @EnableWebSocket
  @ImportAutoConfiguration({
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class
  })
  static class Server {
    @Bean
    Switchboard switchboard() {
      return new Switchboard(
          SECRET, Map.of("test", CALLER.offering(Offers.inOrder().add(Mirror.class, new Glass()))));
    }
  }

  private static ConfigurableApplicationContext server;
  private static URI origin;

  private final Dialer dialer = new Dialer(SECRET);
  private final Peer peer = new Peer("The mirror is not answering.");
  private final Mirror mirror = peer.boundary(Mirror.class, PATIENT);

  @BeforeAll
  static void listen() {
    server =
        SpringApplication.run(
            Server.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off");
    origin =
        URI.create("http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port"));
  }

  @AfterAll
  static void stopListening() {
    server.close();
  }

  @AfterEach
  void hangUp() {
    dialer.close();
  }

  private void connect() {
    dialer.dial(peer, origin, "test");
    assertThat(Welcome.await(peer::isConnected, PATIENT.limit())).isTrue();
  }

  @Test
  void valuesComeBackBitForBit() {
    connect();
    var random = new SplittableRandom(1);
    int[] rgb = random.ints(640 * 480).toArray();
    float[] metres = new float[rgb.length];
    char[] values = new char[1 << 16];
    for (int i = 0; i < values.length; i++) {
      values[i] = (char) i;
      metres[i] =
          i % 3 == 0 ? Float.NaN : i % 3 == 1 ? Float.NEGATIVE_INFINITY : random.nextFloat();
    }
    var frame =
        new Frame(
            Long.MAX_VALUE,
            Intrinsics.ofFieldOfView(640, 480, 1.3),
            new DepthImage(640, 480, metres),
            new ColourImage(640, 480, rgb),
            Transform3.cameraMount(0.88, 0.1),
            new Pose2(1, 2, 3),
            null);
    Frame back = mirror.frame(frame);
    assertThat(back.depth().metres()).isEqualTo(metres);
    assertThat(back.colour().rgb()).isEqualTo(rgb);
    assertThat(back.cameraToWorld()).isEqualTo(frame.cameraToWorld());
    assertThat(back.stampNanos()).isEqualTo(Long.MAX_VALUE);
    assertThat(back.detections()).isNull();
    var layers = new ValueLayers(new Grid(0.05, 0, 0, 256, 256), List.of(values), new byte[0]);
    assertThat(mirror.layers(layers).layers().getFirst()).isEqualTo(values);
    for (Correction correction :
        List.of(new Correction.Gone(7), new Correction.NameThing("Zoë's 🪑", 7))) {
      assertThat(mirror.first(List.of(correction))).contains(correction);
    }
    assertThat(mirror.first(List.of())).isEmpty();
  }

  @Test
  void faultsKeepTheirKindAndWords() {
    assertThatThrownBy(() -> mirror.note("early"))
        .isInstanceOf(OutageException.class)
        .hasMessage("The mirror is not answering.");
    connect();
    assertThatThrownBy(() -> mirror.note("bad"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("That is bad.");
    assertThatThrownBy(() -> mirror.note("unstored"))
        .isInstanceOf(HomeMemory.UnavailableException.class);
  }

  @Test
  void callThatWasGivenUpIsNeverCarriedOutButAStopIs() throws InterruptedException {
    connect();
    Mirror always = peer.boundary(Mirror.class, Terms.ALWAYS);
    always.note("freeze");
    assertThatThrownBy(
            () -> peer.boundary(Mirror.class, Terms.call(Duration.ofMillis(200))).note("move"))
        .isInstanceOf(OutageException.class);
    always.note("stop");
    THAW.release();
    assertThat(NOTED.take()).isEqualTo("stop");
  }

  @Test
  void newestStandingOrderIsGivenAgainOnEachLine() throws InterruptedException {
    peer.keepOrder("zones", Mirror.class, PATIENT.limit(), it -> it.note("old"));
    peer.keepOrder("zones", Mirror.class, PATIENT.limit(), it -> it.note("new"));
    connect();
    assertThat(NOTED.poll()).isEqualTo("new");
    CALLER.close();
    assertThat(NOTED.take()).isEqualTo("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "Bearer wrong", "Bearer"})
  void callerWithoutTheSecretIsRefused(String credentials) {
    try (HttpClient client = HttpClient.newHttpClient()) {
      assertThatThrownBy(
              () ->
                  client
                      .newWebSocketBuilder()
                      .header(credentials.equals("none") ? "Other" : "Authorization", credentials)
                      .buildAsync(
                          URI.create("ws://" + origin.getAuthority() + Switchboard.PATH + "test"),
                          new WebSocket.Listener() {})
                      .join())
          .cause()
          .isInstanceOfSatisfying(
              WebSocketHandshakeException.class,
              refusal -> assertThat(refusal.getResponse().statusCode()).isEqualTo(401));
    }
  }
}
