package org.openguide.simulator.camera;

import org.openguide.contracts.camera.PixelBox;
import org.openguide.simulator.home.Thing;

/**
 * How one thing shows in a picture. Areas are in pixels of an image 640 wide.
 *
 * @param areaInRange the part of the visible area that is within the depth sensor's range
 * @param box round its visible pixels, in the rendered image's own pixels
 */
public record Sighting(Thing thing, double area, double areaInRange, PixelBox box) {
  /** Returns the square root of the visible area. */
  public double sizePixels() {
    return Math.sqrt(area);
  }
}
