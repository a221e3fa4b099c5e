package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Detectability;

/**
 * Looks again, zoomed, at the surfaces where a small target may lie. A detector misses many things
 * under 24 pixels across, and at twice the size it finds some of those. It belongs to one camera
 * and one search.
 */
public final class SecondLook {
  private static final int ZOOM = 2;
  private static final double SMALL_METRES = 0.3;

  /** Nearer, a small thing is large enough as it is. Farther, zoom has no detail to enlarge. */
  private static final Span RANGE_METRES = new Span(0.6, 3.2);

  private static final Span SURFACE_HEIGHT_METRES = new Span(0.3, 1.3);
  private static final int SURFACE_SAMPLES_ACROSS = 40;
  private static final double CELL_METRES = 0.4;
  private static final double NEAR_METRES = 1.7;

  /** A shape that stands out in depth is worth this many samples of bare surface. */
  private static final double WORTH_OF_A_BUMP = 6;

  private static final double LEAST_WORTH = 6;

  /** A look costs as much as a frame, so only this share of frames gets one, a few in a row. */
  private static final double LOOKS_PER_FRAME = 0.15;

  private static final double MOST_SAVED_LOOKS = 3;
  private static final double SAME_BOX = 0.4;
  private static final double EDGE_PIXELS = 2;

  /** A patch of surface, as seen from one side and from near or far. */
  private record Aspect(long column, long row, long side, boolean isNear) {}

  /** A place in the depth image that has not had a second look. */
  private record Spot(double u, double v, double worth, Aspect aspect) {
    boolean isIn(PixelBox window) {
      return u > window.left() && u < window.right() && v > window.top() && v < window.bottom();
    }
  }

  private final List<ThingProfile> small;
  private final Set<Aspect> seen = new HashSet<>();
  private double savedLooks = MOST_SAVED_LOOKS;

  public SecondLook(List<Target> targets) {
    small =
        targets.stream()
            .map(Target::profile)
            .filter(kind -> Detectability.of(kind).lengthMetres() < SMALL_METRES)
            .toList();
  }

  /**
   * Returns a frame's detections, best first, with those that a second look adds.
   *
   * @param first what the detector found in the whole picture, in the depth image's pixels
   */
  public List<Detection> improve(Frame frame, List<Detection> first, Detector detector) {
    ColourImage colour = frame.colour();
    savedLooks = Math.min(MOST_SAVED_LOOKS, savedLooks + LOOKS_PER_FRAME);
    if (colour == null || small.isEmpty() || savedLooks < 1) {
      return first;
    }
    List<Spot> spots = spots(frame, first);
    Optional<PixelBox> best =
        spots.stream()
            .map(spot -> windowRound(spot, frame.depth()))
            .distinct()
            .max(Comparator.comparingDouble(window -> worth(spots, window)))
            .filter(window -> worth(spots, window) >= LEAST_WORTH);
    if (best.isEmpty()) {
      return first;
    }
    savedLooks--;
    List<Detection> found = lookInto(best.get(), colour, frame.depth(), detector);
    // A place that showed a target stays worth a look, since one sighting is never believed.
    if (found.stream()
        .noneMatch(each -> small.stream().anyMatch(kind -> kind.isCalled(each.label())))) {
      spots.stream().filter(spot -> spot.isIn(best.get())).map(Spot::aspect).forEach(seen::add);
    }
    return Stream.concat(withoutWorse(first, found, true), withoutWorse(found, first, false))
        .sorted(Comparator.comparingDouble(Detection::score).reversed())
        .toList();
  }

  /** One thing seen at two sizes is still one witness, so only its surer box is kept. */
  private static Stream<Detection> withoutWorse(
      List<Detection> own, List<Detection> others, boolean winsTies) {
    return own.stream()
        .filter(
            mine ->
                others.stream()
                    .noneMatch(
                        other ->
                            other.box().overlap(mine.box()) > SAME_BOX
                                && (winsTies
                                    ? other.score() > mine.score()
                                    : other.score() >= mine.score())));
  }

