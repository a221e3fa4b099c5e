package org.openguide.launcher.bench.load;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Delays, rounded up to a millisecond, so that a long run does not itself fill the heap. */
final class Timings {
  private final NavigableMap<Long, Long> counts = new TreeMap<>();

  synchronized void add(long nanos) {
    counts.merge(Math.ceilDiv(nanos, 1_000_000L), 1L, Long::sum);
  }

  synchronized long count() {
    return counts.values().stream().mapToLong(it -> it).sum();
  }

  /** Returns the percentile by nearest rank, or null if nothing was timed. */
  synchronized @Nullable Long millisAt(int percent) {
    long rank = Math.ceilDiv(percent * count(), 100L);
    for (Map.Entry<Long, Long> each : counts.entrySet()) {
      rank -= each.getValue();
      if (rank <= 0) {
        return each.getKey();
      }
    }
    return null;
  }
}
