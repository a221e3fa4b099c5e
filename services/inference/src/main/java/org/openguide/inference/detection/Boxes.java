package org.openguide.inference.detection;

import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;

/** Reads the boxes that networks give, and compares them. */
public final class Boxes {
  private Boxes() {}

  /** Reads one of a list of centres and sizes, which are shares of the image. */
  public static PixelBox decode(float[] centresAndSizes, int index, ColourImage image) {
    double x = centresAndSizes[4 * index];
    double y = centresAndSizes[4 * index + 1];
    double halfWidth = centresAndSizes[4 * index + 2] / 2.0;
    double halfHeight = centresAndSizes[4 * index + 3] / 2.0;
    return new PixelBox(
            Math.max(0, x - halfWidth),
            Math.max(0, y - halfHeight),
            Math.min(1, x + halfWidth),
            Math.min(1, y + halfHeight))
        .scaled(image.width(), image.height());
  }

  /** Returns the share of a box that lies within another. */
  public static double shareWithin(PixelBox box, PixelBox other) {
    double overlap = box.overlap(other);
    return overlap == 0 ? 0 : overlap * (box.area() + other.area()) / (1 + overlap) / box.area();
  }
}
