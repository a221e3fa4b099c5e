package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point3;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.Sighting.Side;

/** The depths on a lattice inside a detection's box, and on a ring just outside it. */
final class BoxSamples {
  static final int ACROSS = 12;

  private static final double FLOOR_METRES = 0.04;
  private static final double LEVEL_SLOPE = 0.25;
  private static final int[][] NEIGHBOURS = {{0, 0}, {1, 0}, {0, 1}, {-1, -1}};

  /** A measured pixel. On the ring, its column and row both count along its side. */
  record Sample(Pixel pixel, double depth, Point3 world, int column, int row, @Nullable Side ring) {
    boolean isFloor() {
      return world.z() < FLOOR_METRES;
    }

    double noiseMetres() {
      return DepthCloud.noiseMetres((float) depth);
    }
  }

  /** A place in the depth image. */
  record Pixel(double u, double v) {}

  private final Frame frame;
  private final PixelBox box;
  private final List<Sample> inside = new ArrayList<>();
  private final List<Sample> ring = new ArrayList<>();
  private final List<Pixel> holes = new ArrayList<>();
  private final Map<Side, @Nullable Sample[]> ringBySide = new EnumMap<>(Side.class);

  BoxSamples(Frame frame, PixelBox given) {
    this.frame = frame;
    box =
        new PixelBox(
            Math.max(0, given.left()), Math.max(0, given.top()),
            Math.min(frame.depth().width(), given.right()),
                Math.min(frame.depth().height(), given.bottom()));
    if (!(box.width() > 0 && box.height() > 0)) {
      return;
    }
    for (int row = 0; row < ACROSS; row++) {
      for (int column = 0; column < ACROSS; column++) {
        take(new Pixel(u(column), v(row)), column, row, null);
      }
    }
    for (int i = 0; i < ACROSS; i++) {
      take(new Pixel(box.left() - gap(box.width()), v(i)), i, i, Side.LEFT);
      take(new Pixel(box.right() + gap(box.width()), v(i)), i, i, Side.RIGHT);
      take(new Pixel(u(i), box.top() - gap(box.height())), i, i, Side.TOP);
      take(new Pixel(u(i), box.bottom() + gap(box.height())), i, i, Side.BOTTOM);
    }
  }

  Frame frame() {
    return frame;
  }

  /** Returns the part of the box that lies in the image. */
  PixelBox box() {
    return box;
  }

  List<Sample> inside() {
    return inside;
  }

  List<Sample> ring() {
    return ring;
  }

  List<Sample> ring(Side side) {
    return ring.stream().filter(sample -> sample.ring == side).toList();
  }

  @Nullable Sample ring(Side side, int index) {
    @Nullable Sample[] along = ringBySide.get(side);
    return along == null ? null : along[index];
  }

  /** Returns the places inside that have no depth, as black and shiny surfaces have none. */
  List<Pixel> holes() {
    return holes;
  }

  static double shareOfBox(Collection<?> samples) {
    return samples.size() / (double) (ACROSS * ACROSS);
  }

  double widthMetres(double depthMetres) {
    return box.width() * depthMetres / frame.intrinsics().fx();
  }

  double heightMetres(double depthMetres) {
    return box.height() * depthMetres / frame.intrinsics().fy();
  }

  Point3 world(double u, double v, double depthMetres) {
    return frame.cameraToWorld().apply(frame.intrinsics().backProject(u, v, depthMetres));
  }

  /** Returns the point at some depth behind the middle of the box's upper edge. */
  Point3 behindTop(double depthMetres) {
    return world((box.left() + box.right()) / 2, box.top() - 0.5, depthMetres);
  }

  Point3 behindBottom(double depthMetres) {
    return world((box.left() + box.right()) / 2, box.bottom() - 0.5, depthMetres);
  }

  /** Tells whether the surface goes on level just below a sample in the image. */
  boolean isLevel(Sample sample) {
    double v = sample.pixel.v + Math.max(1, frame.intrinsics().fy() / 100);
    float depth = depthAt(sample.pixel.u, v);
    if (!DepthImage.isMeasured(depth)) {
      return false;
    }
    Point3 next = world((int) sample.pixel.u, (int) v, depth);
    return Math.abs(next.z() - sample.world.z())
        < LEVEL_SLOPE * next.onFloor().distanceTo(sample.world.onFloor());
  }

  /** Returns the sides where the image ends before the thing does. */
  Set<Side> cutSides() {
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

  /** Returns the sides where something nearer than a thing may hide more of it. */
  Set<Side> hiddenSides(double nearMetres) {
    Map<Side, Integer> nearer = new EnumMap<>(Side.class);
    for (Sample sample : ring) {
      // Below a thing, its own support comes nearer without hiding anything.
      double gap = sample.ring == Side.BOTTOM ? 0.12 + 0.08 * nearMetres : 0.08;
      if (sample.ring != null && sample.depth < nearMetres - gap) {
        nearer.merge(sample.ring, 1, Integer::sum);
      }
    }
    Set<Side> sides = EnumSet.allOf(Side.class);
    sides.removeIf(side -> nearer.getOrDefault(side, 0) < ACROSS / 3);
    return sides;
  }

  /** Returns how far the ring lies outside a box of some width or height. */
  private static double gap(double boxPixels) {
    return 1 + 0.07 * boxPixels;
  }

  private double u(int column) {
    return box.left() + (column + 0.5) / ACROSS * box.width();
  }

  private double v(int row) {
    return box.top() + (row + 0.5) / ACROSS * box.height();
  }

  private void take(Pixel pixel, int column, int row, @Nullable Side side) {
    float depth = depthAt(pixel.u, pixel.v);
    if (!(depth > 0)) {
      if (side == null && Float.isNaN(depth)) {
        holes.add(pixel);
      }
      return;
    }
    // What is beyond range competes too, or a far thing would take the depth of a near edge.
    double metres = Math.min(depth, 2 * DepthCloud.MAX_RANGE_METRES);
    var sample =
        new Sample(pixel, metres, world((int) pixel.u, (int) pixel.v, metres), column, row, side);
    if (side == null) {
      inside.add(sample);
    } else {
      ring.add(sample);
      ringBySide.computeIfAbsent(side, _ -> new Sample[ACROSS])[column] = sample;
    }
  }

  /** A lone missing pixel takes a neighbour's depth, so that only real gaps count as holes. */
  private float depthAt(double u, double v) {
    DepthImage image = frame.depth();
    if (u < 0 || v < 0 || u >= image.width() || v >= image.height()) {
      return Float.NaN;
    }
    for (int[] step : NEIGHBOURS) {
      float depth =
          image.at(
              Math.clamp((int) u + step[0], 0, image.width() - 1),
              Math.clamp((int) v + step[1], 0, image.height() - 1));
      if (!Float.isNaN(depth) && depth != 0) {
        return depth;
      }
    }
    return Float.NaN;
  }
}
