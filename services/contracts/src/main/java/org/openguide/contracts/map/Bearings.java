package org.openguide.contracts.map;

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
    LOST
  }
}
