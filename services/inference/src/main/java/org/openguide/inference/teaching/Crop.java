package org.openguide.inference.teaching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Features;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Vectors;

/** A picture of one thing, as it is compared with another: as a whole, and in colour. */
final class Crop {
  /** This share of each side is as likely to show the surroundings as the thing. */
  private static final double RIM = 0.18;

  /** Added to each level, so that noise in the dark is not taken for colour. */
  private static final double BLACK_LEVEL = 30;

  /** Other lamps shift a thing's colour by up to this much, as a log ratio between channels. */
  private static final double SAME_HUE = 0.15;

  private static final double SAME_LIGHTNESS = 0.5;
  private static final double LIGHTNESS_WEIGHT = 0.2;

  private final float[] whole;
  private final List<float[]> parts;
  private final List<double[]> colours;

  Crop(ColourImage picture, Dino dino) {
    Features features = dino.ofCrop(Exposure.lit(picture));
    ColourImage patchColours = Pixels.resized(picture, features.columns(), features.rows());
    int[] inner = features.within(rim(features.columns()), rim(features.rows())).toArray();
    whole = features.whole();
    parts = IntStream.of(inner).mapToObj(features.patches()::get).toList();
    colours = IntStream.of(inner).mapToObj(patch -> logColour(patchColours.rgb()[patch])).toList();
  }

  static int rim(int patches) {
    return (int) (RIM * patches + 0.3);
  }

  float[] whole() {
    return whole;
  }

  List<float[]> parts() {
    return parts;
  }

  /** Returns how well each of its parts is matched among the others, and each of those in it. */
  double partByPart(List<float[]> others) {
    return (meanOfBest(parts, others) + meanOfBest(others, parts)) / 2;
  }

  private static double meanOfBest(List<float[]> sought, List<float[]> among) {
    return sought.stream()
        .mapToDouble(
            part -> among.stream().mapToDouble(each -> Vectors.dot(part, each)).max().orElseThrow())
        .average()
        .orElseThrow();
  }

  /**
   * Pairs each part with its likest in the other crop, and returns 0 unless the pairs differ more
   * in colour than lighting explains. DINOv2 was trained to disregard colour, which is often all
   * that tells two mugs apart.
   */
  double colourCost(Crop other) {
    double[] shift = new double[3];
    pairWith(other, shift, 1);
    other.pairWith(this, shift, -1);
    double lightness = Arrays.stream(shift).average().orElseThrow();
    double hue = Math.sqrt(Arrays.stream(shift).map(each -> Math.pow(each - lightness, 2)).sum());
    return Math.max(0, hue - SAME_HUE)
        + LIGHTNESS_WEIGHT * Math.max(0, Math.abs(lightness) - SAME_LIGHTNESS);
  }

  /** Adds this side's share of the mean shift in colour. */
  private void pairWith(Crop other, double[] shift, int sign) {
    for (int own = 0; own < parts.size(); own++) {
      int likest = 0;
      double best = -1;
      for (int theirs = 0; theirs < other.parts.size(); theirs++) {
        double cosine = Vectors.dot(parts.get(own), other.parts.get(theirs));
        if (cosine > best) {
          best = cosine;
          likest = theirs;
        }
      }
      for (int channel = 0; channel < shift.length; channel++) {
        shift[channel] +=
            sign
                * (colours.get(own)[channel] - other.colours.get(likest)[channel])
                / (parts.size() + other.parts.size());
      }
    }
  }

  private static double[] logColour(int pixel) {
    return IntStream.of(16, 8, 0)
        .mapToDouble(bits -> Math.log(BLACK_LEVEL + ((pixel >> bits) & 0xFF)))
        .toArray();
  }
}
