package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.BoxSamples.Pixel;
import org.openguide.mapping.objects.BoxSamples.Sample;
import org.openguide.mapping.objects.Sighting.Side;

/** Measures a detected thing apart from its background: its place, size, support and colour. */
final class Lifter {
  private static final int ACROSS = BoxSamples.ACROSS;
  private static final int MIN_SAMPLES = 4;

  /** Any farther, and a part of the thing would be out of range. */
  private static final double FARTHEST_METRES = DepthCloud.MAX_RANGE_METRES - 0.4;

  /** With this share of the box unmeasured, the thing itself may be what is missing. */
  private static final double DARK_FROM = 0.12;

  /** Depths that cover this share of a box with holes are the thing's, and no scraps of others. */
  private static final double AMPLE = 0.3;

  private static final Span TABLE_TOP_METRES = new Span(0.6, 1.15);
  private static final double SLAB_METRES = 0.15;
  private static final double STEEP_DROP_PER_METRE = 0.3;
  private static final double SET_BACK_METRES = 0.15;

  private final Detection detection;
  private final @Nullable ThingProfile kind;
  private final BoxSamples samples;

  private Lifter(Frame frame, Detection detection, @Nullable ThingProfile kind) {
    this.detection = detection;
    this.kind = kind;
    samples = new BoxSamples(frame, detection.box());
  }

  /** Lifts a shape that has no name. */
  static Optional<Sighting> lift(Frame frame, Detection detection) {
    return lift(frame, detection, null);
  }

  /**
   * Returns nothing if depth shows neither the thing nor where it stands.
   *
   * @param kind what the detector takes it for
   */
  static Optional<Sighting> lift(Frame frame, Detection detection, @Nullable ThingProfile kind) {
    return new Lifter(frame, detection, kind).lift();
  }

  private Optional<Sighting> lift() {
    boolean isDark = kind != null && BoxSamples.shareOfBox(samples.holes()) >= DARK_FROM;
    List<Sample> wall = kind == null ? List.of() : WallPatch.in(samples);
    var foreground =
        new Foreground(
            samples, isDark && standsOnFloor() && !isTable() ? offTheTable() : samples.inside());
    List<Sample> thing = wall.isEmpty() ? foreground.thing() : wall;
    Optional<Footing> footing = kind == null ? Optional.empty() : Footing.below(samples);
    if (isDark && !isTable() && (BoxSamples.shareOfBox(thing) < AMPLE || !fillsBox(thing))) {
      Optional<Sighting> standing =
          footing
              .filter(
                  foot ->
                      foot.isFloor()
                          ? mayBeOn("floor")
                          : !standsOnFloor() && thing.size() < 2 * ACROSS && foot.flanks(samples))
              .flatMap(foot -> foot.measure(samples, blackIfItsHolesAre()))
              .filter(this::showsEnough);
      if (standing.isPresent()
          || !fillsBox(thing)
          || samples.cutSides().containsAll(Set.of(Side.TOP, Side.BOTTOM))) {
        return standing;
      }
    }
    if (thing.size() < MIN_SAMPLES
        || thing.get(thing.size() / 2).depth() > FARTHEST_METRES
        || (reachesOutOfRange() && !fillsBox(thing))
        || (isDark && !isTable() && liesBehindItsFoot(thing))) {
      return Optional.empty();
    }
    return Optional.of(measure(thing, !wall.isEmpty(), foreground.isOnPlane(), footing));
  }

  /** A dark sliver at the image's edge could be the foot of anything. */
  private boolean showsEnough(Sighting seen) {
    return kind != null && seen.extent().height() > 0.5 * kind.height().min();
  }

  private boolean standsOnFloor() {
    return kind != null && Carriers.isFurniture(kind);
  }

  private boolean mayBeOn(String carrier) {
    return kind != null && kind.carriers().containsKey(carrier);
  }

  private boolean isTable() {
    return standsOnFloor()
        && (detection.label().endsWith("table") || detection.label().equals("desk"));
  }

  /** Leaves out a table top that passes through the box, as it does through a chair's. */
  private List<Sample> offTheTable() {
    double[] tops =
        samples.ring().stream()
            .filter(sample -> sample.world().z() > TABLE_TOP_METRES.min())
            .filter(
                sample -> sample.world().z() < TABLE_TOP_METRES.max() && samples.isLevel(sample))
            .mapToDouble(sample -> sample.world().z())
            .sorted()
            .toArray();
    return tops.length < 2
        ? samples.inside()
        : samples.inside().stream()
            .filter(sample -> Math.abs(sample.world().z() - tops[tops.length / 2]) > 0.05)
            .toList();
  }

  /** Tells whether the box would reach under the floor at these depths, which are then a wall's. */
  private boolean liesBehindItsFoot(List<Sample> thing) {
    return samples.behindBottom(thing.get(thing.size() / 10).depth()).z() < -SLAB_METRES;
  }

  private boolean reachesOutOfRange() {
    return samples.inside().stream().anyMatch(sample -> sample.depth() > FARTHEST_METRES);
  }

