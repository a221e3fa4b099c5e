package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.Sighting.Side;

/**
 * Finds which depths inside a box belong to the detected thing. Background and things in front also
 * show just outside the box, so the thing is the run of depths that is common inside and rare
 * there.
 */
final class Lifter {
  private static final int SAMPLES_ACROSS = 12;
  private static final double RING_WEIGHT = 0.85;
  private static final double COST_PER_SIZE_OF_DEPTH = 0.2;
  private static final double FLOOR_METRES = 0.04;
  private static final int MIN_SAMPLES = 4;

  /** Any farther, and a part of the thing would be out of range. */
  private static final double FARTHEST_METRES = DepthCloud.MAX_RANGE_METRES - 0.4;

  private static final double LEAST_STANDING_OUT = 0.15;
  private static final double SAME_SURFACE_METRES = 0.015;
  private static final double FLUSH_METRES = 0.08;

  private record Sample(
      double depth, Point3 world, double weight, int column, int row, @Nullable Side ring) {}

  private record RingSpot(Side side, int index) {}

  private final Map<RingSpot, Sample> ring = new HashMap<>();
  private final Frame frame;
  private final Detection detection;
  private final PixelBox box;
  private final List<Sample> samples = new ArrayList<>();

  private Lifter(Frame frame, Detection detection) {
    this.frame = frame;
    this.detection = detection;
    PixelBox given = detection.box();
    box =
        new PixelBox(
            Math.max(0, given.left()), Math.max(0, given.top()),
            Math.min(frame.depth().width(), given.right()),
                Math.min(frame.depth().height(), given.bottom()));
  }

  /** Returns nothing if depth does not show the thing. */
  static Optional<Sighting> lift(Frame frame, Detection detection) {
    return new Lifter(frame, detection).lift();
  }

  private Optional<Sighting> lift() {
    if (!(box.width() > 0 && box.height() > 0)) {
      return Optional.empty();
    }
    sampleInside();
    long onFloor = samples.stream().filter(Lifter::isFloor).count();
    boolean liesFlatOnFloor = onFloor > 0.9 * samples.size();
    sampleRing();
    long inside = samples.stream().filter(sample -> sample.ring == null).count();
    boolean isOnPlane =
        samples.stream()
                .filter(
                    sample -> sample.ring == null && continuesOutside(sample, flushMetres(sample)))
                .count()
            > 0.7 * inside;
    // A picture on a wall or a card on a table may not stand out at all, and then all depths count.
    if (samples.stream()
            .filter(
                sample ->
                    sample.ring == null
                        && !isFloor(sample)
                        && !continuesOutside(sample, SAME_SURFACE_METRES))
            .count()
        > LEAST_STANDING_OUT * inside) {
      samples.removeIf(
          sample -> sample.ring == null && continuesOutside(sample, SAME_SURFACE_METRES));
    }
    if (!liesFlatOnFloor) {
      samples.removeIf(Lifter::isFloor);
    }
    samples.sort(Comparator.comparingDouble(Sample::depth));
    List<Sample> thing = bestRun().stream().filter(sample -> sample.ring == null).toList();
    if (thing.size() < MIN_SAMPLES
        || thing.get(thing.size() / 2).depth > FARTHEST_METRES
        || (reachesOutOfRange() && !fillsBox(thing))) {
      return Optional.empty();
    }
    return Optional.of(measure(thing, isOnPlane));
  }

  private boolean reachesOutOfRange() {
    return samples.stream()
        .anyMatch(sample -> sample.ring == null && sample.depth > FARTHEST_METRES);
  }

  /**
   * A box is tight round its thing. Depths that reach neither far across it nor its top are
   * another's.
   */
  private static boolean fillsBox(List<Sample> thing) {
    IntSummaryStatistics columns = thing.stream().mapToInt(Sample::column).summaryStatistics();
    IntSummaryStatistics rows = thing.stream().mapToInt(Sample::row).summaryStatistics();
    return columns.getMax() - columns.getMin() >= 0.45 * SAMPLES_ACROSS
        && rows.getMin() < 0.35 * SAMPLES_ACROSS;
  }

  private static boolean isFloor(Sample sample) {
    return sample.world.z() < FLOOR_METRES;
  }

