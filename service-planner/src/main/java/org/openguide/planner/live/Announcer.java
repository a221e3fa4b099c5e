package org.openguide.planner.live;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps events in order, and a slow listener from holding up a heartbeat or a stop. */
final class Announcer implements SearchListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Announcer.class);

  private final SearchListener listener;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("search-events").daemon().factory());

  Announcer(SearchListener listener) {
    this.listener = listener;
  }

  @Override
  public void happened(SearchEvent event) {
    thread.execute(() -> deliver(event));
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
    thread.shutdown();
    try {
      var _ = thread.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
