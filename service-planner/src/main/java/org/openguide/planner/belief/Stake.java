package org.openguide.planner.belief;

import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.planner.strategy.Sought;

/**
 * The chance that one target is at one site, and what a look from each side would make of it.
 *
 * @param key stays the same from one decision to the next
 * @param id of the place or the object, or -1 for unseen space
 * @param target its index among the sought
 * @param worth from 0 to 1, for equal sectors round the site from the east
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every pair of stake and viewpoint.
record Stake(
    long key,
    Kind kind,
    int id,
    Point3 position,
    int target,
    double share,
    Detectability size,
    float[] worth) {
  /** A likely candidate must be visited in any case, and coming back for it costs far more. */
  private static final double CANDIDATE_GAIN = 1.5;

  enum Kind {
    PLACE,
    /** A place that depth has yet to show, which it can do from farther off than a detector. */
    SURFACE,
    UNSEEN,
    CANDIDATE
  }

  static long key(Kind kind, long site, Sought sought) {
    int code =
        switch (kind) {
          case PLACE, SURFACE -> 0;
          case UNSEEN -> 1;
          case CANDIDATE -> 2;
        };
    return (3 * site + code) * 64 + sought.layer();
  }

  boolean isOnAPlace() {
    return kind == Kind.PLACE || kind == Kind.SURFACE;
  }

  /**
   * Returns what a sure look at it is worth.
   *
   * @param weights of each target
   */
  double value(double[] weights) {
    return share
        * (kind == Kind.CANDIDATE ? 1 + CANDIDATE_GAIN * Math.min(1, share) : weights[target]);
  }

  Stake scaled(double factor) {
    return new Stake(key, kind, id, position, target, share * factor, size, worth);
  }
}
