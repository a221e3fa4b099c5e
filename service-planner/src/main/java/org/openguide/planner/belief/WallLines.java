package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;

/**
 * The straight walls that were seen, continued into unseen space. Walls tend to go on, so what lies
 * across such a line is often the next room or the street. The odds are fitted to the tuning homes.
 */
final class WallLines {
  private static final int ANGLES = 60;
  private static final int MOST_POINTS_FOR_THE_ANGLE = 400;
  private static final int LEAST_RUN_CELLS = 14;
  private static final int GAP_CELLS = 3;
  private static final int CELLS_PER_SAMPLE = 13;

  /** Lines that are closer than this are one wall's two sides, or its noise. */
  private static final int APART_CELLS = 7;

  /** Log odds against floor across a line: near its seen part, and for a long one. */
  private static final double NEAR = 0.75;

  private static final double NEAR_METRES = 2.5;
  private static final double LONG = 0.2;
  private static final double LONG_METRES = 4;

  /** The same where it was seen on both sides, and where nothing at all was seen across it. */
  private static final double BETWEEN = 1.2;

  private static final double OUTERMOST = 0.9;
  private static final double NOTHING_SQUARE_METRES = 0.5;

  /** A line, and the cells along it where wall was seen. Both count from the axis's origin. */
  private record Line(int across, BitSet seen, boolean isFirst, boolean isLast) {}

  private record Axis(double cos, double sin, List<Line> lines) {}

  private final Grid grid;
  private final Point2 middle;
  private final int half;
  private final List<Axis> axes = new ArrayList<>();

  WallLines(FloorPlan floor) {
    grid = floor.grid();
    middle = grid.centre(grid.height() / 2 * grid.width() + grid.width() / 2);
    half = (int) Math.hypot(grid.width(), grid.height()) / 2 + 2 * APART_CELLS;
    Point2[] walls = centres(IntStream.range(0, grid.size()).filter(floor::isWall));

    Point2[] explored =
        centres(
            IntStream.range(0, grid.size() / CELLS_PER_SAMPLE)
                .map(i -> i * CELLS_PER_SAMPLE)
                .filter(cell -> floor.has(cell, FloorPlan.EXPLORED)));
    double radians = mainRadians(walls);
    for (double normal : new double[] {radians, radians + Math.PI / 2}) {
      Axis axis = new Axis(Math.cos(normal), Math.sin(normal), new ArrayList<>());
      findLines(axis, walls, explored);
      axes.add(axis);
    }
  }

  /** Returns the log odds against the floor going on from one point to another close by. */
  double doubtBetween(Point2 from, Point2 to) {
    double doubt = 0;
    for (Axis axis : axes) {
      int start = across(axis, from);
      int end = across(axis, to);
      for (Line line : axis.lines) {
        if ((start <= line.across) != (end <= line.across)) {
          doubt += doubt(line, along(axis, to), end > start);
        }
      }
    }
    return doubt;
  }

  private double doubt(Line line, int along, boolean isRising) {
    int before = along < 0 ? -1 : line.seen.previousSetBit(along);
    int after = line.seen.nextSetBit(Math.max(0, along));
    int gap =
        Math.min(
            before < 0 ? Integer.MAX_VALUE : along - before,
            after < 0 ? Integer.MAX_VALUE : after - along);
    return NEAR * Math.exp(-gap * grid.cellMetres() / NEAR_METRES)
        + LONG * Math.min(1, line.seen.cardinality() * grid.cellMetres() / LONG_METRES)
        + (before >= 0 && after >= 0 ? BETWEEN : 0)
        + ((isRising ? line.isLast : line.isFirst) ? OUTERMOST : 0);
  }

  /** Returns the direction in which the walls line up best, with that at right angles to it. */
  private double mainRadians(Point2[] walls) {
    double best = 0;
    long most = 0;
    int[] counts = new int[4 * half];
    for (int i = 0; i < ANGLES; i++) {
      double radians = i * Math.PI / 2 / ANGLES;
      Axis axis = new Axis(Math.cos(radians), Math.sin(radians), List.of());
      Arrays.fill(counts, 0);
      long pairs = 0;
      for (int j = 0; j < walls.length; j += 1 + walls.length / MOST_POINTS_FOR_THE_ANGLE) {
        pairs += counts[across(axis, walls[j])]++ + counts[2 * half + along(axis, walls[j])]++;
      }
      if (pairs > most) {
        most = pairs;
        best = radians;
      }
    }
    return best;
  }

  private void findLines(Axis axis, Point2[] walls, Point2[] explored) {
    BitSet[] strips = new BitSet[2 * half];
    Arrays.setAll(strips, _ -> new BitSet());
    double[] support = new double[strips.length];
    for (Point2 wall : walls) {
      int across = across(axis, wall);
      for (int side = -1; side <= 1; side++) {
        strips[across + side].set(along(axis, wall));
        support[across + side] += side == 0 ? 1 : 0.5;
      }
    }
    int[] upTo = new int[strips.length];
    for (Point2 point : explored) {
      upTo[across(axis, point)] += CELLS_PER_SAMPLE;
    }
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    double nothing = NOTHING_SQUARE_METRES / Math.pow(grid.cellMetres(), 2);
    IntStream.range(APART_CELLS, strips.length - APART_CELLS)
        .filter(across -> strips[across].cardinality() > LEAST_RUN_CELLS / 2)
        .boxed()
        .sorted((a, b) -> Double.compare(support[b], support[a]))
        .forEachOrdered(
            across -> {
              if (axis.lines.stream()
                  .allMatch(old -> Math.abs(old.across - across) > APART_CELLS)) {
                BitSet seen = runs(strips[across]);
                if (!seen.isEmpty()) {
                  int beyond = upTo[upTo.length - 1] - upTo[across + APART_CELLS];
                  axis.lines.add(
                      new Line(
                          across, seen, upTo[across - APART_CELLS] < nothing, beyond < nothing));
                }
              }
            });
  }

  /** Keeps the stretches that are long enough to be a wall along the strip, not one across it. */
  private static BitSet runs(BitSet strip) {
    BitSet runs = new BitSet();
    for (int start = strip.nextSetBit(0); start >= 0; ) {
      int end = strip.nextClearBit(start);
      int next = strip.nextSetBit(end);
      while (next >= 0 && next - end < GAP_CELLS) {
        end = strip.nextClearBit(next);
        next = strip.nextSetBit(end);
      }
      runs.set(start, end, end - start >= LEAST_RUN_CELLS);
      start = next;
    }
    return runs;
  }

  private Point2[] centres(IntStream cells) {
    return cells.mapToObj(grid::centre).toArray(Point2[]::new);
  }

  private int across(Axis axis, Point2 point) {
    return cells((point.x() - middle.x()) * axis.cos + (point.y() - middle.y()) * axis.sin);
  }

  private int along(Axis axis, Point2 point) {
    return cells((point.y() - middle.y()) * axis.cos - (point.x() - middle.x()) * axis.sin);
  }

  private int cells(double metres) {
    return half + (int) Math.round(metres / grid.cellMetres());
  }
}
