package org.openguide.simulator.camera;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.simulator.home.Thing;

/** Counts the pixels of one thing, row by row from the top. */
final class Tally {
  private static final int REFERENCE_WIDTH_PIXELS = 640;

  private final int top;
  private int bottom;
  private int left = Integer.MAX_VALUE;
  private int right;
  private int pixels;
  private int inRange;

  Tally(int top) {
    this.top = top;
  }

  /** Returns how many pixels of an image 640 wide one of this lens's is worth. */
  static double areaScale(Intrinsics lens) {
    return Math.pow((double) REFERENCE_WIDTH_PIXELS / lens.width(), 2);
  }

  /** Each thing's tally is at its own place, or null if it did not show. */
  static List<Sighting> sightings(@Nullable Tally[] tallies, List<Thing> things, Intrinsics lens) {
    double scale = areaScale(lens);
    List<Sighting> sightings = new ArrayList<>();
    for (int i = 0; i < tallies.length; i++) {
      Tally tally = tallies[i];
      if (tally != null) {
        PixelBox box = new PixelBox(tally.left, tally.top, tally.right, tally.bottom);
        sightings.add(
            new Sighting(things.get(i), tally.pixels * scale, tally.inRange * scale, box));
      }
    }
    return sightings;
  }

  void add(int row, int from, int to, int pixelsInRange) {
    bottom = row + 1;
    left = Math.min(left, from);
    right = Math.max(right, to);
    pixels += to - from;
    inRange += pixelsInRange;
  }
}
