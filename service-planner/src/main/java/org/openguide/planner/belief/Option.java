package org.openguide.planner.belief;

import java.util.List;
import org.openguide.planner.strategy.Goal;

/**
 * A goal, and what a look from there may bring.
 *
 * @param chances for each sought target, the chance that this look finds it
 * @param sites the keys of the sites that it is meant to see
 * @param objectId the doubtful object that it is meant to settle, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Copied into the solver's tables at once.
record Option(Goal goal, double[] chances, List<Long> sites, int objectId) {
  double gain(double[] weights) {
    double sum = 0;
    for (int t = 0; t < weights.length; t++) {
      sum += weights[t] * chances[t];
    }
    return sum;
  }
}
