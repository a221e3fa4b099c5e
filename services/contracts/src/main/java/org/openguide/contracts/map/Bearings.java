package org.openguide.contracts.map;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Transform3;

/**
 * Whether a robot knows where it is in the saved map of its home.
 *
 * @param frame changes whenever the map's coordinates do, which voids all positions from before
 * @param shift the motion from the frame before into this one, where that is known
 */
public record Bearings(State state, int frame, @Nullable Transform3 shift) {
  public static final Bearings SETTLED = new Bearings(State.KNOWN, 0, null);

  /** Unless it is known, the robot works in a passing map and the saved one stays as it is. */
  public enum State {
    /** Also where nothing was saved yet. */
    KNOWN,
    /** A look all round will settle it. */
    UNSURE,
    /** A look all round fitted no place, or several. */
    LOST,
    /** Lost in a home with keep-out zones, which it therefore cannot obey. */
    STRANDED
  }

  /** Returns the motion from an earlier frame into this one, if its positions still hold. */
  public Optional<Transform3> shiftFrom(int earlier) {
    return earlier == frame
        ? Optional.of(Transform3.IDENTITY)
        : Optional.ofNullable(shift).filter(_ -> earlier == frame - 1);
  }

  public Bearings in(State other) {
    return new Bearings(other, frame, shift);
  }
}
