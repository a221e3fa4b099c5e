package org.openguide.planner.belief;

import java.util.Arrays;
import java.util.List;
import org.openguide.planner.route.Ways;
import org.openguide.planner.strategy.Goal;

/**
 * A look on the tour. Each stake belongs to one stop at most.
 *
 * @param chances for each sought target, the chance that this look finds it
 * @param gain the same, weighted and summed
 * @param stakes those that it is meant to see
 * @param takes the chance of each of those
 */
@SuppressWarnings("ArrayRecordComponent") // Copied into the solvers' tables at once.
record Stop(Goal goal, double[] chances, double gain, int[] stakes, float[] takes, Ways ways) {
  List<Stake> aimedAt(List<Stake> all) {
    return Arrays.stream(stakes).mapToObj(all::get).toList();
  }
}