  private List<Spot> spots(Frame frame, List<Detection> named) {
    List<Spot> spots = new ArrayList<>();
    for (Detection bump : Bumps.in(frame)) {
      PixelBox box = bump.box();
      if (named.stream().noneMatch(each -> each.box().overlap(box) > SAME_BOX)) {
        int u = (int) (box.left() + box.right()) / 2;
        int v = (int) (box.top() + box.bottom()) / 2;
        pointAt(frame, u, v)
            .ifPresent(point -> spots.add(new Spot(u, v, WORTH_OF_A_BUMP, aspect(frame, point))));
      }
    }
    int step = Math.max(1, frame.depth().width() / SURFACE_SAMPLES_ACROSS);
    int rise = Math.max(1, step / 3);
    for (int v = 0; v + rise < frame.depth().height(); v += rise) {
      for (int u = step / 2; u < frame.depth().width(); u += step) {
        Point3 far = pointAt(frame, u, v).orElse(null);
        Point3 near = pointAt(frame, u, v + rise).orElse(null);
        if (far != null && near != null && isRaisedAndLevel(far, near)) {
          spots.add(new Spot(u, v, rise / (double) step, aspect(frame, near)));
        }
      }
    }
    spots.removeIf(spot -> seen.contains(spot.aspect));
    return spots;
  }

  private static boolean isRaisedAndLevel(Point3 far, Point3 near) {
    double along = far.onFloor().distanceTo(near.onFloor());
    return near.z() > SURFACE_HEIGHT_METRES.min()
        && near.z() < SURFACE_HEIGHT_METRES.max()
        && along < CELL_METRES
        && Math.abs(far.z() - near.z()) < 0.15 * along;
  }

  private static Optional<Point3> pointAt(Frame frame, int u, int v) {
    float depth = frame.depth().at(u, v);
    return depth > RANGE_METRES.min() && depth < RANGE_METRES.max()
        ? Optional.of(frame.cameraToWorld().apply(frame.intrinsics().backProject(u, v, depth)))
        : Optional.empty();
  }

  private static Aspect aspect(Frame frame, Point3 point) {
    Point2 camera = frame.cameraToWorld().translation().onFloor();
    return new Aspect(
        Math.round(point.x() / CELL_METRES),
        Math.round(point.y() / CELL_METRES),
        Math.floorMod(Math.round(camera.bearingTo(point.onFloor()) / (Math.PI / 2)), 4),
        camera.distanceTo(point.onFloor()) < NEAR_METRES);
  }

  /** Things rise from their surface, so the spot lies below the window's middle. */
  private static PixelBox windowRound(Spot spot, DepthImage image) {
    double width = image.width() / (double) ZOOM;
    double height = image.height() / (double) ZOOM;
    double left =
        Math.clamp(Math.rint(4 * (spot.u / width - 0.5)) * width / 4, 0, image.width() - width);
    double top =
        Math.clamp(Math.rint(4 * (spot.v / height - 0.6)) * height / 4, 0, image.height() - height);
    return new PixelBox(left, top, left + width, top + height);
  }

  /** Spots count less towards the window's rim, where what stands on them would be cut. */
  private static double worth(List<Spot> spots, PixelBox window) {
    double worth = 0;
    for (Spot spot : spots) {
      double across = Math.min(spot.u - window.left(), window.right() - spot.u) / window.width();
      double down =
          Math.min((spot.v - window.top()) / 2, window.bottom() - spot.v) / window.height();
      worth += spot.worth * Math.clamp(10 * Math.min(across, down), 0, 1);
    }
    return worth;
  }

  /** Returns the small targets and their look-alikes that lie wholly in a window. */
  private List<Detection> lookInto(
      PixelBox window, ColourImage colour, DepthImage depth, Detector detector) {
    double across = colour.width() / (double) depth.width();
    double down = colour.height() / (double) depth.height();
    int left = (int) (window.left() * across);
    int top = (int) (window.top() * down);
    int width = Math.max(1, colour.width() / ZOOM);
    int height = Math.max(1, colour.height() / ZOOM);
    int[] rgb = new int[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(colour.rgb(), (top + row) * colour.width() + left, rgb, row * width, width);
    }
    List<Detection> found = new ArrayList<>();
    for (Detection each :
        detector.detect(new ColourImage(width, height, rgb), ObjectMap.MIN_SCORE)) {
      PixelBox box = each.box();
      boolean isWhole =
          Math.min(
                  Math.min(box.left(), box.top()),
                  Math.min(width - box.right(), height - box.bottom()))
              > EDGE_PIXELS;
      if (isWhole
          && small.stream()
              .anyMatch(
                  kind ->
                      kind.isCalled(each.label()) || kind.lookAlikes().contains(each.label()))) {
        PixelBox placed =
            new PixelBox(
                box.left() + left, box.top() + top, box.right() + left, box.bottom() + top);
        found.add(
            new Detection(
                each.label(), each.score(), placed.scaled(1 / across, 1 / down), each.colour()));
      }
    }
    return found;
  }
}
