package org.openguide.simulator.camera;

import java.util.Arrays;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Segment;

/**
 * How far one can see in each direction along the floor before a wall that runs from floor to
 * ceiling. It spares the renderer everything in other rooms.
 */
final class Horizon {
  /** A power of two. Only a slit narrower than the gap between two rays can be missed. */
  private static final int RAYS = 2048;

  /** A room's corner may lie this much deeper than the rays on either side of it. */
  private static final double SLACK_METRES = 0.25;

  private static final double[] RAY_X = new double[RAYS];
  private static final double[] RAY_Y = new double[RAYS];

  static {
    for (int ray = 0; ray < RAYS; ray++) {
      double quarters = 4.0 * ray / RAYS;
      double x = Math.abs(quarters - 2) - 1;
      double y = Math.copySign(1 - Math.abs(x), 2 - quarters);
      RAY_X[ray] = x / Math.hypot(x, y);
      RAY_Y[ray] = y / Math.hypot(x, y);
    }
  }

  private final List<Segment> walls;
  private final double[] inverseMetres = new double[RAYS];
  private double eyeX = Double.NaN;
  private double eyeY = Double.NaN;

  Horizon(Home home) {
    walls = home.walls().stream().filter(wall -> wall.bottom() == 0).map(Box::centreLine).toList();
  }

  void moveTo(double x, double y) {
    if (x == eyeX && y == eyeY) {
      return;
    }
    eyeX = x;
    eyeY = y;
    Arrays.fill(inverseMetres, 0);
    for (Segment wall : walls) {
      add(wall.from().x() - x, wall.from().y() - y, wall.to().x() - x, wall.to().y() - y);
    }
  }

  boolean hides(Box box) {
    double metres = box.distanceTo(eyeX, eyeY) - SLACK_METRES;
    if (metres <= 0) {
      return false;
    }
    double middle = ray(box.x() - eyeX, box.y() - eyeY);
    double least = 0;
    double most = 0;
    for (Point2 corner : box.corners()) {
      double offset = ray(corner.x() - eyeX, corner.y() - eyeY) - middle;
      offset -= RAYS * Math.rint(offset / RAYS);
      least = Math.min(least, offset);
      most = Math.max(most, offset);
    }
    double inverse = 1 / metres;
    int last = (int) Math.ceil(middle + most);
    for (int ray = (int) Math.floor(middle + least); ray <= last; ray++) {
      if (inverseMetres[ray & (RAYS - 1)] < inverse) {
        return false;
      }
    }
    return true;
  }

  private void add(double ax, double ay, double bx, double by) {
    double cross = ax * by - ay * bx;
    if (Math.abs(cross) < 1e-9) {
      return;
    }
    double from = cross > 0 ? ray(ax, ay) : ray(bx, by);
    double to = cross > 0 ? ray(bx, by) : ray(ax, ay);
    int last = (int) (to < from - 1 ? to + RAYS : to);
    double normalX = (by - ay) / cross;
    double normalY = (ax - bx) / cross;
    for (int next = (int) Math.ceil(from); next <= last; next++) {
      int ray = next & (RAYS - 1);
      double inverse = normalX * RAY_X[ray] + normalY * RAY_Y[ray];
      if (inverse > inverseMetres[ray]) {
        inverseMetres[ray] = inverse;
      }
    }
  }

  /** Numbers a direction by where it meets the square |x| + |y| = 1, which needs no arc tangent. */
  private static double ray(double x, double y) {
    double across = x / (Math.abs(x) + Math.abs(y));
    return (y >= 0 ? 1 - across : 3 + across) * (RAYS / 4.0);
  }
}
