package org.openguide.planner.pouct;

import java.util.SplittableRandom;

/** A seeded generator whose draws inline into the solver's loop, with no rejection or division. */
public final class FastRandom {
  private long state;

  public FastRandom(long seed) {
    state = new SplittableRandom(seed).nextLong();
  }

  /** Returns a number from 0 up to the bound, with a bias below bound / 2³². */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  public float nextFloat() {
    return (nextLong() >>> 40) * 0x1p-24f;
  }

  // The high bits of a 64-bit linear congruence (Knuth's constants) are ample for rollouts.
  private long nextLong() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return state;
  }
}
