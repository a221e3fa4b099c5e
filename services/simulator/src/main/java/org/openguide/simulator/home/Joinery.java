package org.openguide.simulator.home;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.openguide.contracts.geometry.Point2;

/**
 * Divides a thing's box into parts. Here "side" runs from 0 at the thing's right to 1 at its left,
 * "reach" from 0 at its back to 1 at its front, and heights are metres above its underside.
 */
final class Joinery {
  private static final double BOARD_METRES = 0.025;
  private static final double LEG_METRES = 0.05;
  private static final double COUNTER_DEPTH_METRES = 0.61;
  private static final double SHELF_SPACING_METRES = 0.42;

  /** Things within this height of each other lie on one board. */
  private static final double SAME_BOARD_METRES = 0.07;

  private final Box bounds;
  private final double height;
  private final List<Double> innerRests = new ArrayList<>();
  private final List<Box> parts = new ArrayList<>();
  private final double surface;

  Joinery(Shape shape, Box bounds, List<Double> restsMetres) {
    this.bounds = bounds;
    height = bounds.height();
    for (double rest : new TreeSet<>(restsMetres)) {
      double level = rest - bounds.bottom();
      boolean isNew = innerRests.isEmpty() || level > innerRests.getLast() + SAME_BOARD_METRES;
      if (isNew && level > 0.005 && level < height - BOARD_METRES) {
        innerRests.add(level);
      }
    }
    surface =
        switch (shape) {
          case BED -> lowestRestOr(Math.min(0.55, 0.85 * height));
          case CHAIR, COUCH -> lowestRestOr(Math.min(0.46, 0.6 * height));
          case SINK -> lowestRestOr(Math.max(height - 0.15, 0.2 * height));
          case BIN -> lowestRestOr(0.05 * height);
          default -> height;
        };
    build(shape);
  }

  List<Box> parts() {
    return parts;
  }

  double surfaceMetres() {
    return bounds.bottom() + surface;
  }

  private void build(Shape shape) {
    switch (shape) {
      case BLOCK -> slab(0, height);
      case TABLE -> {
        legs(height - BOARD_METRES);
        board(height);
        innerRests.forEach(this::board);
      }
      case SHELVES -> shelves();
      case CHAIR -> {
        legs(surface - BOARD_METRES);
        board(surface);
        add(0, 1, 0, reach(LEG_METRES), surface, height);
      }
      case COUCH -> {
        upholstery(0.2 * surface, 0.2);
        double arm = side(0.12);
        double armTop = Math.min(height, surface + 0.17);
        add(0, arm, 0.2, 1, surface, armTop);
        add(1 - arm, 1, 0.2, 1, surface, armTop);
      }
      case BED -> upholstery(0.3 * surface, reach(0.06));
      case COUNTER, L_COUNTER, C_COUNTER -> counter(shape);
      case SINK -> hollow(side(0.06), 0.25, reach(0.06));
      case BIN -> hollow(side(0.01), reach(0.01), reach(0.01));
      case TOILET -> {
        add(0, 1, 0, 0.33, 0.42 * height, height);
        add(0.08, 0.92, 0.1, 1, 0.25 * height, 0.45 * height);
        add(0.25, 0.75, 0.1, 0.8, 0, 0.25 * height);
      }
      case SCREEN -> {
        add(0.3, 0.7, 0, 1, 0, 0.03 * height);
        add(0.45, 0.55, 0.4, 0.6, 0.03 * height, 0.12 * height);
        add(0, 1, 0.5 - reach(0.03), 0.5 + reach(0.03), 0.12 * height, height);
      }
      case LAPTOP -> {
        double base = Math.min(height, 0.02);
        slab(0, base);
        add(0, 1, 0, reach(0.015), base, height);
      }
      case LAMP -> {
        column(0.6, 0, 0.03);
        column(0.1, 0.03, 0.72);
        column(1, 0.72, 1);
      }
      case PLANT -> {
        column(0.6, 0, 0.33);
        column(0.15, 0.33, 0.42);
        column(1, 0.42, 0.8);
        column(0.55, 0.8, 1);
      }
      case BOTTLE -> {
        column(1, 0, 0.7);
        column(0.4, 0.7, 1);
      }
    }
  }

  private void shelves() {
    add(0, side(BOARD_METRES), 0, 1, 0, height);
    add(1 - side(BOARD_METRES), 1, 0, 1, 0, height);
    add(0, 1, 0, reach(0.01), 0, height);
    board(height);
    innerRests.forEach(this::board);
    for (double level = 0.08; level < height - 0.2; level += SHELF_SPACING_METRES) {
      double spare = level;
      // A spare board must not cut through what stands on a known one.
      if (innerRests.stream().noneMatch(rest -> spare > rest - 0.2 && spare < rest + 0.4)) {
        board(spare);
      }
    }
  }

  private void upholstery(double underside, double backReach) {
    legs(underside);
    slab(underside, surface);
    add(0, 1, 0, backReach, surface, height);
  }

  private void counter(Shape shape) {
    double back = shape == Shape.COUNTER ? 1 : Math.min(1, COUNTER_DEPTH_METRES / bounds.depth());
    double arm = side(COUNTER_DEPTH_METRES);
    add(0, 1, 0, back, 0, height);
    if (shape != Shape.COUNTER) {
      add(0, arm, back, 1, 0, height);
    }
    if (shape == Shape.C_COUNTER) {
      add(1 - arm, 1, back, 1, 0, height);
    }
  }

  private void hollow(double sideRim, double backRim, double frontRim) {
    slab(0, surface);
    add(0, 1, 0, backRim, surface, height);
    add(0, 1, 1 - frontRim, 1, surface, height);
    add(0, sideRim, backRim, 1 - frontRim, surface, height);
    add(1 - sideRim, 1, backRim, 1 - frontRim, surface, height);
  }

  private void legs(double top) {
    double side = side(LEG_METRES);
    double reach = reach(LEG_METRES);
    add(0, side, 0, reach, 0, top);
    add(1 - side, 1, 0, reach, 0, top);
    add(0, side, 1 - reach, 1, 0, top);
    add(1 - side, 1, 1 - reach, 1, 0, top);
  }

  private void column(double girth, double fromShare, double toShare) {
    double margin = (1 - girth) / 2;
    add(margin, 1 - margin, margin, 1 - margin, fromShare * height, toShare * height);
  }

  private void board(double top) {
    slab(Math.max(0, top - BOARD_METRES), top);
  }

  private void slab(double bottom, double top) {
    add(0, 1, 0, 1, bottom, top);
  }

  private void add(
      double fromSide, double toSide, double fromReach, double toReach, double bottom, double top) {
    if (toSide <= fromSide || toReach <= fromReach || top <= bottom) {
      return;
    }
    Point2 centre =
        bounds.point(
            (fromReach + toReach - 1) / 2 * bounds.depth(),
            (fromSide + toSide - 1) / 2 * bounds.width());
    parts.add(
        new Box(
            centre.x(),
            centre.y(),
            bounds.cos(),
            bounds.sin(),
            (toSide - fromSide) * bounds.width(),
            (toReach - fromReach) * bounds.depth(),
            bounds.bottom() + bottom,
            bounds.bottom() + top));
  }

  private double lowestRestOr(double usual) {
    return innerRests.isEmpty() ? usual : innerRests.getFirst();
  }

  private double side(double metres) {
    return Math.min(0.5, metres / bounds.width());
  }

  private double reach(double metres) {
    return Math.min(0.5, metres / bounds.depth());
  }
}
