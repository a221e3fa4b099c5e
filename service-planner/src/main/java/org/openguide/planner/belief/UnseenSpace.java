package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Frontier;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapView;

/** The unexplored floor that lies open behind the frontiers, as points 0.7 m apart. */
final class UnseenSpace {
  /**
   * One patch, the point on a frontier that leads to it, and whether no end of that space is known.
   *
   * @param chance that it is a part of the home at all
   */
  record Patch(long key, Point2 centre, Point2 entrance, boolean leadsOn, double chance) {}

  static final double PATCH_SQUARE_METRES = 0.5;

  private static final int BLOCK = 5;
  private static final double DEPTH_METRES = 4.5;

  /** Log odds that floor is the home's: at a frontier, less by the block and behind a pocket. */
  private static final double AT_THE_FRONTIER = 2.1;

  private static final double PER_BLOCK = 0.12;
  private static final double POCKET = 1.7;

  private record Reached(int column, int row, int steps, Point2 entrance, double logOdds) {
    Point2 centre(double sideMetres) {
      return new Point2((column + 0.5) * sideMetres, (row + 0.5) * sideMetres);
    }
  }

  private UnseenSpace() {}

  static List<Patch> behindFrontiers(MapView view) {
    double side = BLOCK * view.floor().grid().cellMetres();
    Set<Long> tried = new HashSet<>();
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(at -> -at.logOdds));
    for (Frontier frontier : view.frontiers()) {
      for (double out = 0.15; out < 0.6; out += 0.15) {
        Point2 point = frontier.middle().moved(frontier.outwardRadians(), out);
        Reached seed =
            new Reached(
                (int) Math.floor(point.x() / side),
                (int) Math.floor(point.y() / side),
                0,
                frontier.middle(),
                AT_THE_FRONTIER - (frontier.isPocket() ? POCKET : 0));
        if (view.solids().isClear(atKnee(frontier.middle()), atKnee(point), 0)
            && isUnseen(view.floor(), seed)) {
          queue.add(seed);
        }
      }
    }
    List<Reached> patches = new ArrayList<>();
    Set<Point2> endless = new HashSet<>();
    if (queue.isEmpty()) {
      return List.of();
    }
    WallLines walls = new WallLines(view.floor());
    while (!queue.isEmpty()) {
      Reached at = queue.remove();
      if (!tried.add(key(at))) {
        continue;
      }
      if (at.column % 2 == 0 && at.row % 2 == 0 && (at.column + at.row) % 4 == 0) {
        patches.add(at);
      }
      if (at.steps * side >= DEPTH_METRES) {
        endless.add(at.entrance);
      }
      for (int direction = 0; direction < 4 && at.steps * side < DEPTH_METRES; direction++) {
        int sign = direction < 2 ? 1 : -1;
        Reached next =
            new Reached(
                at.column + sign * (direction % 2),
                at.row + sign * (1 - direction % 2),
                at.steps + 1,
                at.entrance,
                at.logOdds - PER_BLOCK);
        if (!tried.contains(key(next)) && isUnseen(view.floor(), next)) {
          double doubt = walls.doubtBetween(at.centre(side), next.centre(side));
          queue.add(
              new Reached(next.column, next.row, next.steps, next.entrance, next.logOdds - doubt));
        }
      }
    }
    return patches.stream()
        .map(
            at ->
                new Patch(
                    key(at),
                    at.centre(side),
                    at.entrance,
                    endless.contains(at.entrance),
                    1 / (1 + Math.exp(-at.logOdds))))
        .toList();
  }

  private static Point3 atKnee(Point2 point) {
    return new Point3(point.x(), point.y(), 0.5);
  }

  private static long key(Reached block) {
    return block.column * 1_000_003L + block.row;
  }

  /** A block is unseen if it holds nothing solid and most of its floor is unexplored. */
  private static boolean isUnseen(FloorPlan floor, Reached block) {
    Grid grid = floor.grid();
    int explored = 0;
    for (int i = 0; i < BLOCK * BLOCK; i++) {
      int column = block.column * BLOCK + i % BLOCK - grid.firstColumn();
      int row = block.row * BLOCK + i / BLOCK - grid.firstRow();
      int cell = grid.contains(column, row) ? row * grid.width() + column : -1;
      if (floor.has(cell, FloorPlan.OBSTACLE | FloorPlan.OVERHEAD)) {
        return false;
      }
      explored += floor.has(cell, FloorPlan.EXPLORED) ? 1 : 0;
    }
    return explored < BLOCK * BLOCK / 2;
  }
}
