package org.openguide.mapping.objects;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.BoxSamples.Sample;
import org.openguide.mapping.objects.Sighting.Side;

/**
 * The level surface that shows just below a box. A black or shiny thing returns no depth, but it
 * stands where the foot of its box meets that surface.
 *
 * @param heightMetres of the surface above the floor
 * @param depthMetres at which the middle of the box's lower edge meets it
 */
record Footing(double heightMetres, double depthMetres) {
  private static final int LEAST_SAMPLES = BoxSamples.ACROSS / 3;
  private static final double SAME_LEVEL_METRES = 0.025;

  /** Any flatter a view, and one pixel would move the foot a long way. */
  private static final double LEAST_DROP_PER_METRE = 0.15;

  /** How far a thing's middle lies behind its nearest foot, as a share of its apparent width. */
  private static final double TO_MIDDLE = 0.36;

  static Optional<Footing> below(BoxSamples samples) {
    List<Sample> below = samples.ring(Side.BOTTOM);
    double[] heights =
        below.stream()
            .filter(sample -> sample.isFloor() || samples.isLevel(sample))
            .mapToDouble(sample -> sample.isFloor() ? 0 : sample.world().z())
            .sorted()
            .toArray();
    if (heights.length < Math.max(LEAST_SAMPLES, below.size() / 2)) {
      return Optional.empty();
    }
    double height = heights[heights.length / 2];
    double camera = samples.frame().cameraToWorld().tz();
    double depth = (camera - height) / (camera - samples.behindBottom(1).z());
    long agreeing =
        Arrays.stream(heights).filter(z -> Math.abs(z - height) < SAME_LEVEL_METRES).count();
    return agreeing >= LEAST_SAMPLES && depth > 0 && depth < 2 * DepthCloud.MAX_RANGE_METRES
        ? Optional.of(new Footing(height, depth))
        : Optional.empty();
  }

  boolean isFloor() {
    return heightMetres == 0;
  }

  /** Tells whether the surface goes on at both sides of the box, and so is not merely before it. */
  boolean flanks(BoxSamples samples) {
    return Stream.of(Side.LEFT, Side.RIGHT)
        .allMatch(
            side ->
                samples.ring(side).stream()
                        .filter(
                            sample ->
                                Math.abs(sample.world().z() - heightMetres) < SAME_LEVEL_METRES)
                        .count()
                    >= 2);
  }

  /** Tells whether a thing measured at these depths stands here, and not before or behind it. */
  boolean bears(BoxSamples samples, double nearMetres, double farMetres) {
    double slack = 0.03 + 0.12 * samples.heightMetres(nearMetres);
    double near = samples.behindBottom(nearMetres).z();
    double far = samples.behindBottom(farMetres).z();
    return heightMetres > Math.min(near, far) - slack && heightMetres < Math.max(near, far) + slack;
  }

  /** Measures a thing that stands here by its box alone, taking it to be about as deep as wide. */
  Optional<Sighting> measure(BoxSamples samples, Detection detection) {
    Point3 camera = samples.frame().cameraToWorld().translation();
    Point2 eye = camera.onFloor();
    double toFoot = eye.distanceTo(samples.behindBottom(depthMetres).onFloor());
    if (camera.z() - heightMetres < LEAST_DROP_PER_METRE * toFoot) {
      return Optional.empty();
    }
    PixelBox box = samples.box();
    Point3 ray = samples.world((box.left() + box.right()) / 2, (box.top() + box.bottom()) / 2, 1);
    double metresPerDepth = eye.distanceTo(ray.onFloor());
    // Off the axis, and with the camera tilted, an upright thing's box is wider than the thing.
    double slant =
        1
            + Math.pow(
                ((box.left() + box.right()) / 2 - samples.frame().intrinsics().cx())
                    / samples.frame().intrinsics().fx(),
                2);
    double widthPerMetre = samples.widthMetres(1) / Math.sqrt(slant) / metresPerDepth;
    double toMiddle = toFoot / Math.max(0.5, 1 - TO_MIDDLE * widthPerMetre);
    double width = widthPerMetre * toMiddle;
    Point3 up = samples.behindTop(1);
    double top = camera.z() + (up.z() - camera.z()) * toMiddle / eye.distanceTo(up.onFloor());
    double range = toMiddle / metresPerDepth;
    if (!(top > heightMetres) || range > DepthCloud.MAX_RANGE_METRES + 1) {
      return Optional.empty();
    }
    double bearing = eye.bearingTo(ray.onFloor());
    Point2 middle = eye.moved(bearing, toMiddle);
    double half = 0.33 * width;
    return Optional.of(
        new Sighting(
            detection,
            eye,
            range,
            new Extent(
                middle.x() - half,
                middle.y() - half,
                heightMetres,
                middle.x() + half,
                middle.y() + half,
                top),
            List.of(middle.moved(bearing, -half), middle),
            width,
            top,
            heightMetres,
            samples.cutSides(),
            Set.of(),
            false,
            List.of(),
            heightMetres));
  }
}
