package org.openguide.planner.belief;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.planner.pouct.FastRandom;
import org.openguide.planner.pouct.Problem;

/**
 * The order in which to take some looks, as a POMDP. Each look finds each remaining target with its
 * own chance; the robot observes which, and stops caring for those. A find is worth less with every
 * step before it. Rewards are expectations, which keeps rare finds from drowning in sampling noise.
 *
 * <p>A state holds the last look (8 bits), the targets found (8 bits) and the looks taken.
 */
final class TourProblem implements Problem {
  static final int MAX_TARGETS = 8;

  private static final double DISCOUNT_PER_STEP = 0.98;

  private final int looks;
  private final int targets;
  private final float[] chances;
  private final float[] weights;
  private final float[] discounts;
  private final int[][] greedyOrder;

  /**
   * Makes the problem.
   *
   * @param steps from each look, and in the last row from the robot, to each look
   */
  TourProblem(List<Option> options, double[] targetWeights, double[][] steps) {
    looks = options.size();
    targets = targetWeights.length;
    chances = new float[looks * targets];
    weights = new float[targets];
    for (int t = 0; t < targets; t++) {
      weights[t] = (float) targetWeights[t];
      for (int look = 0; look < looks; look++) {
        chances[look * targets + t] = (float) options.get(look).chances()[t];
      }
    }
    discounts = new float[(looks + 1) * looks];
    greedyOrder = new int[looks + 1][];
    for (int from = 0; from <= looks; from++) {
      double[] row = steps[from];
      for (int to = 0; to < looks; to++) {
        discounts[from * looks + to] = (float) Math.pow(DISCOUNT_PER_STEP, row[to]);
      }
      greedyOrder[from] =
          IntStream.range(0, looks)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(to -> -options.get(to).gain(targetWeights) / row[to]))
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  @Override
  public int actionCount() {
    return looks;
  }

  @Override
  public long sampleState(FastRandom random) {
    return looks;
  }

  @Override
  public long allowedActions(long state) {
    return ~(state >>> 16) & ((1L << looks) - 1);
  }

  @Override
  public long step(long state, int action, FastRandom random, Outcome outcome) {
    int foundBefore = ((int) state >> 8) & 0xFF;
    int found = foundBefore;
    double expected = 0;
    for (int t = 0; t < targets; t++) {
      if (((foundBefore >> t) & 1) == 0) {
        float chance = chances[action * targets + t];
        expected += weights[t] * chance;
        found |= random.nextFloat() < chance ? 1 << t : 0;
      }
    }
    long next = (state & ~0xFFFFL) | 1L << (16 + action) | (long) found << 8 | action;
    outcome.discount = discounts[((int) state & 0xFF) * looks + action];
    outcome.reward = outcome.discount * expected;
    outcome.observation = found;
    outcome.terminal = Integer.bitCount(found) == targets || allowedActions(next) == 0;
    return next;
  }

  /** Takes the look with the most gain for its steps. */
  @Override
  public int rolloutAction(long state, FastRandom random) {
    int[] order = greedyOrder[(int) state & 0xFF];
    int rank = 0;
    while (((state >>> (16 + order[rank])) & 1) != 0) {
      rank++;
    }
    return order[rank];
  }
}
