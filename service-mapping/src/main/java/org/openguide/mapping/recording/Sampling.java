package org.openguide.mapping.recording;

import java.util.List;
import java.util.stream.IntStream;

/** Thins lists out. */
final class Sampling {
  private Sampling() {}

  /** Returns at most {@code count} items, spread over the whole list. */
  static <T> List<T> evenly(List<T> items, int count) {
    int kept = Math.min(count, items.size());
    return IntStream.range(0, kept)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / kept)))
        .toList();
  }
}
