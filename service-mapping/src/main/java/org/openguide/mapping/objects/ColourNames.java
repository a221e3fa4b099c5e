package org.openguide.mapping.objects;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.mapping.objects.BoxSamples.Pixel;

/** Gives a thing one of the eleven basic colour names, by a vote among its own pixels. */
final class ColourNames {
  /** In a smaller picture a thing's pixels are mostly mixed with what is behind it. */
  private static final double LEAST_PIXELS_ACROSS = 12;

  private static final int LEAST_VOTES = 8;

  /** A wrong name would rule out the thing that was asked for, so a motley one gets none. */
  private static final double LEAST_SHARE = 0.5;

  /** Shadows and highlights are grey on anything, and people name a thing by its hue. */
  private static final double WEIGHT_OF_A_HUE = 1.6;

  private static final Set<String> WITHOUT_HUE = Set.of("black", "grey", "white");
  private static final int LIGHT_SAMPLES_ACROSS = 16;
  private static final double WHITE_LEVEL = 235;
  private static final double MOST_GAIN = 1.8;

  private ColourNames() {}

  /**
   * Returns null if the frame has no colour, or the thing is too small or of no one colour.
   *
   * @param own places in the depth image that show the thing
   */
  static @Nullable String of(Frame frame, PixelBox box, List<Pixel> own) {
    ColourImage image = frame.colour();
    if (image == null || own.size() < LEAST_VOTES) {
      return null;
    }
    double across = image.width() / (double) frame.depth().width();
    double down = image.height() / (double) frame.depth().height();
    if (Math.sqrt(box.scaled(across, down).area()) < LEAST_PIXELS_ACROSS) {
      return null;
    }
    double gain = gain(image);
    Map<String, Double> votes = new TreeMap<>();
    double total = 0;
    for (Pixel pixel : own) {
      String name = of(at(image, pixel.u() * across, pixel.v() * down), gain);
      double weight = WITHOUT_HUE.contains(name) ? 1 : WEIGHT_OF_A_HUE;
      votes.merge(name, weight, Double::sum);
      total += weight;
    }
    Map.Entry<String, Double> best =
        Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
    return best.getValue() >= LEAST_SHARE * total ? best.getKey() : null;
  }

  /** Brightens a dim picture until its lightest parts are white. */
  private static double gain(ColourImage image) {
    int[] levels = new int[LIGHT_SAMPLES_ACROSS * LIGHT_SAMPLES_ACROSS];
    for (int i = 0; i < levels.length; i++) {
      int row = i / LIGHT_SAMPLES_ACROSS;
      int rgb =
          at(
              image,
              (i % LIGHT_SAMPLES_ACROSS + 0.5) * image.width() / LIGHT_SAMPLES_ACROSS,
              (row + 0.5) * image.height() / LIGHT_SAMPLES_ACROSS);
      levels[i] = Math.max(rgb >> 16 & 0xff, Math.max(rgb >> 8 & 0xff, rgb & 0xff));
    }
    Arrays.sort(levels);
    return Math.clamp(WHITE_LEVEL / (1 + levels[levels.length * 19 / 20]), 1, MOST_GAIN);
  }

  private static int at(ColourImage image, double u, double v) {
    return image
        .rgb()[
        Math.min((int) v, image.height() - 1) * image.width()
            + Math.min((int) u, image.width() - 1)];
  }

  private static String of(int rgb, double gain) {
    float[] hsb = Color.RGBtoHSB(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff, null);
    double degrees = 360 * hsb[0];
    double saturation = hsb[1];
    double value = gain * hsb[2];
    // Lamps tint white things yellow, and the hue of a dark pixel is mostly noise.
    boolean isWarm = degrees > 15 && degrees < 70;
    if (saturation < (isWarm ? 0.25 : 0.18) || saturation * value < (isWarm ? 0.16 : 0.07)) {
      return value < 0.27 ? "black" : value < 0.68 ? "grey" : "white";
    }
    if (degrees < 14 || degrees >= 335) {
      return saturation < 0.5 && value > 0.55 ? "pink" : "red";
    }
    if (degrees < 44) {
      return saturation > 0.72 && value > 0.6 ? "orange" : "brown";
    }
    if (degrees < 68) {
      return value < 0.45 ? "green" : saturation > 0.45 ? "yellow" : "brown";
    }
    if (degrees < 255) {
      return degrees < 175 ? "green" : "blue";
    }
    return degrees < 305 || value < 0.5 ? "purple" : "pink";
  }
}
