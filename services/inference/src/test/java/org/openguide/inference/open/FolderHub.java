package org.openguide.inference.open;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.openguide.inference.store.ModelStore;

/** Serves models from folders on loopback, each file behind a redirect, as the hub does. */
final class FolderHub implements AutoCloseable {
  final AtomicInteger requests = new AtomicInteger();
  volatile String announcedChecksum = "none";
  private final HttpServer server;

  FolderHub(Function<OpenModel, Path> folders) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    for (OpenModel model : OpenModel.values()) {
      for (String file : model.files()) {
        String blob = "/blob/" + model + "/" + file;
        Path path = folders.apply(model).resolve(file);
        server.createContext(
            "/" + model.hubName() + "/resolve/main/" + file, exchange -> redirect(exchange, blob));
        server.createContext(blob, exchange -> send(exchange, path));
      }
    }
    server.start();
  }

  private void redirect(HttpExchange exchange, String blob) throws IOException {
    try (exchange) {
      requests.incrementAndGet();
      exchange.getResponseHeaders().add("Location", blob);
      exchange.getResponseHeaders().add("X-Linked-ETag", '"' + announcedChecksum + '"');
      exchange.sendResponseHeaders(302, -1);
    }
  }

  private static void send(HttpExchange exchange, Path file) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }

  ModelStore store(Path cache) {
    return ModelStore.of(
        Map.of(
            "OPENGUIDE_MODELS",
            cache.toString(),
            "HF_ENDPOINT",
            "http://localhost:" + server.getAddress().getPort()),
        _ -> {});
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
