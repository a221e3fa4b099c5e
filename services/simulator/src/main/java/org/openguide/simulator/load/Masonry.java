package org.openguide.simulator.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Segment;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

/** Turns lines on the floor and the openings in them into wall slabs and closed doors. */
final class Masonry {
  private static final double SAME_LINE_METRES = 0.005;
  private static final double DOOR_THICKNESS_METRES = 0.04;

  private final double thicknessMetres;
  private final double ceilingMetres;
  private final List<Segment> taken = new ArrayList<>();
  private final List<Box> walls = new ArrayList<>();

  Masonry(double thicknessMetres, double ceilingMetres) {
    this.thicknessMetres = thicknessMetres;
    this.ceilingMetres = ceilingMetres;
  }

  /** Keeps a gap free, up to a height, in all walls that are added later. */
  void open(Segment gap, double heightMetres) {
    taken.add(gap);
    if (heightMetres < ceilingMetres) {
      walls.add(Box.between(gap.from(), gap.to(), thicknessMetres, heightMetres, ceilingMetres));
    }
  }

  static Thing closedDoor(int id, Segment gap, double heightMetres) {
    Box leaf = Box.between(gap.from(), gap.to(), DOOR_THICKNESS_METRES, 0, heightMetres);
    return Thing.of(id, Thing.DOOR, Colour.BROWN, Shape.BLOCK, leaf, List.of(), Thing.NO_CARRIER);
  }

  /**
   * Builds those stretches of a line that are neither open nor built already from the other side.
   */
  void wall(Segment line) {
    double built = 0;
    for (Span skipped : overlaps(line, taken)) {
      build(line, built, skipped.from());
      built = Math.max(built, skipped.to());
    }
    build(line, built, line.length());
    taken.add(line);
  }

  List<Box> walls() {
    return walls;
  }

  /** Tells whether the lines together cover a gap. */
  static boolean covers(List<Segment> lines, Segment gap) {
    double covered = 0;
    for (Span span : overlaps(gap, lines)) {
      if (span.from() <= covered + SAME_LINE_METRES) {
        covered = Math.max(covered, span.to());
      }
    }
    return covered >= gap.length() - SAME_LINE_METRES;
  }

  private record Span(double from, double to) {}

  private static List<Span> overlaps(Segment line, List<Segment> others) {
    double length = line.length();
    List<Span> spans = new ArrayList<>();
    for (Segment other : others) {
      Point2 first = inFrameOf(line, other.from());
      Point2 second = inFrameOf(line, other.to());
      double from = Math.max(0, Math.min(first.x(), second.x()));
      double to = Math.min(length, Math.max(first.x(), second.x()));
      if (from < to && Math.max(Math.abs(first.y()), Math.abs(second.y())) < SAME_LINE_METRES) {
        spans.add(new Span(from, to));
      }
    }
    spans.sort(Comparator.comparingDouble(Span::from));
    return spans;
  }

  private static Point2 inFrameOf(Segment line, Point2 point) {
    double cos = (line.to().x() - line.from().x()) / line.length();
    double sin = (line.to().y() - line.from().y()) / line.length();
    double dx = point.x() - line.from().x();
    double dy = point.y() - line.from().y();
    return new Point2(dx * cos + dy * sin, dy * cos - dx * sin);
  }

  private void build(Segment line, double from, double to) {
    if (to - from > 1e-6) {
      walls.add(Box.between(line.at(from), line.at(to), thicknessMetres, 0, ceilingMetres));
    }
  }
}
