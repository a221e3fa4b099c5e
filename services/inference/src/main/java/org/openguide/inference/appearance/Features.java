package org.openguide.inference.appearance;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;

/**
 * What DINOv2 makes of a picture, as vectors of unit length. Nobody writes to the arrays.
 *
 * @param patches row by row
 */
@SuppressWarnings("ArrayRecordComponent") // Multiplied by the thousand.
public record Features(ColourImage image, float[] whole, List<float[]> patches) {
  public int columns() {
    return image.width() / Dino.PATCH;
  }

  public int rows() {
    return image.height() / Dino.PATCH;
  }

  /** Returns the patches that lie at least this many columns and rows from the edges. */
  public IntStream within(int columnsOff, int rowsOff) {
    return IntStream.range(0, patches.size())
        .filter(
            patch ->
                Math.min(patch % columns(), columns() - 1 - patch % columns()) >= columnsOff
                    && Math.min(patch / columns(), rows() - 1 - patch / columns()) >= rowsOff);
  }

  /** Returns the patches that touch a seed, by side or corner, through patches that pass a test. */
  public BitSet regionAround(int seed, IntPredicate belongs) {
    var region = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(seed));
    region.set(seed);
    while (!open.isEmpty()) {
      int patch = open.pop();
      int column = patch % columns();
      int row = patch / columns();
      for (int y = Math.max(0, row - 1); y <= Math.min(rows() - 1, row + 1); y++) {
        for (int x = Math.max(0, column - 1); x <= Math.min(columns() - 1, column + 1); x++) {
          int next = y * columns() + x;
          if (!region.get(next) && belongs.test(next)) {
            region.set(next);
            open.push(next);
          }
        }
      }
    }
    return region;
  }

  /** Returns the box round some patches, in the pixels of the picture before it was scaled. */
  public PixelBox boxOf(BitSet region, ColourImage original) {
    IntSummaryStatistics across =
        region.stream().map(patch -> patch % columns()).summaryStatistics();
    IntSummaryStatistics down = region.stream().map(patch -> patch / columns()).summaryStatistics();
    return new PixelBox(across.getMin(), down.getMin(), across.getMax() + 1.0, down.getMax() + 1.0)
        .scaled((double) original.width() / columns(), (double) original.height() / rows());
  }
}
