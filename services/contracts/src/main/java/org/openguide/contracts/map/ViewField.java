package org.openguide.contracts.map;

import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point3;

/**
 * What the robot's camera can see from one spot.
 *
 * @param steepestDrop metres down for each metre forward, along the bottom edge of the image
 */
public record ViewField(double heightMetres, double halfWidthRadians, double steepestDrop) {
  public static ViewField of(Frame frame) {
    Intrinsics lens = frame.intrinsics();
    Point3 camera = frame.cameraToWorld().translation();
    Point3 edge = frame.cameraToWorld().apply(lens.backProject(lens.cx(), lens.height(), 1));
    return new ViewField(
        camera.z(),
        lens.horizontalFieldRadians() / 2,
        (camera.z() - edge.z()) / camera.onFloor().distanceTo(edge.onFloor()));
  }

  /** Returns how far away something at this height must be to stay well inside the image. */
  public double nearestRangeMetres(double zMetres) {
    return 1.12 * Math.abs(heightMetres - zMetres) / Math.max(0.1, steepestDrop);
  }
}
