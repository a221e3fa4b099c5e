package org.openguide.mapping.survey;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.mapping.drift.Relocaliser;
import org.openguide.mapping.store.SavedHome;

/** Notices that a robot is no longer where its map has it. It belongs to one thread at a time. */
final class Displacement {
  private static final long LONG_GAP_NANOS = 10_000_000_000L;
  private static final long PARKED_NANOS = 5_000_000_000L;
  private static final long CHECK_NANOS = 500_000_000L;
  private static final int STRIKES = 3;

  private @Nullable Frame previous;
  private @Nullable Frame stoppedAt;
  private @Nullable Frame checked;
  private @Nullable SavedHome parked;
  private int strikes;

  /**
   * Takes a frame before the map does. If the map must not have it, this returns the last state of
   * the map that can be trusted.
   */
  Optional<SavedHome> check(Frame reported, Atlas atlas, String name) {
    Frame before = previous;
    previous = reported;
    if (before != null
        && nanosBetween(before, reported) > LONG_GAP_NANOS
        && !before.robot().isNear(reported.robot(), 0.3, 0.3)) {
      // It was switched off and on, or driven with its camera off.
      return atlas.save(name);
    }
    if (stoppedAt == null || !stoppedAt.robot().isNear(reported.robot(), 0.1, Double.MAX_VALUE)) {
      stoppedAt = reported;
      forget();
    } else if (parked == null) {
      if (nanosBetween(stoppedAt, reported) > PARKED_NANOS) {
        parked = atlas.save(name).orElse(null);
      }
    } else if (checked == null || nanosBetween(checked, reported) > CHECK_NANOS) {
      // A carried robot's wheels report nothing, but its walls are suddenly in the wrong place.
      boolean still = checked != null && checked.robot().isNear(reported.robot(), 0.1, 0.05);
      checked = reported;
      Frame frame = reported.movedBy(atlas.correction());
      strikes =
          still && Relocaliser.looksThroughWalls(frame, parked.map().solids()) ? strikes + 1 : 0;
    }
    return strikes >= STRIKES ? Optional.ofNullable(parked) : Optional.empty();
  }

  /** Drops the state to go back to, which a person has since corrected. */
  void forget() {
    parked = null;
    strikes = 0;
  }

  private static long nanosBetween(Frame first, Frame second) {
    return Math.abs(second.stampNanos() - first.stampNanos());
  }
}
