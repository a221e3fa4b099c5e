package org.openguide.inference.teaching;

import org.openguide.contracts.camera.ColourImage;

/** Measures and mends the light in a picture. */
final class Exposure {
  private static final int WELL_LIT_LEVEL = 160;

  /** More would only show the sensor's noise. */
  private static final double MOST_GAIN = 4;

  private Exposure() {}

  /** Returns the picture as it would be in enough light. */
  static ColourImage lit(ColourImage image) {
    double gain = Math.min(MOST_GAIN, WELL_LIT_LEVEL / (1.0 + levelAt(image, 0.99)));
    if (gain <= 1) {
      return image;
    }
    int[] rgb = new int[image.rgb().length];
    for (int i = 0; i < rgb.length; i++) {
      for (int bits = 0; bits <= 16; bits += 8) {
        rgb[i] |= Math.min(255, (int) (gain * ((image.rgb()[i] >> bits) & 0xFF))) << bits;
      }
    }
    return new ColourImage(image.width(), image.height(), rgb);
  }

  /** Returns the level, of 255, that this share of the pixels does not exceed. */
  static int levelAt(ColourImage image, double share) {
    int[] counts = new int[256];
    for (int pixel : image.rgb()) {
      counts[level(pixel)]++;
    }
    int level = 0;
    for (long below = counts[0]; below < share * image.rgb().length; below += counts[level]) {
      level++;
    }
    return level;
  }

  static int level(int pixel) {
    return (((pixel >> 16) & 0xFF) + 2 * ((pixel >> 8) & 0xFF) + (pixel & 0xFF)) / 4;
  }
}
