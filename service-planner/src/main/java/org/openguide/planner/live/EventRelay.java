package org.openguide.planner.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps each robot's events in order, and a slow listener from holding up a heartbeat, a stop or
 * another robot's words.
 */
final class EventRelay implements SearchListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EventRelay.class);

  private final SearchListener listener;
  private final Map<RobotId, ExecutorService> threads = new HashMap<>();
  private boolean closed;

  EventRelay(SearchListener listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void happened(SearchEvent event) {
    if (closed) {
      throw new RejectedExecutionException("The planner has shut down");
    }
    threads
        .computeIfAbsent(
            event.robot(),
            _ ->
                Executors.newSingleThreadExecutor(
                    Thread.ofPlatform().name("search-events").daemon().factory()))
        .execute(() -> deliver(event));
  }

  private void deliver(SearchEvent event) {
    try {
      listener.happened(event);
    } catch (RuntimeException e) {
      LOG.error("A listener failed on a search event", e);
    }
  }

  /** Delivers the last events. */
  @Override
  public void close() {
    List<ExecutorService> all;
    synchronized (this) {
      closed = true;
      all = List.copyOf(threads.values());
    }
    all.forEach(ExecutorService::shutdown);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
    try {
      for (ExecutorService thread : all) {
        var _ = thread.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
