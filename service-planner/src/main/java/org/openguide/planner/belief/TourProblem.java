package org.openguide.planner.belief;

import org.openguide.planner.pouct.FastRandom;
import org.openguide.planner.pouct.Problem;

/**
 * The order in which to take some looks, as a POMDP. Each look finds each remaining target with its
 * own chance; the robot observes which, and stops caring for those. Rewards are expectations, which
 * keeps rare finds from drowning in sampling noise.
 *
 * <p>Action n is the nth stop of a given tour. The last action ends the tour, and may not come
 * first. A state holds the last look (8 bits), the targets found (8 bits) and the looks taken.
 */
final class TourProblem implements Problem {
  static final int MAX_TARGETS = 8;

  /** A find less likely than this is too rare to plan for, and sampling it would only add noise. */
  private static final double BRANCHING_CHANCE = 0.2;

  private final int looks;
  private final int targets;
  private final float[] chances;
  private final float[] weights;
  private final float[] discounts;
  private final float[] prices;

  /** For each set of targets found, a bit for each look that is still of use. */
  private final long[] useful;

  TourProblem(Trips trips, int[] order, double[] targetWeights) {
    looks = order.length;
    targets = targetWeights.length;
    chances = new float[looks * targets];
    weights = new float[targets];
    useful = new long[1 << targets];
    discounts = new float[(looks + 1) * looks];
    prices = new float[discounts.length];
    for (int look = 0; look < looks; look++) {
      Stop stop = trips.stops().get(order[look]);
      for (int t = 0; t < targets; t++) {
        weights[t] = (float) targetWeights[t];
        chances[look * targets + t] = (float) Math.min(1, stop.chances()[t]);
      }
      for (int found = 0; found < useful.length; found++) {
        useful[found] |= expected(look, found) > 0.3 * stop.gain() ? 1L << look : 0;
      }
      for (int from = 0; from <= looks; from++) {
        int start = from == looks ? trips.robot() : order[from];
        discounts[from * looks + look] = (float) trips.discount(start, order[look]);
        prices[from * looks + look] = (float) trips.price(trips.steps(start, order[look]));
      }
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
    for (int t = 0; t < targets; t++) {
      float chance = chances[action * targets + t];
      found |= chance > BRANCHING_CHANCE && random.nextFloat() < chance ? 1 << t : 0;
    }
    int trip = ((int) state & 0xFF) * looks + action;
    outcome.discount = discounts[trip];
    outcome.reward =
        outcome.discount
                * (expected(action, foundBefore)
                    + settled(found & ~foundBefore, state | 1L << (16 + action)))
            - prices[trip];
    outcome.observation = found;
    outcome.terminal = Integer.bitCount(found) == targets;
    return (state & ~0xFFFFL) | 1L << (16 + action) | (long) found << 8 | action;
  }

  /** Follows the tour, passing over the looks for what has been found. */
  @Override
  public int rolloutAction(long state, FastRandom random) {
    long left = useful[((int) state >> 8) & 0xFF] & ~(state >>> 16);
    return left == 0 ? looks : Long.numberOfTrailingZeros(left);
  }

  private double expected(int look, int found) {
    double sum = 0;
    for (int t = 0; t < targets; t++) {
      sum += ((found >> t) & 1) == 0 ? weights[t] * chances[look * targets + t] : 0;
    }
    return sum;
  }

  /**
   * A find earns at once what the remaining looks for that target would have, or it would seem a
   * loss.
   */
  private double settled(int found, long state) {
    double sum = 0;
    for (int look = 0; look < looks && found != 0; look++) {
      sum += ((state >>> (16 + look)) & 1) == 0 ? expected(look, ~found) : 0;
    }
    return sum;
  }
}
