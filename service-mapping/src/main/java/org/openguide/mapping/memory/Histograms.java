package org.openguide.mapping.memory;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;

/** OpenIN's colour feature: a histogram each of red, green and blue, compared by their cosine. */
final class Histograms {
  private static final int BINS = 8;
  private static final int MOST_SAMPLES_ACROSS = 48;

  /** The rim of a box is mostly background. */
  private static final double RIM_SHARE = 0.15;

  private Histograms() {}

  /** Returns a vector of unit length, or an empty one for a box outside the image. */
  static List<Double> of(ColourImage image, PixelBox box) {
    int left = (int) Math.max(0, box.left() + RIM_SHARE * box.width());
    int top = (int) Math.max(0, box.top() + RIM_SHARE * box.height());
    int right = (int) Math.min(image.width(), Math.ceil(box.right() - RIM_SHARE * box.width()));
    int bottom = (int) Math.min(image.height(), Math.ceil(box.bottom() - RIM_SHARE * box.height()));
    int stride = 1 + Math.max(0, Math.max(right - left, bottom - top)) / MOST_SAMPLES_ACROSS;
    double[] counts = new double[3 * BINS];
    for (int v = top; v < bottom; v += stride) {
      for (int u = left; u < right; u += stride) {
        for (int channel = 0; channel < 3; channel++) {
          // Shared between two bins, so that a little more light does not change everything.
          double level =
              ((image.rgb()[v * image.width() + u] >> (16 - 8 * channel)) & 255)
                  * (BINS - 1)
                  / 256.0;
          counts[channel * BINS + (int) level] += 1 - level % 1;
          counts[channel * BINS + (int) level + 1] += level % 1;
        }
      }
    }
    double length = Math.sqrt(Arrays.stream(counts).map(count -> count * count).sum());
    return length == 0
        ? List.of()
        : Arrays.stream(counts)
            .mapToObj(count -> Math.round(1000 * count / length) / 1000.0)
            .toList();
  }

  static double similarity(List<Double> first, List<Double> second) {
    return IntStream.range(0, Math.min(first.size(), second.size()))
        .mapToDouble(bin -> first.get(bin) * second.get(bin))
        .sum();
  }
}
