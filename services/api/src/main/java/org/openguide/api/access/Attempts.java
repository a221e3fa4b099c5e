package org.openguide.api.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.openguide.api.protocol.Refusals;

/** Allows each key so many attempts in a window that opens with its first. */
public final class Attempts {
  private static final int MOST_KEYS = 100_000;

  private record Window(long openedNanos, AtomicInteger used) {}

  private final String what;
  private final int most;
  private final Duration length;
  private final LongSupplier clock;
  private final Cache<String, Window> windows;

  /**
   * Makes a limit.
   *
   * @param what completes "Too many …"
   * @param clock steady nanoseconds
   */
  public Attempts(String what, int most, Duration length, LongSupplier clock) {
    this.what = what;
    this.most = most;
    this.length = length;
    this.clock = clock;
    windows =
        Caffeine.newBuilder()
            .ticker(clock::getAsLong)
            .expireAfterWrite(length)
            .maximumSize(MOST_KEYS)
            .build();
  }

  /** Counts an attempt before it is judged, so that many at once gain nothing, or refuses it. */
  public void take(String key) {
    Window window =
        windows
            .asMap()
            .computeIfAbsent(key, _ -> new Window(clock.getAsLong(), new AtomicInteger()));
    if (window.used().getAndUpdate(used -> Math.min(most, used + 1)) >= most) {
      throw Refusals.tooMany(what, length.minusNanos(clock.getAsLong() - window.openedNanos()));
    }
  }

  /** An attempt that was right does not count. */
  public void giveBack(String key) {
    Window window = windows.getIfPresent(key);
    if (window != null) {
      window.used().updateAndGet(used -> Math.max(0, used - 1));
    }
  }
}
