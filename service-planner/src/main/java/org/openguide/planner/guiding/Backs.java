package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openguide.contracts.geometry.Point2;

/**
 * Guesses the unseen back of a thing from its faces: it stands square to them, and is as deep as it
 * is wide. That covers a box, a bin or a chair. The camera looks ahead, so a pair that goes round
 * such a thing may never see its back, and could swing the person into it.
 */
final class Backs {
  private static final double LEAST_WIDTH_METRES = 0.15;
  private static final double STEP_METRES = 0.02;
  private static final int HEADINGS = 60;

  /** A rectangle's bounds along a heading, and to the left of it. */
  private record Bounds(double heading, double back, double front, double right, double left) {
    static Bounds of(List<Point2> points, double heading) {
      var ahead = points.stream().mapToDouble(point -> along(point, heading)).summaryStatistics();
      var aside =
          points.stream()
              .mapToDouble(point -> along(point, heading + Math.PI / 2))
              .summaryStatistics();
      return new Bounds(heading, ahead.getMin(), ahead.getMax(), aside.getMin(), aside.getMax());
    }

    double misfit(Point2 point) {
      double ahead = along(point, heading);
      double aside = along(point, heading + Math.PI / 2);
      return Math.min(Math.min(ahead - back, front - ahead), Math.min(aside - right, left - aside));
    }

    /** Returns the points of the rectangle with its front moved to this depth. */
    List<Point2> filled(double depthMetres) {
      List<Point2> points = new ArrayList<>();
      int rows = (int) Math.ceil(depthMetres / STEP_METRES);
      int columns = (int) Math.ceil((left - right) / STEP_METRES);
      for (int row = 0; row <= rows; row++) {
        for (int column = 0; column <= columns; column++) {
          points.add(
              new Point2(0, 0)
                  .moved(heading, back + depthMetres * row / rows)
                  .moved(heading + Math.PI / 2, right + (left - right) * column / columns));
        }
      }
      return points;
    }
  }

  private Backs() {}

  /** Returns the points that the thing presumably fills, among those that are hidden. */
  static List<Point2> behind(List<Point2> faces, double mostMetres, Predicate<Point2> hidden) {
    if (faces.isEmpty()) {
      return List.of();
    }
    double square = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < HEADINGS; step++) {
      Bounds bounds = Bounds.of(faces, step * Math.PI / 2 / HEADINGS);
      // A thin rectangle is near every point in any heading, so its area counts too.
      double misfit =
          faces.stream().mapToDouble(bounds::misfit).average().orElseThrow()
              + 0.05 * (bounds.front - bounds.back) * (bounds.left - bounds.right);
      if (misfit < least) {
        least = misfit;
        square = bounds.heading;
      }
    }
    List<Point2> most = List.of();
    for (int side = 0; side < 4; side++) {
      Bounds bounds = Bounds.of(faces, square + side * Math.PI / 2);
      double width = bounds.left - bounds.right;
      if (width >= Math.max(LEAST_WIDTH_METRES, bounds.front - bounds.back)) {
        List<Point2> points =
            bounds.filled(Math.min(width, mostMetres)).stream().filter(hidden).toList();
        most = points.size() > most.size() ? points : most;
      }
    }
    return most;
  }

  private static double along(Point2 point, double heading) {
    return point.x() * Math.cos(heading) + point.y() * Math.sin(heading);
  }
}
