package org.openguide.inference.store;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/** Serves one small model on loopback, behind a redirect, with faults on request. */
final class LocalHub implements AutoCloseable {
  static final byte[] WEIGHTS = new byte[300_000];

  static {
    new SplittableRandom(1).nextBytes(WEIGHTS);
  }

  static final Model MODEL =
      new Model(
          "own/tiny", "a test", List.of(new Model.File("onnx/w.bin", WEIGHTS.length, hash())));

  final List<Integer> firstBytesAsked = new CopyOnWriteArrayList<>();
  volatile byte[] served = WEIGHTS;
  volatile int hangUpAfterBytes = Integer.MAX_VALUE;
  volatile boolean honoursRanges = true;
  volatile CountDownLatch heldUntil = new CountDownLatch(0);
  private final HttpServer server;

  LocalHub() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/own/tiny/resolve/main/onnx/w.bin",
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/blob");
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    server.createContext("/blob", this::serve);
    server.start();
  }

  private void serve(HttpExchange exchange) throws IOException {
    String range = honoursRanges ? exchange.getRequestHeaders().getFirst("Range") : null;
    int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    firstBytesAsked.add(from);
    try (exchange) {
      exchange.sendResponseHeaders(range == null ? 200 : 206, served.length - from);
      exchange.getResponseBody().flush();
      heldUntil.await();
      exchange
          .getResponseBody()
          .write(served, from, Math.min(hangUpAfterBytes, served.length - from));
      exchange.getResponseBody().flush();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }

  String endpoint() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    heldUntil.countDown();
    server.stop(0);
  }

  private static String hash() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(WEIGHTS));
    } catch (NoSuchAlgorithmException fault) {
      throw new AssertionError(fault);
    }
  }

  /** A second process that wants the same model. */
  public static void main(String[] arguments) {
    ModelStore.of(System.getenv(), System.out::println).fetch(MODEL);
  }
}
