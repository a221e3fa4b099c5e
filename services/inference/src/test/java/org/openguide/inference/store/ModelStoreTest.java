package org.openguide.inference.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openguide.inference.store.LocalHub.MODEL;
import static org.openguide.inference.store.LocalHub.WEIGHTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.inference.store.ModelStore.State;

@Timeout(120)
class ModelStoreTest {
  @TempDir Path cache;
  private LocalHub hub;
  private Map<String, String> environment;
  private ModelStore store;
  private Path weights;
  private Path part;

  @BeforeEach
  void start() throws IOException {
    hub = new LocalHub();
    environment = Map.of("OPENGUIDE_MODELS", cache.toString(), "HF_ENDPOINT", hub.endpoint() + "/");
    store = ModelStore.of(environment, _ -> {});
    weights = Files.createDirectories(cache.resolve("own/tiny/onnx")).resolve("w.bin");
    part = weights.resolveSibling("w.bin.part");
  }

  @AfterEach
  void stop() {
    hub.close();
  }

  private void assertFetchesAsking(Integer... firstBytes) {
    assertThat(store.fetch(MODEL).resolve("onnx/w.bin")).hasBinaryContent(WEIGHTS);
    assertThat(store.state(MODEL)).isEqualTo(State.READY);
    assertThat(hub.firstBytesAsked).containsExactly(firstBytes);
  }

  @Test
  void downloadsOnce() {
    assertThat(store.state(MODEL)).isEqualTo(State.MISSING);
    assertFetchesAsking(0);
    assertFetchesAsking(0);
  }

  @Test
  void resumesAfterEachBrokenConnection() {
    hub.hangUpAfterBytes = 70_000;
    assertFetchesAsking(0, 70_000, 140_000, 210_000, 280_000);
  }

  @Test
  void resumesWhatAnEarlierRunLeft() throws IOException {
    Files.write(part, Arrays.copyOf(WEIGHTS, 1234));
    assertThat(store.state(MODEL)).isEqualTo(State.PARTIAL);
    assertFetchesAsking(1234);
  }

  @Test
  void startsOverWhenTheKeptBytesWereWrong() throws IOException {
    Files.write(part, new byte[1234]);
    assertFetchesAsking(1234, 0);
  }

  @Test
  void startsOverWhenTheServerCannotResume() throws IOException {
    Files.write(part, Arrays.copyOf(WEIGHTS, 1234));
    hub.honoursRanges = false;
    assertFetchesAsking(0);
  }

  @Test
  void hashesAgainOnlyWhenTheFileHasChangedAndThenMendsIt() throws IOException {
    store.fetch(MODEL);
    FileTime checked = Files.getLastModifiedTime(weights);
    Files.write(weights, new byte[WEIGHTS.length]);
    Files.setLastModifiedTime(weights, checked);
    assertThat(store.state(MODEL)).isEqualTo(State.READY);

    Files.setLastModifiedTime(weights, FileTime.fromMillis(0));
    assertThat(store.state(MODEL)).isEqualTo(State.DAMAGED);
    assertFetchesAsking(0, 0);
  }

  @Test
  void neverKeepsAFileWithTheWrongChecksum() {
    hub.served = new byte[WEIGHTS.length];
    assertThatThrownBy(() -> store.fetch(MODEL)).hasMessageContaining("wrong checksum");
    assertThat(store.state(MODEL)).isEqualTo(State.MISSING);
  }

  @Test
  void withoutANetworkSaysWhichFileGoesWhereAndAcceptsIt() throws IOException {
    hub.close();
    assertThatThrownBy(() -> store.fetch(MODEL))
        .isInstanceOf(ModelUnavailableException.class)
        .hasMessageEndingWith("/own/tiny/resolve/main/onnx/w.bin as " + weights)
        .hasMessageNotContaining("\n");
    Files.write(weights, WEIGHTS);
    assertFetchesAsking();
  }

  @Test
  void givesUpOnAServerThatStalls() {
    hub.heldUntil = new CountDownLatch(1);
    ModelStore impatient =
        new ModelStore(cache, new Hub(hub.endpoint(), "", Duration.ofMillis(100)), _ -> {});
    assertThatThrownBy(() -> impatient.fetch(MODEL)).hasMessageContaining("stopped answering");
  }

  @Test
  void namesAnEndpointThatIsNoAddress() {
    ModelStore lost = new ModelStore(cache, Hub.of(Map.of("HF_ENDPOINT", "mirror")), _ -> {});
    assertThatThrownBy(() -> lost.fetch(MODEL)).hasMessageContaining("check HF_ENDPOINT");
  }

  @Test
  void twoProcessesAndTwoThreadsShareOneDownload() throws Exception {
    hub.heldUntil = new CountDownLatch(1);
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            LocalHub.class.getName());
    builder.environment().putAll(environment);
    Process other = builder.start();
    try {
      while (!other.inputReader().readLine().startsWith("Downloading")) {
        assertThat(other.isAlive()).isTrue();
      }
      ModelStore waiting = ModelStore.of(environment, _ -> hub.heldUntil.countDown());
      CompletableFuture<Path> thread = CompletableFuture.supplyAsync(() -> waiting.fetch(MODEL));
      assertThat(waiting.fetch(MODEL)).isEqualTo(thread.get());
      assertThat(other.waitFor()).isZero();
      assertFetchesAsking(0);
    } finally {
      other.destroy();
    }
  }
}