  /** Tells whether a sample lies on a wall that goes on above the box, or a plane that spans it. */
  private boolean continuesOutside(Sample sample, double toleranceMetres) {
    Sample above = ring.get(new RingSpot(Side.TOP, sample.column));
    return (above != null
            && above.world.onFloor().distanceTo(sample.world.onFloor())
                < toleranceMetres + noise(sample))
        || isOnPlaneAcross(sample, toleranceMetres);
  }

  private double flushMetres(Sample sample) {
    return Math.min(FLUSH_METRES, 0.15 * box.width() * sample.depth / frame.intrinsics().fx());
  }

  private static List<Point3> surface(List<Sample> thing) {
    return thing.stream()
        .filter(sample -> (sample.row + sample.column) % 2 == 0)
        .map(Sample::world)
        .toList();
  }

  private static double noise(Sample sample) {
    return 3.5 * DepthCloud.noiseMetres((float) sample.depth);
  }

  private boolean isOnPlaneAcross(Sample sample, double toleranceMetres) {
    Sample left = ring.get(new RingSpot(Side.LEFT, sample.row));
    Sample right = ring.get(new RingSpot(Side.RIGHT, sample.row));
    if (left == null || right == null) {
      return false;
    }
    // Across a plane, inverse depth is linear in the image.
    double share =
        (gap(box.width()) + (sample.column + 0.5) / SAMPLES_ACROSS * box.width())
            / (box.width() + 2 * gap(box.width()));
    return Math.abs(1 / ((1 - share) / left.depth + share / right.depth) - sample.depth)
        < toleranceMetres + noise(sample);
  }

  private static double gap(double boxPixels) {
    return 1 + 0.07 * boxPixels;
  }

  private void sampleInside() {
    for (int row = 0; row < SAMPLES_ACROSS; row++) {
      for (int column = 0; column < SAMPLES_ACROSS; column++) {
        double across = (column + 0.5) / SAMPLES_ACROSS;
        double down = (row + 0.5) / SAMPLES_ACROSS;
        // Sums to 1. The thing is likelier in the middle, and on top, since furniture hides from
        // below.
        double weight = (1.5 - 2 * Math.abs(across - 0.5)) * (1.5 - down);
        sample(
            box.left() + across * box.width(),
            box.top() + down * box.height(),
            weight / (SAMPLES_ACROSS * SAMPLES_ACROSS),
            column,
            row,
            null);
      }
    }
  }

  private void sampleRing() {
    double gapX = gap(box.width());
    double gapY = gap(box.height());
    double weight = -RING_WEIGHT / (4 * SAMPLES_ACROSS);
    for (int i = 0; i < SAMPLES_ACROSS; i++) {
      double u = box.left() + (i + 0.5) / SAMPLES_ACROSS * box.width();
      double v = box.top() + (i + 0.5) / SAMPLES_ACROSS * box.height();
      sample(box.left() - gapX, v, weight, i, i, Side.LEFT);
      sample(box.right() + gapX, v, weight, i, i, Side.RIGHT);
      sample(u, box.top() - gapY, weight, i, i, Side.TOP);
      sample(u, box.bottom() + gapY, weight, i, i, Side.BOTTOM);
    }
  }

  private void sample(double u, double v, double weight, int column, int row, @Nullable Side side) {
    DepthImage image = frame.depth();
    if (u < 0 || v < 0 || u >= image.width() || v >= image.height()) {
      return;
    }
    float depth = image.at((int) u, (int) v);
    if (depth > 0) {
      // What is beyond range competes too, or a far thing would take the depth of a near edge.
      double metres = Math.min(depth, 2 * DepthCloud.MAX_RANGE_METRES);
      samples.add(new Sample(metres, world((int) u, (int) v, metres), weight, column, row, side));
      if (side != null) {
        ring.put(new RingSpot(side, column), samples.getLast());
      }
    }
  }

