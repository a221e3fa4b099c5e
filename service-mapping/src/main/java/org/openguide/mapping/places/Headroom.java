package org.openguide.mapping.places;

import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Place;
import org.openguide.mapping.depth.DepthCloud;

/** Finds how low over a surface the camera saw nothing. Nothing taller than that stands there. */
final class Headroom {
  private static final double[] LEVELS_METRES = {0.03, 0.055, 0.09, 0.16};
  private static final double RANGE_METRES = 4;
  private static final double HALF_PATCH_METRES = Place.SURFACE_METRES / 2;

  private Headroom() {}

  /** Returns the lowest empty level under {@code knownMetres}, or else that. */
  static double over(Point3 surface, double knownMetres, DepthCloud cloud) {
    Point3 camera = cloud.frame().cameraToWorld().translation();
    double range = camera.onFloor().distanceTo(surface.onFloor());
    double pitch = range * cloud.columnRadians();
    double lowest = knownMetres;
    for (int i = LEVELS_METRES.length - 1;
        i >= 0 && range < RANGE_METRES && LEVELS_METRES[i] > 1.3 * pitch;
        i--) {
      if (LEVELS_METRES[i] < lowest) {
        if (!isEmpty(surface, LEVELS_METRES[i], camera, range, cloud)) {
          break;
        }
        lowest = LEVELS_METRES[i];
      }
    }
    return lowest;
  }

  private static boolean isEmpty(
      Point3 surface, double level, Point3 camera, double range, DepthCloud cloud) {
    // Of a surface above the camera only the edge is known, and it stands for all that is behind.
    double depth =
        (surface.z() > camera.z() - 0.05 ? 3 : 1) * HALF_PATCH_METRES
            + DepthCloud.noiseMetres((float) range);
    double acrossX = (camera.y() - surface.y()) / range;
    double acrossY = (surface.x() - camera.x()) / range;
    for (double side = -HALF_PATCH_METRES;
        side <= HALF_PATCH_METRES;
        side += HALF_PATCH_METRES / 4) {
      if (!(cloud.seenBeyond(
              surface.x() + side * acrossX, surface.y() + side * acrossY, surface.z() + level, 0)
          > depth)) {
        return false;
      }
    }
    return true;
  }
}
