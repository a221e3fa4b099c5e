package org.openguide.simulator.truth;

import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Segment;

/** The walls and parts of a home that an upright cylinder of some height can hit. Immutable. */
public final class Obstacles {
  private final List<Box> boxes;

  public Obstacles(Home home, double heightMetres) {
    boxes =
        Stream.concat(
                home.walls().stream(),
                home.things().stream().flatMap(thing -> thing.parts().stream()))
            .filter(box -> box.bottom() < heightMetres)
            .toList();
  }

  /** Returns the distance to the nearest obstacle; zero within one. */
  public double clearanceMetres(Point2 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Box box : boxes) {
      least = Math.min(least, box.distanceTo(point.x(), point.y()));
    }
    return least;
  }

  public boolean touches(Point2 centre, double radiusMetres) {
    return clearanceMetres(centre) < radiusMetres;
  }

  /** Tells whether a disc touches anything on its straight way between two points. */
  public boolean blocks(Point2 from, Point2 to, double radiusMetres) {
    Segment way = new Segment(from, to);
    double reach = way.length() + radiusMetres;
    for (Box box : boxes) {
      if (box.distanceTo(from.x(), from.y()) < reach && box.distanceTo(way) < radiusMetres) {
        return true;
      }
    }
    return false;
  }

  List<Box> boxes() {
    return boxes;
  }
}
