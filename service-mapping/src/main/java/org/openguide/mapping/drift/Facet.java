package org.openguide.mapping.drift;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.mapping.depth.DepthCloud;

/**
 * A small upright patch of a surface, seen from above.
 *
 * @param facingRadians the direction of its normal, on the side that the camera saw
 * @param noiseMetres of the depth that measured it
 */
public record Facet(Point2 at, double facingRadians, double noiseMetres) {
  private static final int COLUMNS = 80;
  private static final double LOWEST_METRES = 0.45;
  private static final double HIGHEST_METRES = 1.65;
  private static final int BANDS = 3;
  private static final int NEIGHBOURS = 3;
  private static final double ON_A_SURFACE_METRES = 0.05;
  private static final double ALONG_METRES = 0.2;

  /** Returns the flat, upright patches of a frame, in the frame of its own pose. */
  static List<Facet> of(Frame frame) {
    List<Facet> facets = new ArrayList<>();
    Point2 eye = frame.cameraToWorld().translation().onFloor();
    for (@Nullable Point2[] slice : slices(frame)) {
      for (int column = NEIGHBOURS; column < COLUMNS - NEIGHBOURS; column++) {
        Point2 first = slice[column - NEIGHBOURS];
        Point2 middle = slice[column];
        Point2 last = slice[column + NEIGHBOURS];
        if (first == null || middle == null || last == null) {
          continue;
        }
        double range = eye.distanceTo(middle);
        double noise = 0.008 + DepthCloud.noiseMetres((float) range) / 3;
        // Columns run from left to right, so the seen side is to the right of that direction.
        double facing = first.bearingTo(last) - Math.PI / 2;
        boolean flat = Math.abs(beyond(middle, first, facing)) < noise;
        if (flat && Angles.between(facing, middle.bearingTo(eye)) < 1.25) {
          facets.add(new Facet(middle, facing, noise));
        }
      }
    }
    return facets;
  }

  /** Returns how far a point lies in front of the line through another. */
  static double beyond(Point2 point, Point2 onLine, double facingRadians) {
    return (point.x() - onLine.x()) * Math.cos(facingRadians)
        + (point.y() - onLine.y()) * Math.sin(facingRadians);
  }

  /** For each band of height and each column, the mean of its points, if they stand upright. */
  private static List<@Nullable Point2[]> slices(Frame frame) {
    Intrinsics lens = frame.intrinsics();
    int stride = Math.max(1, lens.height() / 120);
    List<@Nullable Point2[]> slices = new ArrayList<>();
    for (int band = 0; band < BANDS; band++) {
      slices.add(new Point2[COLUMNS]);
    }
    for (int column = 0; column < COLUMNS; column++) {
      int u = (2 * column + 1) * lens.width() / (2 * COLUMNS);
      // Count, x, y, and the sum of their squares.
      double[][] sums = new double[BANDS][4];
      for (int v = 0; v < lens.height(); v += stride) {
        float depth = frame.depth().at(u, v);
        if (depth > 0 && depth < DepthCloud.MAX_RANGE_METRES - 0.4) {
          Point3 point = frame.cameraToWorld().apply(lens.backProject(u, v, depth));
          int band =
              (int)
                  Math.floor(
                      BANDS * (point.z() - LOWEST_METRES) / (HIGHEST_METRES - LOWEST_METRES));
          if (band >= 0 && band < BANDS) {
            sums[band][0]++;
            sums[band][1] += point.x();
            sums[band][2] += point.y();
            sums[band][3] += point.x() * point.x() + point.y() * point.y();
          }
        }
      }
      for (int band = 0; band < BANDS; band++) {
        double count = sums[band][0];
        var mean = new Point2(sums[band][1] / count, sums[band][2] / count);
        double variance = sums[band][3] / count - mean.x() * mean.x() - mean.y() * mean.y();
        double allowed =
            0.015 + 2 * DepthCloud.noiseMetres((float) mean.distanceTo(frame.robot().position()));
        slices.get(band)[column] = count >= 5 && variance < allowed * allowed ? mean : null;
      }
    }
    return slices;
  }

  boolean liesOn(Facet known) {
    return known.at.distanceTo(at) < ALONG_METRES
        && Math.abs(beyond(at, known.at, known.facingRadians)) < ON_A_SURFACE_METRES + noiseMetres;
  }

  /** Tells whether the map holds anything solid near it. */
  boolean isBeside(FloorPlan floor) {
    return (Furniture.near(floor, at) & (FloorPlan.OBSTACLE | FloorPlan.OVERHEAD)) != 0;
  }

  Facet moved(Transform3 motion) {
    return new Facet(
        motion.apply(new Point3(at.x(), at.y(), 0)).onFloor(),
        facingRadians + Math.atan2(motion.yx(), motion.xx()),
        noiseMetres);
  }
}
