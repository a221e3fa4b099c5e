package org.openguide.simulator.home;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

/**
 * One instance in a home, from a bed to a pen.
 *
 * @param id unique within its home, and kept when the thing moves
 * @param parts what is drawn and collided with; they lie within the bounds
 * @param surfaceMetres the height above the floor at which other things rest on it
 * @param carrierId the thing that it is on or in, or {@link #NO_CARRIER}
 */
public record Thing(
    int id,
    String label,
    Colour colour,
    Box bounds,
    List<Box> parts,
    double surfaceMetres,
    int carrierId) {
  public static final int NO_CARRIER = -1;

  /** The label of a closed door. An open one is only a gap in the wall. */
  public static final String DOOR = "door";

  public Thing {
    parts = List.copyOf(parts);
  }

  /**
   * Builds a thing from a shape.
   *
   * @param restsMetres heights above the floor at which things are known to lie on or in it
   */
  public static Thing of(
      int id,
      String label,
      Colour colour,
      Shape shape,
      Box bounds,
      List<Double> restsMetres,
      int carrierId) {
    Joinery joinery = new Joinery(shape, bounds, restsMetres);
    return new Thing(
        id, label, colour, bounds, joinery.parts(), joinery.surfaceMetres(), carrierId);
  }

  /** Returns this thing with the middle of its underside at a new place. */
  public Thing movedTo(Point3 underside, int newCarrierId) {
    double dx = underside.x() - bounds.x();
    double dy = underside.y() - bounds.y();
    double dz = underside.z() - bounds.bottom();
    List<Box> moved = parts.stream().map(part -> part.shifted(dx, dy, dz)).toList();
    return new Thing(
        id, label, colour, bounds.shifted(dx, dy, dz), moved, surfaceMetres + dz, newCarrierId);
  }

  /** Returns another instance of the same make, in the same place. */
  public Thing copy(int newId, Colour newColour) {
    return new Thing(newId, label, newColour, bounds, parts, surfaceMetres, carrierId);
  }

  /** Returns the distance along the floor to the nearest part's footprint. */
  public double distanceTo(Point2 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Box part : parts) {
      least = Math.min(least, part.distanceTo(point.x(), point.y()));
    }
    return least;
  }
}
