package org.openguide.api.events;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Tokens;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Feeds listeners with their home's entries, in order and each once, over whatever transport. */
@Component
final class Feeds {
  private static final Logger LOG = LoggerFactory.getLogger(Feeds.class);
  private static final Duration TICK = Duration.ofSeconds(5);
  private static final int MOST_IN_A_HOME = 300;

  /** Where a feed goes. */
  interface Outlet {
    void send(long id, String json) throws IOException;

    /** Shows that the link is alive, and finds out if the listener has gone. */
    void tick() throws IOException;
  }

  private final Journal journal;
  private final Tokens tokens;
  private final JsonMapper json;
  private final Map<String, Semaphore> places = new ConcurrentHashMap<>();

  Feeds(Journal journal, Tokens tokens, JsonMapper json) {
    this.journal = journal;
    this.tokens = tokens;
    this.json = json;
  }

  /**
   * Takes one of the home's places, until the feed is closed.
   *
   * @param afterId null to start from now
   * @param types null for speech alone
   */
  Feed open(Caller caller, @Nullable Long afterId, @Nullable List<String> types) {
    Set<Entry.Type> wanted =
        types == null || types.isEmpty()
            ? Set.of(Entry.Type.SPEECH)
            : types.stream()
                .map(type -> Texts.choice("types", type, Entry.Type.SPEECH))
                .collect(Collectors.toSet());
    Semaphore place = places.computeIfAbsent(caller.home(), _ -> new Semaphore(MOST_IN_A_HOME));
    if (!place.tryAcquire()) {
      throw Refusals.tooMany("event streams are open", TICK);
    }
    // An id from another server's future must not silence this one.
    return new Feed(
        caller,
        wanted,
        Math.min(Objects.requireNonNullElse(afterId, Long.MAX_VALUE), journal.lastId()),
        place);
  }

  final class Feed implements AutoCloseable {
    private final Caller caller;
    private final Set<Entry.Type> wanted;
    private final long afterId;
    private final Semaphore place;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Feed(Caller caller, Set<Entry.Type> wanted, long afterId, Semaphore place) {
      this.caller = caller;
      this.wanted = wanted;
      this.afterId = afterId;
      this.place = place;
    }

    /** Returns once the listener has gone, its token is revoked, or the server shuts down. */
    void run(Outlet outlet) {
      long seen = afterId;
      long tickDueNanos = System.nanoTime();
      try {
        while (!closed.get() && !journal.isClosed() && !Thread.currentThread().isInterrupted()) {
          if (System.nanoTime() - tickDueNanos >= 0) {
            outlet.tick();
            tickDueNanos = System.nanoTime() + TICK.toNanos();
          }
          Journal.Batch batch =
              journal.after(
                  caller.home(), seen, Duration.ofNanos(tickDueNanos - System.nanoTime()));
          if (!tokens.stillAdmits(caller)) {
            return;
          }
          for (Entry entry : batch.entries()) {
            if (wanted.contains(entry.type())) {
              outlet.send(entry.id(), json.writeValueAsString(entry));
            }
          }
          seen = batch.lastId();
        }
      } catch (IOException | DataAccessException e) {
        LOG.debug("An event stream ended", e);
      }
    }

    @Override
    public void close() {
      if (!closed.getAndSet(true)) {
        place.release();
      }
    }
  }
}
