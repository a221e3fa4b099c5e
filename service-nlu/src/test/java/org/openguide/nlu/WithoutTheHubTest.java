package org.openguide.nlu;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Target;

/** An empty cache, and a hub of our own that has no models. */
class WithoutTheHubTest {
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final AtomicInteger downloads = new AtomicInteger();
  private HttpServer hub;
  private Language language;

  @BeforeEach
  void start(@TempDir Path cache) throws IOException {
    hub = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    hub.createContext(
        "/",
        exchange -> {
          downloads.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    hub.start();
    language =
        Language.create(
            Map.of(
                "OPENGUIDE_MODELS",
                cache.toString(),
                "HF_ENDPOINT",
                "http://127.0.0.1:" + hub.getAddress().getPort()),
            notices::add);
  }

  @AfterEach
  void stop() {
    hub.stop(0);
  }

  @Test
  void aStopOrACallForHelpAsksForNoModel() {
    assertThat(language.understand("find my keys no wait").intent()).isEqualTo(Intent.STOP);
    assertThat(language.understand("help").intent()).isEqualTo(Intent.HELP);
    assertThat(downloads).hasValue(0);
    assertThat(notices).isEmpty();
  }

  @Test
  void theRulesTakeOverAndSaySoOnce() {
    assertThat(language.understand("find my keys and the stapler").targets())
        .extracting(Target::label)
        .containsExactly("keys", "stapler");
    assertThat(language.understand("forget the keys").refused()).containsExactly("keys");
    assertThat(language.understand("also my phone").nuance()).isEqualTo(Nuance.ADD);
    assertThat(language.understand("that's not it").nuance()).isEqualTo(Nuance.REJECT);

    assertThat(notices).filteredOn(notice -> notice.contains("plain rules")).hasSize(1);
  }
}
