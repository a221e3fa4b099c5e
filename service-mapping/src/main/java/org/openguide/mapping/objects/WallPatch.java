package org.openguide.mapping.objects;

import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.mapping.objects.BoxSamples.Sample;

/**
 * Recognises a box that shows a piece of wall, as one round a poster or a door does: one upright
 * plane fills it and goes on outside it. That holds at any slant, and where the image cuts the box.
 */
final class WallPatch {
  /** Smaller things have too little relief to tell them from the wall behind them. */
  private static final double SMALLEST_METRES = 0.25;

  private static final double RELIEF_METRES = 0.02;
  private static final double LEAST_INSIDE = 0.75;
  private static final double LEAST_OF_RING = 0.55;

  /** An upright plane, as inverse distance along the floor for each direction from the camera. */
  private record Plane(Point2 camera, double inverseX, double inverseY) {
    /** Returns how far a sample lies from the plane, along its normal. */
    double metresFrom(Sample sample) {
      double along =
          inverseX * (sample.world().x() - camera.x())
              + inverseY * (sample.world().y() - camera.y());
      return Math.abs(along - 1) / Math.hypot(inverseX, inverseY);
    }
  }

  private WallPatch() {}

  /** Returns the box's samples that lie in the wall, nearest first, or none if it is no wall. */
  static List<Sample> in(BoxSamples samples) {
    List<Sample> inside = samples.inside();
    if (inside.size() < 2 * BoxSamples.ACROSS || samples.ring().size() < BoxSamples.ACROSS) {
      return List.of();
    }
    Sample middle = inside.get(inside.size() / 2);
    if (samples.heightMetres(middle.depth()) < SMALLEST_METRES) {
      return List.of();
    }
    Point2 camera = samples.frame().cameraToWorld().translation().onFloor();
    Plane rough = fit(inside, camera);
    double typical = typicalMetres(rough, inside);
    Plane plane = fit(within(rough, inside, 2 * typical), camera);
    double scatter = typicalMetres(plane, inside);
    if (!(scatter < RELIEF_METRES / 2 + middle.noiseMetres() / 2)) {
      return List.of();
    }
    double tolerance = RELIEF_METRES + 2 * scatter;
    List<Sample> wall = within(plane, inside, tolerance);
    return wall.size() >= LEAST_INSIDE * inside.size()
            && within(plane, samples.ring(), tolerance).size()
                >= LEAST_OF_RING * samples.ring().size()
        ? wall.stream().sorted(Comparator.comparingDouble(Sample::depth)).toList()
        : List.of();
  }

  /** Least squares in inverse distance, where the noise is and the directions are exact. */
  private static Plane fit(List<Sample> samples, Point2 camera) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double x1 = 0;
    double y1 = 0;
    for (Sample sample : samples) {
      double x = (sample.world().x() - camera.x()) / sample.depth();
      double y = (sample.world().y() - camera.y()) / sample.depth();
      xx += x * x;
      xy += x * y;
      yy += y * y;
      x1 += x / sample.depth();
      y1 += y / sample.depth();
    }
    double determinant = xx * yy - xy * xy;
    return new Plane(camera, (x1 * yy - y1 * xy) / determinant, (y1 * xx - x1 * xy) / determinant);
  }

  private static double typicalMetres(Plane plane, List<Sample> samples) {
    return samples.stream().mapToDouble(plane::metresFrom).sorted().toArray()[samples.size() / 2];
  }

  private static List<Sample> within(Plane plane, List<Sample> samples, double metres) {
    return samples.stream().filter(sample -> plane.metresFrom(sample) <= metres).toList();
  }
}
