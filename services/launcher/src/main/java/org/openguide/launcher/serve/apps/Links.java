package org.openguide.launcher.serve.apps;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.map.FrameSink;
import org.openguide.launcher.link.Dialer;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Switchboard;
import org.openguide.launcher.link.Terms;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.remote.FrameReader;
import org.openguide.launcher.serve.remote.FrameSource;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.launcher.serve.settings.LinkSettings;

/** Dials the services that the settings name, on behalf of this one. */
final class Links implements AutoCloseable {
  /** For work with models or files, whose first call may download a model. */
  private static final Duration LONG_LIMIT = Duration.ofMinutes(10);

  private static final Set<String> LONG_METHODS =
      Set.of(
          "hear", "teach", "pictures", "eraseAll", "importFile", "exportFile", "erase", "recall");

  private final LinkSettings settings;
  private final Dialer dialer;
  private final Service service;

  Links(LinkSettings settings, Service service) {
    this.settings = settings;
    this.service = service;
    dialer = new Dialer(settings.requiredSecret());
  }

  Duration limit() {
    return settings.timeLimit();
  }

  Duration limitOf(String method) {
    return LONG_METHODS.contains(method) ? LONG_LIMIT : limit();
  }

  <T> T boundary(Peer peer, Class<T> type) {
    return peer.boundary(type, method -> Terms.call(limitOf(method)));
  }

  Peer dialMapping() {
    return dialer.dial(new Peer(Outages.MAPPING), settings.mapping(), service.word());
  }

  void dialPlanner(Peer planner) {
    dialer.dial(planner, settings.planner(), service.word());
  }

  Peer dialNlu() {
    return dialer.dial(new Peer(Outages.NLU), settings.nlu(), service.word());
  }

  List<Peer> dialGateways() {
    return dialGateways(service.word());
  }

  FrameReader readFrames(FrameSink sink, Duration rest) {
    return new FrameReader(
        dialGateways(FrameSource.lineOf(service)).stream()
            .map(gateway -> boundary(gateway, FrameSource.class))
            .toList(),
        sink,
        rest);
  }

  private List<Peer> dialGateways(String line) {
    return settings.gateways().stream()
        .map(origin -> dialer.dial(new Peer(Outages.GATEWAY), origin, line))
        .toList();
  }

  /** Waits for the nlu, however long that takes. */
  Commonsense awaitCommonsense() {
    return await(boundary(dialNlu(), LanguageService.class)::commonsense);
  }

  /** Asks for what a service cannot start without, until it is given. */
  static <T> T await(Supplier<T> question) {
    while (true) {
      try {
        return question.get();
      } catch (OutageException notYet) {
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
      }
    }
  }

  Switchboard answer(Map<String, Peer> byLine) {
    return new Switchboard(settings.requiredSecret(), byLine);
  }

  @Override
  public void close() {
    dialer.close();
  }
}
