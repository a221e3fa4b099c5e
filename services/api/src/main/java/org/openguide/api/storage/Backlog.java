package org.openguide.api.storage;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.stereotype.Component;

/**
 * Writes to the database in order, on a thread of its own, so that a stop, a warning or a call for
 * help never waits for it. During an outage the writes wait in memory and are tried again.
 */
@Component
public final class Backlog implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Backlog.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int MOST_WAITING = 200_000;

  private final BlockingQueue<Runnable> writes = new LinkedBlockingQueue<>(MOST_WAITING);
  private final Thread writer =
      Thread.ofPlatform().name("database-writer").daemon().start(this::writeForever);
  private volatile boolean failing;

  /** Adds a write, which may be run more than once. */
  public void add(Runnable write) {
    if (!writes.offer(write)) {
      LOG.error("Too much is waiting for the database, so a record is lost.");
    }
  }

  /**
   * Waits a while until what was added so far can be read, unless the database is known to be down.
   */
  public void awaitWritten() {
    var written = new CountDownLatch(1);
    try {
      var _ =
          !failing
              && writes.offer(written::countDown)
              && written.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeForever() {
    try {
      while (true) {
        Runnable write = writes.take();
        while (!isSettled(write)) {
          Thread.sleep(RETRY);
        }
        failing = false;
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isSettled(Runnable write) {
    try {
      write.run();
    } catch (RuntimeException e) {
      // A write that can never succeed must not hold up all the others.
      if (e instanceof DataAccessException
          && !(e instanceof DataIntegrityViolationException
              || e instanceof InvalidDataAccessResourceUsageException)) {
        if (!failing) {
          LOG.warn("The database is not answering. Records wait in memory until it does.");
          LOG.debug("The write failed", e);
        }
        failing = true;
        return false;
      }
      LOG.error("A record cannot be stored", e);
    }
    return true;
  }

  @Override
  public void close() throws InterruptedException {
    awaitWritten();
    writer.interrupt();
    var _ = writer.join(RETRY);
  }
}
