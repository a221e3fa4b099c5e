package org.openguide.benchmark.memory;

import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Cause;

/**
 * How one strategy did in one search; a row of searches.jsonl.
 *
 * @param position in its task, from 0
 * @param cause of failure, or null after a success
 */
record SearchResult(
    int version,
    String strategy,
    int task,
    int home,
    int position,
    String request,
    @Nullable Cause cause,
    int steps,
    double pathMetres,
    double shortestMetres) {
  static final int VERSION = 1;

  boolean succeeded() {
    return cause == null;
  }

  /** Returns this search's term of SPL. */
  double weightedSuccess() {
    if (!succeeded()) {
      return 0;
    }
    return pathMetres <= shortestMetres ? 1 : shortestMetres / pathMetres;
  }
}
