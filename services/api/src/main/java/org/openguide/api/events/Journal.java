package org.openguide.api.events;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.alerts.Alert;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Numbers events and hands them to listeners at once. They are stored afterwards, so that neither
 * the planner nor a safety message ever waits for the database.
 */
@Component
public final class Journal implements SearchListener, AutoCloseable {
  private static final int FEWEST_KEPT = 1000;

  /** Over ten minutes' worth, which "go on" needs after a fault, however busy the neighbours. */
  private static final int KEPT_FOR_A_ROBOT = 250;

  /** A home's next entries, and the id from which to go on. */
  record Batch(List<Entry> entries, long lastId) {}

  private final EventStore store;
  private final Backlog backlog;
  private final int keptInMemory;

  /** Every entry after {@link #forgottenId}, which includes all that are not yet stored. */
  private final Deque<Entry> recent = new ArrayDeque<>();

  private final Set<UUID> ended =
      Collections.newSetFromMap(
          Caffeine.newBuilder()
              .expireAfterWrite(Duration.ofDays(1))
              .<UUID, Boolean>build()
              .asMap());

  /** What each home's streams wait on, so that an entry does not wake those of every home. */
  private final Map<String, CountDownLatch> news = new HashMap<>();

  private volatile long savedId;
  private long forgottenId;
  private long lastId;
  private boolean closed;

  Journal(EventStore store, Backlog backlog, Fleet fleet) {
    keptInMemory = Math.max(FEWEST_KEPT, KEPT_FOR_A_ROBOT * fleet.members().size());
    this.store = store;
    this.backlog = backlog;
    forgottenId = store.lastId();
    // From the clock, since a crash may have lost events whose ids a client has seen.
    lastId = Math.max(forgottenId, System.currentTimeMillis());
  }

  /** A search's end is final, though a planner that was cut off may have more to say. */
  @Override
  public synchronized void happened(SearchEvent event) {
    if (hasEnded(event.searchId())) {
      return;
    }
    speak(
        event.robot(),
        event.searchId(),
        Event.nameOf(event.state()),
        event.speech(),
        event.result());
  }

  /** Adds words that belong to no search. */
  public Event say(RobotId robot, Speech speech) {
    return speak(robot, null, null, speech, null);
  }

  /** Notes what someone said to the robot. */
  public synchronized void heard(RobotId robot, String text, String by) {
    if (!text.isBlank()) {
      append(
          new Notice(
              Entry.Type.HEARD,
              ++lastId,
              Instant.now(),
              robot.home(),
              robot.robot(),
              new Notice.Heard(Texts.oneLine(text), by),
              null));
    }
  }

  public synchronized void announce(String home, Alert alert) {
    append(new Notice(Entry.Type.ALERT, ++lastId, Instant.now(), home, alert.robot(), null, alert));
  }

  /** Tells whether a search has ended since the server started. */
  public boolean hasEnded(UUID searchId) {
    return ended.contains(searchId);
  }

  public synchronized long lastId() {
    return lastId;
  }

  /** Returns the newest matching event among those of this run that are still in memory. */
  public synchronized Optional<Event> latest(Predicate<Event> wanted) {
    return events(recent.reversed().stream()).filter(wanted).findFirst();
  }

  /** Returns such events as are still in memory, the oldest first. */
  public synchronized List<Event> recent(Predicate<Event> wanted) {
    return events(recent.stream()).filter(wanted).toList();
  }

  /** Returns the events after an id, as far as they are still in memory. */
  public List<Event> since(long id) {
    return events(recentAfter(id).stream()).toList();
  }

  /** Waits a while for the first matching event after an id. */
  public synchronized Optional<Event> awaitFirst(
      long afterId, Predicate<Event> wanted, Duration patience) {
    await(() -> since(afterId).stream().anyMatch(wanted), patience);
    return since(afterId).stream().filter(wanted).findFirst();
  }

  /** Waits a while until what has happened so far can be read from the database. */
  public void awaitSaved() {
    backlog.awaitWritten();
  }

  /** Returns what follows an id. It is empty if the wait runs out, or only other homes had news. */
  Batch after(String home, long id, Duration patience) {
    try {
      var _ = nextNews(home, id).await(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    long storedUpTo;
    synchronized (this) {
      if (id >= forgottenId) {
        return new Batch(
            recentAfter(id).stream().filter(entry -> entry.home().equals(home)).toList(),
            Math.max(id, lastId));
      }
      storedUpTo = forgottenId;
    }
    List<Entry> stored = store.after(home, id);
    return new Batch(stored, stored.isEmpty() ? storedUpTo : stored.getLast().id());
  }

  private synchronized CountDownLatch nextNews(String home, long seenId) {
    return closed || lastId > seenId
        ? new CountDownLatch(0)
        : news.computeIfAbsent(home, _ -> new CountDownLatch(1));
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    recent.removeIf(entry -> entry.home().equals(erased.home()));
  }

  private synchronized Event speak(
      RobotId robot,
      @Nullable UUID searchId,
      @Nullable String state,
      Speech speech,
      @Nullable TargetResult result) {
    var event =
        new Event(
            ++lastId,
            Instant.now(),
            robot.home(),
            robot.robot(),
            searchId,
            state,
            Spoken.of(speech),
            result);
    append(event);
    if (searchId != null && event.endsSearch()) {
      ended.add(searchId);
    }
    return event;
  }

  private synchronized void append(Entry entry) {
    recent.add(entry);
    backlog.add(
        () -> {
          store.save(entry);
          savedId = entry.id();
        });
    while (recent.size() > keptInMemory && recent.getFirst().id() <= savedId) {
      forgottenId = recent.remove().id();
    }
    Optional.ofNullable(news.remove(entry.home())).ifPresent(CountDownLatch::countDown);
    notifyAll();
  }

  private synchronized List<Entry> recentAfter(long id) {
    return recent.reversed().stream().takeWhile(entry -> entry.id() > id).toList().reversed();
  }

  private static Stream<Event> events(Stream<Entry> entries) {
    return entries.filter(Event.class::isInstance).map(Event.class::cast);
  }

  private synchronized void await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    try {
      while (!closed && !condition.getAsBoolean() && System.nanoTime() < deadline) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stores what is left, and ends the streams. */
  @Override
  public void close() {
    awaitSaved();
    synchronized (this) {
      closed = true;
      news.values().forEach(CountDownLatch::countDown);
      notifyAll();
    }
  }
}
