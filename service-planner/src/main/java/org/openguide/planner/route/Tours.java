package org.openguide.planner.route;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The shortest walk through a few stops, by dynamic programming over subsets. */
public final class Tours {
  private Tours() {}

  /** Returns the stop at which the shortest walk through all of them begins. */
  public static int firstStop(double[] metresFromStart, Spots.Way[][] between) {
    int count = metresFromStart.length;
    // rest[set * count + stop] is the shortest walk that starts at the stop and covers the set.
    double[] rest = new double[(1 << count) * count];
    for (int set = 1; set < 1 << count; set++) {
      for (int stop = 0; stop < count; stop++) {
        int others = set & ~(1 << stop);
        double least = others == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int left = others; left != 0 && others != set; left &= left - 1) {
          int next = Integer.numberOfTrailingZeros(left);
          least = Math.min(least, between[stop][next].metres() + rest[others * count + next]);
        }
        rest[set * count + stop] = least;
      }
    }
    int all = ((1 << count) - 1) * count;
    return IntStream.range(0, count)
        .boxed()
        .min(Comparator.comparingDouble(stop -> metresFromStart[stop] + rest[all + stop]))
        .orElseThrow();
  }
}
