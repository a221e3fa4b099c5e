package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;

/**
 * Finds flat things by how they rise from a level surface. A phone has no outline against the room,
 * as {@link Bumps} need, and a detector names it only from about a metre.
 */
final class Relief {
  private static final float RANGE_METRES = 4.3f;
  private static final float LEAST_RISE_METRES = 0.0035f;
  private static final float MOST_RISE_METRES = 0.085f;
  private static final float OVERHANG_METRES = 0.04f;
  private static final float CELL_TO_CELL_METRES = 0.3f;
  private static final double SHORTEST_METRES = 0.06;
  private static final double LONGEST_METRES = 0.5;

  /** How many standard deviations one cell, and a whole shape, must rise. */
  private static final float CELL_DEVIATIONS = 1.7f;

  private static final float SHAPE_DEVIATIONS = 3.8f;

  private final Frame frame;
  private final HeightImage image;

  /** For each raised cell that is in no shape yet, the height of its surface. */
  private final float[] support;

  private final int[] shape;

  private Relief(Frame frame) {
    this.frame = frame;
    // What stands over a cell at the limit of range must be seen too.
    image = new HeightImage(frame, RANGE_METRES + 0.3f);
    support = new float[image.z.length];
    shape = new int[image.z.length];
    Arrays.fill(support, Float.NaN);
    markRaised(new Levels(image));
  }

  static List<Sighting> in(Frame frame) {
    Relief relief = new Relief(frame);
    List<Sighting> found = new ArrayList<>();
    for (int cell = 0; cell < relief.support.length; cell++) {
      float level = relief.support[cell];
      if (!Float.isNaN(level)) {
        relief.measure(relief.gather(cell), level).ifPresent(found::add);
      }
    }
    return found;
  }

  private void markRaised(Levels levels) {
    for (int cell = 0; cell < support.length; cell++) {
      if (image.dropMetres(cell) > -MOST_RISE_METRES && image.depth[cell] < RANGE_METRES) {
        float level = levels.under(cell, MOST_RISE_METRES);
        float rise = image.z[cell] - level;
        if (rise > LEAST_RISE_METRES
            && rise > CELL_DEVIATIONS * image.noiseMetres(cell)
            && !isFootOfATallThing(cell, level)) {
          support[cell] = level;
        }
      }
    }
  }

  /** So it may be if something nearer hides what is above it, as a TV hides the wall. */
  private boolean isFootOfATallThing(int cell, float level) {
    float upright = 0.015f + 4 * image.depthNoiseMetres(cell);
    for (int above = cell - image.width; above >= 0; above -= image.width) {
      if (Float.isNaN(image.z[above]) || image.depth[above] - image.depth[cell] > upright) {
        return false;
      }
      if (image.z[above] - level > MOST_RISE_METRES) {
        return true;
      }
    }
    return false;
  }

  /** Takes the raised cells that hang together with one, and returns their number. */
  private int gather(int seed) {
    int count = 0;
    shape[count++] = seed;
    support[seed] = Float.NaN;
    for (int next = 0; next < count; next++) {
      int cell = shape[next];
      for (int neighbour = 0; neighbour < 9; neighbour++) {
        int other = cell + (neighbour / 3 - 1) * image.width + neighbour % 3 - 1;
        if (other >= 0
            && other < support.length
            && !Float.isNaN(support[other])
            && image.apartMetres(cell, other) < CELL_TO_CELL_METRES) {
          support[other] = Float.NaN;
          shape[count++] = other;
        }
      }
    }
    return count;
  }

  private Optional<Sighting> measure(int count, float level) {
    double deviations = 0;
    double depth = 0;
    int left = image.width;
    int right = 0;
    int top = image.height;
    int bottom = 0;
    float[] heights = new float[count];
    Extent extent = null;
    for (int i = 0; i < count; i++) {
      int cell = shape[i];
      deviations += (image.z[cell] - level) / image.noiseMetres(cell) / Math.sqrt(count);
      depth += image.depth[cell] / count;
      heights[i] = image.z[cell];
      left = Math.min(left, cell % image.width);
      right = Math.max(right, cell % image.width + 1);
      top = Math.min(top, cell / image.width);
      bottom = Math.max(bottom, cell / image.width + 1);
      var point =
          new Extent(image.x[cell], image.y[cell], level, image.x[cell], image.y[cell], level);
      extent = extent == null ? point : extent.union(point);
    }
    if (extent == null
        || count < 2
        || Math.max(extent.breadth(), (right - left) * image.widthMetres(shape[0]))
            < SHORTEST_METRES
        || right - left < 2
        || deviations < SHAPE_DEVIATIONS
        || extent.breadth() > 1.3 * LONGEST_METRES
        || left == 0
        || right == image.width
        || bottom == image.height) {
      return Optional.empty();
    }
    Arrays.sort(heights);
    double highest = heights[count * 3 / 4];
    // It may lie on something that it overhangs, so only the part that was seen counts as its own.
    double lowest = Math.max(level, heights[count / 10] - 0.7 * image.pitchMetres(shape[0]));
    if (heights[count / 10] - level < OVERHANG_METRES) {
      lowest = level;
    }
    Point2 middle = extent.centre().onFloor();
    double half = image.widthMetres(shape[0]) / 3;
    return Optional.of(
        new Sighting(
            new Detection(
                "bump",
                1,
                new PixelBox(
                    image.left(left), image.top(top), image.left(right), image.top(bottom)),
                null),
            frame.cameraToWorld().translation().onFloor(),
            depth,
            new Extent(
                extent.minX() - half,
                extent.minY() - half,
                lowest,
                extent.maxX() + half,
                extent.maxY() + half,
                highest),
            List.of(middle),
            (right - left) * image.widthMetres(shape[0]),
            highest,
            lowest,
            Set.of(),
            Set.of(),
            false,
            List.of(),
            level));
  }
}
