package org.openguide.planner.route;

import java.util.Arrays;

/** A queue of ints, the lowest non-negative priority first, without boxing. */
final class MinHeap {
  private long[] entries = new long[256];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(float priority, int item) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    // The bits of non-negative floats sort as the floats do.
    long entry = (long) Float.floatToRawIntBits(priority) << 32 | item;
    int at = size++;
    while (at > 0 && entries[(at - 1) / 2] > entry) {
      entries[at] = entries[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    entries[at] = entry;
  }

  int remove() {
    int first = (int) entries[0];
    long moved = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && entries[child + 1] < entries[child]) {
        child++;
      }
      if (entries[child] >= moved) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = moved;
    return first;
  }
}
