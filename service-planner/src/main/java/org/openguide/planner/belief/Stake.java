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
  enum Kind {
    PLACE,
    UNSEEN,
    CANDIDATE
  }

  static long key(Kind kind, long site, Sought sought) {
    int code =
        switch (kind) {
          case PLACE -> 0;
          case UNSEEN -> 1;
          case CANDIDATE -> 2;
        };
    return (3 * site + code) * 64 + sought.layer();
  }

  Stake scaled(double factor) {
    return new Stake(key, kind, id, position, target, share * factor, size, worth);
  }
}
