package org.openguide.mapping.recording;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;

/**
 * A small flat piece of a surface, in the recording's frame.
 *
 * @param normal of unit length, towards the camera that saw it
 * @param rangeMetres its depth in that camera
 */
record Patch(Vector3D centre, Vector3D normal, double rangeMetres) {
  private static final int BLOCKS_ACROSS = 24;
  private static final int MIN_BLOCK_PIXELS = 4;
  private static final double MIN_MEASURED_SHARE = 0.3;

  /** Of the depth: a block that strays further from its plane holds an edge. */
  private static final double MAX_ROUGHNESS = 0.01;

  /** Fits a plane to each block of the image. Unlike differences, a fit minds no holes. */
  static List<Patch> allIn(DepthImage depth, Intrinsics camera, Transform3 pose) {
    int block = Math.max(MIN_BLOCK_PIXELS, Math.max(depth.width(), depth.height()) / BLOCKS_ACROSS);
    List<Patch> patches = new ArrayList<>();
    for (int top = 0; top + block <= depth.height(); top += block) {
      for (int left = 0; left + block <= depth.width(); left += block) {
        // On a plane, inverse depth is linear in the image coordinates.
        PlaneFit fit = new PlaneFit();
        for (int v = top; v < top + block; v++) {
          for (int u = left; u < left + block; u++) {
            if (DepthImage.isMeasured(depth.at(u, v))) {
              fit.add(
                  (u - camera.cx()) / camera.fx(),
                  (v - camera.cy()) / camera.fy(),
                  1.0 / depth.at(u, v));
            }
          }
        }
        if (fit.count() >= MIN_MEASURED_SHARE * block * block) {
          PlaneFit.Plane plane = fit.solve(0);
          if (plane.deviation() < MAX_ROUGHNESS * plane.centre().getZ()) {
            patches.add(of(plane, pose));
          }
        }
      }
    }
    return patches;
  }

  private static Patch of(PlaneFit.Plane inverseDepth, Transform3 pose) {
    double range = 1 / inverseDepth.centre().getZ();
    Vector3D ray = new Vector3D(inverseDepth.centre().getX(), inverseDepth.centre().getY(), 1);
    Vector3D away =
        new Vector3D(inverseDepth.slopeX(), inverseDepth.slopeY(), inverseDepth.at(0, 0));
    return new Patch(
        Poses.position(pose).add(range, Poses.rotate(pose, ray)),
        Poses.rotate(pose, away).normalize().negate(),
        range);
  }
}
