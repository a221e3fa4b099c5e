package org.openguide.api.events;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;

/**
 * Numbers events and hands them to listeners at once. Another thread stores them, so that neither
 * the planner nor a safety message ever waits for the database.
 */
@Component
public final class Journal implements SearchListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
  private static final int KEPT_IN_MEMORY = 1000;
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration SAVE_PATIENCE = Duration.ofSeconds(3);

  private final EventStore store;
  private final Thread writer;

  /** Every event after {@link #forgottenId}, which includes all that are not yet stored. */
  private final Deque<Event> recent = new ArrayDeque<>();

  private final Deque<Event> unsaved = new ArrayDeque<>();
  private final Set<UUID> ended = ConcurrentHashMap.newKeySet();
  private long forgottenId;
  private long lastId;
  private boolean closed;

  Journal(EventStore store) {
    this.store = store;
    forgottenId = store.lastId();
    // From the clock, since a crash may have lost events whose ids a client has seen.
    lastId = Math.max(forgottenId, System.currentTimeMillis());
    writer = Thread.ofPlatform().name("event-writer").daemon().start(this::saveForever);
  }

  @Override
  public void happened(SearchEvent event) {
    append(
        event.robot(),
        event.searchId(),
        Event.nameOf(event.state()),
        event.speech(),
        event.result());
  }

  /** Adds words that belong to no search. */
  public Event say(RobotId robot, Speech speech) {
    return append(robot, null, null, speech, null);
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
    return recent.reversed().stream().filter(wanted).findFirst();
  }

  /** Waits a while for the first matching event after an id. */
  public synchronized Optional<Event> awaitFirst(
      long afterId, Predicate<Event> wanted, Duration patience) {
    Predicate<Event> match = event -> event.id() > afterId && wanted.test(event);
    await(() -> recent.stream().anyMatch(match), patience);
    return recent.stream().filter(match).findFirst();
  }

  /** Waits a while until what has happened so far can be read from the database. */
  public synchronized void awaitSaved() {
    long soFar = lastId;
    await(() -> unsaved.isEmpty() || unsaved.getFirst().id() > soFar, SAVE_PATIENCE);
  }

  /** Returns the next events after an id, or none if the wait runs out. */
  List<Event> after(long id, Duration patience) {
    boolean forgotten;
    synchronized (this) {
      forgotten = id < forgottenId;
    }
    List<Event> stored = forgotten ? store.after(id) : List.of();
    if (!stored.isEmpty()) {
      return stored;
    }
    synchronized (this) {
      await(() -> !recent.isEmpty() && recent.getLast().id() > id, patience);
      return recent.stream().filter(event -> event.id() > id).toList();
    }
  }

  synchronized boolean isClosed() {
    return closed;
  }

  private synchronized Event append(
      RobotId robot,
      @Nullable UUID searchId,
      @Nullable String state,
      Speech speech,
      @Nullable TargetResult result) {
    Event event =
        new Event(
            ++lastId,
            Instant.now(),
            robot.home(),
            robot.robot(),
            searchId,
            state,
            Spoken.of(speech),
            result);
    if (searchId != null && event.endsSearch()) {
      ended.add(searchId);
    }
    recent.add(event);
    unsaved.add(event);
    while (recent.size() > Math.max(KEPT_IN_MEMORY, unsaved.size())) {
      forgottenId = recent.remove().id();
    }
    notifyAll();
    return event;
  }

  private void saveForever() {
    try {
      while (true) {
        save(nextUnsaved());
        synchronized (this) {
          unsaved.remove();
          notifyAll();
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Event nextUnsaved() throws InterruptedException {
    while (unsaved.isEmpty()) {
      wait();
    }
    return unsaved.getFirst();
  }

  private void save(Event event) throws InterruptedException {
    for (int attempt = 0; ; attempt++) {
      try {
        store.save(event);
        return;
      } catch (DataIntegrityViolationException e) {
        LOG.error("Event {} cannot be stored", event.id(), e);
        return;
      } catch (DataAccessException e) {
        if (attempt == 0) {
          LOG.warn("The database is not answering. Events wait in memory until it does.");
        }
        Thread.sleep(RETRY);
      }
    }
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
  public synchronized void close() {
    awaitSaved();
    closed = true;
    writer.interrupt();
    notifyAll();
  }
}
