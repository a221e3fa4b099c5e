package org.openguide.contracts.camera;

import org.openguide.contracts.geometry.Point3;

/** A pinhole camera. Pixel (u, v) looks along ((u - cx) / fx, (v - cy) / fy, 1). */
public record Intrinsics(int width, int height, double fx, double fy, double cx, double cy) {
  public static Intrinsics ofFieldOfView(int width, int height, double horizontalRadians) {
    double focal = width / 2.0 / Math.tan(horizontalRadians / 2);
    return new Intrinsics(width, height, focal, focal, (width - 1) / 2.0, (height - 1) / 2.0);
  }

  public double horizontalFieldRadians() {
    return 2 * Math.atan(width / 2.0 / fx);
  }

  /** Returns the point in the optical frame: x right, y down, z forward. */
  public Point3 backProject(double u, double v, double depthMetres) {
    return new Point3((u - cx) / fx * depthMetres, (v - cy) / fy * depthMetres, depthMetres);
  }
}