  /**
   * A box is tight round its thing. Depths that reach neither far across it nor its top are
   * another's.
   */
  private static boolean fillsBox(List<Sample> thing) {
    IntSummaryStatistics columns = thing.stream().mapToInt(Sample::column).summaryStatistics();
    IntSummaryStatistics rows = thing.stream().mapToInt(Sample::row).summaryStatistics();
    return !thing.isEmpty()
        && columns.getMax() - columns.getMin() >= 0.45 * ACROSS
        && rows.getMin() < 0.35 * ACROSS;
  }

  private Sighting measure(
      List<Sample> thing, boolean isWall, boolean isOnPlane, Optional<Footing> footing) {
    double near = thing.get(thing.size() / 10).depth();
    double middle = thing.get(thing.size() / 2).depth();
    double far = thing.get(thing.size() * 9 / 10).depth();
    Extent seen = extent(thing);
    double support =
        footing
            .filter(foot -> !isWall && foot.bears(samples, near, far))
            .map(Footing::heightMetres)
            .orElse(Double.NaN);
    double lowest = Math.min(samples.behindBottom(near).z(), samples.behindBottom(far).z());
    double bottom = seen.minZ();
    if (isTable() && seen.height() < SLAB_METRES && seen.minZ() > 2 * SLAB_METRES) {
      // A detector often boxes the top alone, and thin legs return little depth.
      bottom = 0;
      lowest = 0;
    } else if (seen.minZ() - support > 0.02 + 0.1 * seen.height()
        && seen.minZ() - support < 0.02 + 1.2 * seen.height()) {
      // From above, a thing's belly hides its foot. Over a wider gap, it lies on something else.
      bottom = support;
    } else if (kind != null && !isWall) {
      // The edge of a counter above the camera hides the foot of what stands back from it.
      double above = Math.max(0, bottom - samples.frame().cameraToWorld().tz());
      bottom -= above * Math.min(0.5, SET_BACK_METRES / middle);
    }
    Set<Side> hidden = isWall ? EnumSet.noneOf(Side.class) : samples.hiddenSides(near);
    if (kind != null && Double.isNaN(support) && liesInAHeap(seen, middle)) {
      hidden.add(Side.BOTTOM);
    }
    return new Sighting(
        samples.holes().size() > thing.size()
            ? blackIfItsHolesAre()
            : coloured(thing.stream().map(Sample::pixel).toList()),
        samples.frame().cameraToWorld().translation().onFloor(),
        middle,
        new Extent(seen.minX(), seen.minY(), bottom, seen.maxX(), seen.maxY(), seen.maxZ()),
        outline(thing),
        samples.widthMetres(middle),
        Math.max(samples.behindTop(near).z(), samples.behindTop(far).z()),
        lowest,
        samples.cutSides(),
        hidden,
        isWall || (isOnPlane && seen.height() > Math.max(0.1, 0.7 * samples.heightMetres(middle))),
        new PackedPoints(
            thing.stream()
                .filter(sample -> (sample.row() + sample.column()) % 2 == 0)
                .map(Sample::world)
                .toList()),
        support);
  }

  /** Tells whether, seen from above, what lies before it is as high as it is: fruit in a bowl. */
  private boolean liesInAHeap(Extent seen, double depthMetres) {
    return samples.frame().cameraToWorld().tz() - seen.maxZ() > STEEP_DROP_PER_METRE * depthMetres
        && samples.ring(Side.BOTTOM).stream()
                .filter(sample -> sample.world().z() > seen.minZ() - 0.02)
                .count()
            > ACROSS / 2;
  }

  /** Holes also come from glass, chrome and edges, where the background's colour shows. */
  private Detection blackIfItsHolesAre() {
    Detection coloured = coloured(samples.holes());
    return "black".equals(coloured.colour()) ? coloured : detection;
  }

  private Detection coloured(List<Pixel> pixels) {
    String colour =
        detection.colour() != null || kind == null
            ? detection.colour()
            : ColourNames.of(samples.frame(), samples.box(), pixels);
    return new Detection(detection.label(), detection.score(), detection.box(), colour);
  }

  private static Extent extent(List<Sample> thing) {
    double[] x = sorted(thing, Point3::x);
    double[] y = sorted(thing, Point3::y);
    double[] z = sorted(thing, Point3::z);
    int rim = thing.size() / 25;
    int last = thing.size() - 1 - rim;
    return new Extent(x[rim], y[rim], z[rim], x[last], y[last], z[last]);
  }

  private static double[] sorted(List<Sample> thing, ToDoubleFunction<Point3> axis) {
    double[] values = new double[thing.size()];
    Arrays.setAll(values, i -> axis.applyAsDouble(thing.get(i).world()));
    Arrays.sort(values);
    return values;
  }

  /** Takes a point of typical depth from three upright strips, clear of the box's unsure rim. */
  private static List<Point2> outline(List<Sample> thing) {
    List<Point2> points = new ArrayList<>();
    for (double centre : new double[] {0.28, 0.5, 0.72}) {
      List<Sample> strip =
          thing.stream()
              .filter(sample -> Math.abs((sample.column() + 0.5) / ACROSS - centre) < 0.11)
              .toList();
      if (strip.size() >= Math.max(1, thing.size() / 10)) {
        points.add(strip.get(strip.size() * 2 / 5).world().onFloor());
      }
    }
    return points.isEmpty() ? List.of(thing.get(thing.size() / 2).world().onFloor()) : points;
  }
}
