package org.openguide.mapping.objects;

import java.util.List;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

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
 * @param isFlush whether it lies flat in a wall, as a door or a picture does
 * @param surface points spread over the thing
 * @param supportMetres the height of the level surface that it was seen to stand on, or NaN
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
    Set<Side> hidden,
    boolean isFlush,
    List<Point3> surface,
    double supportMetres) {
  enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM
  }

  String label() {
    return detection.label();
  }

  /**
   * Returns it as a shape that is a thing with some chance. Nothing will be found to rest on it.
   */
  Sighting asBump(double chance) {
    return new Sighting(
        new Detection(detection.label(), chance, detection.box(), null),
        camera,
        rangeMetres,
        extent,
        outline,
        widthMetres,
        highestMetres,
        lowestMetres,
        cut,
        hidden,
        isFlush,
        List.of(),
        supportMetres);
  }

  boolean shows(Side side) {
    return !cut.contains(side) && !hidden.contains(side);
  }

  /**
   * Tells whether both are one frame's boxes round one thing, or round a thing and a part of it.
   */
  boolean repeats(Sighting other) {
    if (!label().equals(other.label())) {
      return false;
    }
    PixelBox mine = detection.box();
    PixelBox theirs = other.detection.box();
    double overlap = mine.overlap(theirs);
    double sharedArea = overlap * (mine.area() + theirs.area()) / (1 + overlap);
    Extent own = extent.padded(0.05);
    Extent others = other.extent.padded(0.05);
    return overlap > 0.7
        || (sharedArea > 0.8 * Math.min(mine.area(), theirs.area())
            && own.sharedVolume(others) > 0.4 * Math.min(own.volume(), others.volume()));
  }

  double sizeMetres() {
    return Math.max(widthMetres, extent.height());
  }

  /** A flat thing that points away from the camera is longer than it is wide in the picture. */
  double lengthMetres() {
    return extent.height() < 0.06 && widthMetres < 0.5
        ? Math.clamp(0.7 * extent.breadth(), widthMetres, 2.5 * widthMetres)
        : widthMetres;
  }

  /** Returns how far a flat thing rises from the surface that it was seen on, or NaN. */
  double thicknessMetres() {
    double rise = extent.maxZ() - supportMetres;
    return shows(Side.TOP) && rise > 0 && rise < 0.05 ? rise : Double.NaN;
  }

  /** Returns NaN if neither its foot nor the floor under it can be told. */
  double wholeHeightMetres() {
    if (!shows(Side.TOP)) {
      return Double.NaN;
    }
    if (extent.minZ() < 0.25 && extent.height() > 0.2) {
      return extent.maxZ();
    }
    return shows(Side.BOTTOM) ? 1.1 * extent.height() : Double.NaN;
  }
}
