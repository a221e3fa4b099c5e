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
 * <p>The last action ends the tour, and may not come first. A state holds the last look (8 bits),
 * the targets found (8 bits) and the looks taken.
 */
final class TourProblem implements Problem {
  static final int MAX_TARGETS = 8;

  private static final double DISCOUNT_PER_STEP = 0.99;

  /** The chance of a find that a step must buy to be worth taking. */
  private static final double PRICE_PER_STEP = 0.001;

  /** Rollouts favour near looks more than gain for cost alone would, as short tours do. */
  private static final double NEARNESS = 1.5;

  /** A find less likely than this is too rare to plan for, and sampling it would only add noise. */
  private static final double BRANCHING_CHANCE = 0.3;

  private final int looks;
  private final int targets;
  private final float[] chances;
  private final float[] weights;
  private final float[] discounts;
  private final float[] prices;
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
        chances[look * targets + t] = (float) Math.min(1, options.get(look).chances()[t]);
      }
    }
    discounts = new float[(looks + 1) * looks];
    prices = new float[discounts.length];
    greedyOrder = new int[looks + 1][];
    for (int from = 0; from <= looks; from++) {
      double[] row = steps[from];
      for (int to = 0; to < looks; to++) {
        discounts[from * looks + to] = (float) Math.pow(DISCOUNT_PER_STEP, row[to]);
        prices[from * looks + to] = (float) (PRICE_PER_STEP * row[to]);
      }
      double[] gains = options.stream().mapToDouble(option -> option.gain(targetWeights)).toArray();
      double[] merit =
          IntStream.range(0, looks)
              .mapToDouble(to -> gains[to] / Math.pow(row[to], NEARNESS))
              .toArray();
      greedyOrder[from] =
          IntStream.range(0, looks)
              .filter(to -> gains[to] > 0.5 * PRICE_PER_STEP * row[to])
              .boxed()
              .sorted(Comparator.comparingDouble(to -> -merit[to]))
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  @Override
  public int actionCount() {
    return looks + 1;
  }

  @Override
  public long sampleState(FastRandom random) {
    return looks;
  }

  @Override
  public long allowedActions(long state) {
    long taken = state >>> 16;
    return (~taken & ((1L << looks) - 1)) | (taken == 0 ? 0 : 1L << looks);
  }

  @Override
  public long step(long state, int action, FastRandom random, Outcome outcome) {
    if (action == looks) {
      outcome.reward = 0;
      outcome.discount = 0;
      outcome.observation = 0;
      outcome.terminal = true;
      return state;
    }
    int foundBefore = ((int) state >> 8) & 0xFF;
    int found = foundBefore;
    double expected = 0;
    for (int t = 0; t < targets; t++) {
      if (((foundBefore >> t) & 1) == 0) {
        float chance = chances[action * targets + t];
        expected += weights[t] * chance;
        found |= chance > BRANCHING_CHANCE && random.nextFloat() < chance ? 1 << t : 0;
      }
    }
    long next = (state & ~0xFFFFL) | 1L << (16 + action) | (long) found << 8 | action;
    int trip = ((int) state & 0xFF) * looks + action;
    outcome.discount = discounts[trip];
    outcome.reward = outcome.discount * expected - prices[trip];
    outcome.observation = found;
    outcome.terminal = Integer.bitCount(found) == targets;
    return next;
  }

  /** Takes the look with the most gain for its steps. */
  @Override
  public int rolloutAction(long state, FastRandom random) {
    for (int look : greedyOrder[(int) state & 0xFF]) {
      if (((state >>> (16 + look)) & 1) == 0) {
        return look;
      }
    }
    return looks;
  }
}
