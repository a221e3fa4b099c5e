package org.openguide.mapping.memory;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.depth.DepthCloud;

/** What one depth frame shows of the place where a thing was. */
enum Vacancy {
  /** Out of view, or behind something nearer. That says nothing of the thing. */
  HIDDEN,
  /** The camera sees right through. */
  EMPTY,
  /** Something solid is there. */
  FILLED,
  /** In plain view, but the thing is too flat or too far for depth to show it. */
  UNCLEAR;

  private static final double FARTHEST_METRES = 3.5;

  /** Covers the error of the robot's pose and of the thing's measured place. */
  private static final double SLACK_METRES = 0.06;

  private static final int LEAST_RAYS = 9;
  private static final int MOST_RAYS_ACROSS = 40;

  private record Window(int left, int top, int right, int bottom, double nearestMetres) {}

  static Vacancy of(Extent thing, DepthCloud cloud) {
    Point3 camera = cloud.frame().cameraToWorld().translation();
    Point3 centre = thing.centre();
    double range = camera.distanceTo(centre);
    if (range > FARTHEST_METRES
        || Double.isNaN(cloud.seenBeyond(centre.x(), centre.y(), centre.z(), 2))) {
      return HIDDEN;
    }
    // Whatever it rested on is still there, and must not pass for the thing.
    double foot = thing.minZ() + 0.012 + 0.005 * range;
    double slack = SLACK_METRES + 2 * DepthCloud.noiseMetres((float) range);
    Extent around = thing.padded(slack);
    Window core = window(thing, cloud);
    Window wide = window(around, cloud);
    if (core == null || wide == null) {
      return HIDDEN;
    }
    int stride = 1 + Math.max(wide.right - wide.left, wide.bottom - wide.top) / MOST_RAYS_ACROSS;
    int rays = 0;
    int blocked = 0;
    int inside = 0;
    for (int v = Math.max(0, wide.top);
        v <= Math.min(cloud.height() - 1, wide.bottom);
        v += stride) {
      for (int u = Math.max(0, wide.left);
          u <= Math.min(cloud.width() - 1, wide.right);
          u += stride) {
        int point = v * cloud.width() + u;
        boolean isRaised = cloud.z(point) > foot;
        if (isRaised
            && cloud.z(point) < around.maxZ()
            && around.covers(cloud.x(point), cloud.y(point), 0)) {
          inside++;
        }
        if (u >= core.left && u <= core.right && v >= core.top && v <= core.bottom) {
          rays++;
          boolean isNearer = cloud.depth(point) < core.nearestMetres - slack;
          // Dark and shiny things give no depth, which is no sign that they have gone.
          if (Float.isNaN(cloud.depth(point)) || (isNearer && (isRaised || camera.z() < foot))) {
            blocked++;
          }
        }
      }
    }
    double whole =
        (core.right - core.left + 1.0) * (core.bottom - core.top + 1) / (stride * stride);
    if (rays - blocked < 0.7 * whole) {
      return HIDDEN;
    }
    boolean standsOut =
        (thing.maxZ() - foot) / (range * cloud.columnRadians()) >= 2 && rays >= LEAST_RAYS;
    if (standsOut && inside == 0) {
      return EMPTY;
    }
    return standsOut && inside > 0.3 * rays ? FILLED : UNCLEAR;
  }

  /** Returns the cloud's columns and rows that a box covers, or null if it is partly behind. */
  private static @Nullable Window window(Extent box, DepthCloud cloud) {
    Transform3 worldToCamera = cloud.frame().cameraToWorld().inverse();
    Intrinsics lens = cloud.frame().intrinsics();
    double scale = cloud.width() / (double) lens.width();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    double nearest = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 8; corner++) {
      Point3 seen =
          worldToCamera.apply(
              new Point3(
                  (corner & 1) == 0 ? box.minX() : box.maxX(),
                  (corner & 2) == 0 ? box.minY() : box.maxY(),
                  (corner & 4) == 0 ? box.minZ() : box.maxZ()));
      nearest = Math.min(nearest, seen.z());
      across.accept(scale * (seen.x() / seen.z() * lens.fx() + lens.cx() + 0.5));
      down.accept(scale * (seen.y() / seen.z() * lens.fy() + lens.cy() + 0.5));
    }
    return nearest < 0.2
        ? null
        : new Window(
            (int) Math.floor(across.getMin()),
            (int) Math.floor(down.getMin()),
            (int) Math.floor(across.getMax()),
            (int) Math.floor(down.getMax()),
            nearest);
  }
}
