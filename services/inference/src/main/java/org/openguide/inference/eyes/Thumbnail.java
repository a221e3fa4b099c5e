package org.openguide.inference.eyes;

import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;

/** A picture's mean colours in small blocks, in which sensor noise has averaged out. */
final class Thumbnail {
  /** At 640 pixels across a block is 8, well under the smallest thing that a model can see. */
  private static final int BLOCKS_ACROSS = 80;

  /** Of 255. Noise and the flicker of lamps stay below it. */
  private static final int UNCHANGED_LEVELS = 10;

  private final int width;
  private final int height;
  private final int blockPixels;
  private final int[] sums;

  Thumbnail(ColourImage image) {
    width = image.width();
    height = image.height();
    int side = Math.ceilDiv(Math.max(width, height), BLOCKS_ACROSS);
    int columns = Math.ceilDiv(width, side);
    blockPixels = side * side;
    sums = new int[3 * columns * Math.ceilDiv(height, side)];
    for (int v = 0; v < height; v++) {
      for (int u = 0; u < width; u++) {
        int pixel = image.rgb()[v * width + u];
        int block = 3 * (v / side * columns + u / side);
        sums[block] += (pixel >> 16) & 0xFF;
        sums[block + 1] += (pixel >> 8) & 0xFF;
        sums[block + 2] += pixel & 0xFF;
      }
    }
  }

  /** One changed block is enough to differ: it may be the keys. */
  boolean showsTheSameAs(Thumbnail other) {
    return width == other.width
        && height == other.height
        && IntStream.range(0, sums.length)
            .allMatch(i -> Math.abs(sums[i] - other.sums[i]) <= UNCHANGED_LEVELS * blockPixels);
  }
}
