package org.openguide.mapping.objects;

import java.util.List;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;

/**
 * One detection, measured with depth.
 *
 * @param extent of the surface that is surely the thing's
 * @param outline a few points under that surface
 * @param widthMetres across the line of sight
 * @param highestMetres the most that its top can be above the floor
 * @param lowestMetres the least that its bottom can be
 * @param cut sides where the image ends before the thing does
 * @param hidden sides where something nearer may hide more of it
 */
record Sighting(
    Detection detection,
    Point2 camera,
    double rangeMetres,
    Extent extent,
    List<Point2> outline,
    double widthMetres,
    double highestMetres,
    double lowestMetres,
    Set<Side> cut,
    Set<Side> hidden) {
  enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM
  }

  String label() {
    return detection.label();
  }

  boolean shows(Side side) {
    return !cut.contains(side) && !hidden.contains(side);
  }

  double sizeMetres() {
    return Math.max(widthMetres, extent.height());
  }
}
