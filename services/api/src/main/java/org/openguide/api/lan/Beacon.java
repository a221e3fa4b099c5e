package org.openguide.api.lan;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import javax.jmdns.JmDNS;
import javax.jmdns.ServiceInfo;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Lets phones find the server by DNS-SD. Anyone can send such a record, so it carries no pin. */
@Component
final class Beacon implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Beacon.class);
  private static final String SERVICE = "_openguide._tcp.local.";

  private final Optional<InetAddress> address;
  private @Nullable JmDNS responder;
  private boolean closed;

  Beacon(Optional<Lan> lan) {
    address = lan.map(Lan::shown).filter(it -> !it.isLoopbackAddress());
  }

  /** Claiming a name takes seconds, which the start need not wait for. */
  @EventListener
  void start(WebServerInitializedEvent started) {
    address.ifPresent(
        it ->
            Thread.ofPlatform()
                .name("beacon")
                .daemon()
                .start(() -> announce(it, started.getWebServer().getPort())));
  }

  private synchronized void announce(InetAddress from, int port) {
    if (closed) {
      return;
    }
    try {
      responder = JmDNS.create(from, Lan.HOST_NAME);
      responder.registerService(
          ServiceInfo.create(SERVICE, "OpenGuide", port, 0, 0, Map.of("version", "1")));
    } catch (IOException e) {
      LOG.warn(
          "Phones cannot find this server by themselves ({}). Pair them by link.", e.getMessage());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (responder != null) {
      responder.close();
    }
  }
}
