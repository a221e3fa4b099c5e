package org.openguide.benchmark.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs independent jobs on all cores, and reports progress now and then. */
public final class Workers {
  private static final Duration REPORT_EVERY = Duration.ofSeconds(3);

  private final int threads;
  private final Consumer<String> progress;

  public Workers(int threads, Consumer<String> progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns the results in the order of the inputs. The first fault ends the work. */
  public <I, O> List<O> map(String title, List<I> inputs, Function<I, O> job) {
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, Thread.ofPlatform().daemon().factory());
    try {
      List<Future<O>> pending =
          inputs.stream().map(input -> pool.submit(() -> job.apply(input))).toList();
      List<O> results = new ArrayList<>();
      long started = System.nanoTime();
      long reported = started;
      for (Future<O> future : pending) {
        results.add(future.get());
        long now = System.nanoTime();
        if (now - reported > REPORT_EVERY.toNanos() || results.size() == inputs.size()) {
          reported = now;
          progress.accept(
              String.format(
                  Locale.ROOT,
                  "%s: %d of %d, %.1f s",
                  title,
                  results.size(),
                  inputs.size(),
                  (now - started) / 1e9));
        }
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the benchmark was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
