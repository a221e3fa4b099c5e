package org.openguide.mapping.live;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works on frames on a thread of its own. A frame that waits gives way to a newer one. */
final class NewestFrameWorker<F> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NewestFrameWorker.class);

  private final BlockingQueue<F> waiting = new ArrayBlockingQueue<>(1);
  private final LongAdder done = new LongAdder();
  private final LongAdder dropped = new LongAdder();
  private final Thread thread;

  /** Starts one that works only while it holds one of the {@code turns}. */
  NewestFrameWorker(String name, Semaphore turns, Consumer<F> work) {
    thread = Thread.ofPlatform().name(name).daemon().start(() -> run(turns, work));
  }

  void offer(F frame) {
    while (!waiting.offer(frame)) {
      if (waiting.poll() != null) {
        dropped.increment();
      }
    }
  }

  long done() {
    return done.sum();
  }

  long dropped() {
    return dropped.sum();
  }

  /** Waits for the frame in hand: a detector that is closed while it works crashes the process. */
  @Override
  public void close() {
    thread.interrupt();
    try {
      var _ = thread.join(Duration.ofSeconds(30));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Semaphore turns, Consumer<F> work) {
    String lastFault = "";
    try {
      while (true) {
        F frame = waiting.take();
        turns.acquire();
        try {
          F newer = waiting.poll();
          if (newer != null) {
            frame = newer;
            dropped.increment();
          }
          work.accept(frame);
          done.increment();
        } catch (RuntimeException fault) {
          String message = String.valueOf(fault.getMessage());
          if (!message.equals(lastFault)) {
            LOG.warn("Skipping frames: {}", message, fault);
          }
          lastFault = message;
        } finally {
          turns.release();
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }
}