  /** Kadane's largest sum over the samples in order of depth, with a cost for depth. */
  private List<Sample> bestRun() {
    double sizePerDepth = Math.max(box.width(), box.height()) / frame.intrinsics().fx();
    double best = 0;
    double sum = 0;
    int start = 0;
    List<Sample> run = List.of();
    int i = 0;
    while (i < samples.size()) {
      double depth = samples.get(i).depth;
      if (i > 0) {
        double size = sizePerDepth * depth + 4 * DepthCloud.noiseMetres((float) depth);
        sum -= COST_PER_SIZE_OF_DEPTH * (depth - samples.get(i - 1).depth) / size;
      }
      if (sum <= 0) {
        sum = 0;
        start = i;
      }
      for (; i < samples.size() && samples.get(i).depth == depth; i++) {
        sum += samples.get(i).weight;
      }
      if (sum > best) {
        best = sum;
        run = samples.subList(start, i);
      }
    }
    return run;
  }

  private Sighting measure(List<Sample> thing, boolean isOnPlane) {
    double near = thing.get(thing.size() / 10).depth;
    double middle = thing.get(thing.size() / 2).depth;
    double far = thing.get(thing.size() * 9 / 10).depth;
    double[] x = sorted(thing, Point3::x);
    double[] y = sorted(thing, Point3::y);
    double[] z = sorted(thing, Point3::z);
    int rim = thing.size() / 25;
    int last = thing.size() - 1 - rim;
    double u = (box.left() + box.right()) / 2;
    return new Sighting(
        detection,
        frame.cameraToWorld().translation().onFloor(),
        middle,
        new Extent(x[rim], y[rim], z[rim], x[last], y[last], z[last]),
        outline(thing),
        box.width() * middle / frame.intrinsics().fx(),
        Math.max(world(u, box.top() - 0.5, near).z(), world(u, box.top() - 0.5, far).z()),
        Math.min(world(u, box.bottom() - 0.5, near).z(), world(u, box.bottom() - 0.5, far).z()),
        cutSides(),
        hiddenSides(near),
        isOnPlane
            && z[last] - z[rim]
                > Math.max(0.1, 0.7 * box.height() * middle / frame.intrinsics().fy()),
        surface(thing));
  }

  private static double[] sorted(List<Sample> thing, ToDoubleFunction<Point3> axis) {
    double[] values = new double[thing.size()];
    Arrays.setAll(values, i -> axis.applyAsDouble(thing.get(i).world));
    Arrays.sort(values);
    return values;
  }

  /** Takes a point of typical depth from three upright strips, clear of the box's unsure rim. */
  private static List<Point2> outline(List<Sample> thing) {
    List<Point2> points = new ArrayList<>();
    for (double centre : new double[] {0.28, 0.5, 0.72}) {
      List<Sample> strip =
          thing.stream()
              .filter(sample -> Math.abs((sample.column + 0.5) / SAMPLES_ACROSS - centre) < 0.11)
              .toList();
      if (strip.size() >= Math.max(1, thing.size() / 10)) {
        points.add(strip.get(strip.size() * 2 / 5).world.onFloor());
      }
    }
    return points.isEmpty() ? List.of(thing.get(thing.size() / 2).world.onFloor()) : points;
  }

  private Set<Side> cutSides() {
    Set<Side> sides = EnumSet.noneOf(Side.class);
    double slackX = 2 + 0.06 * box.width();
    double slackY = 2 + 0.06 * box.height();
    if (box.left() < slackX) {
      sides.add(Side.LEFT);
    }
    if (box.right() > frame.depth().width() - slackX) {
      sides.add(Side.RIGHT);
    }
    if (box.top() < slackY) {
      sides.add(Side.TOP);
    }
    if (box.bottom() > frame.depth().height() - slackY) {
      sides.add(Side.BOTTOM);
    }
    return sides;
  }

  private Set<Side> hiddenSides(double near) {
    Map<Side, Integer> nearer = new EnumMap<>(Side.class);
    for (Sample sample : samples) {
      // Below a thing, its own support comes nearer without hiding anything.
      double gap = sample.ring == Side.BOTTOM ? 0.12 + 0.08 * near : 0.08;
      if (sample.ring != null && sample.depth < near - gap) {
        nearer.merge(sample.ring, 1, Integer::sum);
      }
    }
    Set<Side> sides = EnumSet.allOf(Side.class);
    sides.removeIf(side -> nearer.getOrDefault(side, 0) < SAMPLES_ACROSS / 3);
    return sides;
  }

  private Point3 world(double u, double v, double depth) {
    return frame.cameraToWorld().apply(frame.intrinsics().backProject(u, v, depth));
  }
}
