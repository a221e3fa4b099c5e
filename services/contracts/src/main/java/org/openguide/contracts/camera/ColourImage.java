package org.openguide.contracts.camera;

/** Pixels as 0xRRGGBB, row by row. Nobody writes to the array once it is here. */
@SuppressWarnings("ArrayRecordComponent") // Copying every frame would cost too much.
public record ColourImage(int width, int height, int[] rgb) {
  public ColourImage {
    if (rgb.length != (long) width * height) {
      throw new IllegalArgumentException(rgb.length + " pixels for " + width + "x" + height);
    }
  }
}
