package org.openguide.mapping.objects;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Body;

/** Works out what a thing rests on. */
final class Carriers {
  /** A believed thing of a kind that carries others. */
  record Candidate(SeenObject object, Instance instance, ThingProfile kind) {}

  private static final String FLOOR = "floor";
  private static final String COUNTER = "counter";
  private static final double ON_FLOOR_METRES = 0.12;

  /** How near to a thing's foot some of the carrier's surface must have been seen. */
  private static final double BESIDE_METRES = 0.2;

  private static final double LEVEL_METRES = 0.14;

  /** The top of a counter is above the camera, which sees only its front edge. */
  private static final double BEHIND_AN_EDGE_METRES = 0.55;

  private static final Span WORKTOP_METRES = new Span(0.85, 1.0);
  private static final double TOO_TALL_FOR_A_TABLE_METRES = 1.2;

  private Carriers() {}

  /** Tells whether things of a kind always stand on the floor. */
  static boolean isFurniture(ThingProfile kind) {
    return kind.elevation().max() < 0.4;
  }

  /**
   * Returns the carrier's label, "floor", "wall", {@link SeenObject#UNNAMED_CARRIER}, or null if it
   * is not known.
   */
  static @Nullable String of(
      SeenObject thing, Instance instance, @Nullable ThingProfile kind, List<Candidate> carriers) {
    double support = instance.supportMetres();
    if (thing.extent().minZ() < ON_FLOOR_METRES
        || support < ON_FLOOR_METRES
        || (kind != null && isFurniture(kind))) {
      return FLOOR;
    }
    Candidate named = named(thing, carriers);
    // A detector that knows no counters still knows the oven or the sink that is set into one.
    boolean seemsOnCounter =
        kind != null
            && odds(kind, COUNTER) >= 0.15
            && (isWorktop(Double.isNaN(support) ? thing.extent().minZ() : support)
                || (kind.isCarrier() && isWorktop(thing.extent().maxZ())));
    if (named != null) {
      boolean isSetIn =
          seemsOnCounter
              && kind != null
              && odds(kind, named.object.label()) == 0
              && named.kind.neighbours().getOrDefault(COUNTER, 0.0) > 0.8;
      return isSetIn ? COUNTER : named.object.label();
    }
    if (seemsOnCounter) {
      return COUNTER;
    }
    if (kind != null && odds(kind, "wall") > 0 && instance.flushShare() > 0.5) {
      return "wall";
    }
    if (!Double.isNaN(support)) {
      return SeenObject.UNNAMED_CARRIER;
    }
    return kind != null
            && odds(kind, FLOOR) >= 0.3
            && instance.sizeMetres() > TOO_TALL_FOR_A_TABLE_METRES
        ? FLOOR
        : null;
  }

  private static double odds(ThingProfile kind, String carrier) {
    return kind.carriers().getOrDefault(carrier, 0.0);
  }

  private static boolean isWorktop(double heightMetres) {
    return heightMetres >= WORKTOP_METRES.min() && heightMetres <= WORKTOP_METRES.max();
  }

  private static @Nullable Candidate named(SeenObject thing, List<Candidate> carriers) {
    Point3 at = thing.position();
    Candidate best = null;
    for (Candidate candidate : carriers) {
      Extent carrier = candidate.object.extent();
      if (carrier.covers(at.x(), at.y(), BEHIND_AN_EDGE_METRES)
          && carrier.breadth() > 1.3 * thing.extent().breadth()
          && (best == null || carrier.breadth() > best.object.extent().breadth())
          && isUnder(candidate.instance, thing.extent())) {
        best = candidate;
      }
    }
    return best;
  }

  private static boolean isUnder(Instance carrier, Extent thing) {
    double margin =
        thing.minZ() > Body.CAMERA_HEIGHT_METRES ? BEHIND_AN_EDGE_METRES : BESIDE_METRES;
    Point3 centre = thing.centre();
    if (thing.minZ() > carrier.extent().maxZ() + 2 * LEVEL_METRES) {
      return false;
    }
    for (Sighting sighting : carrier.sightings().reversed()) {
      for (Point3 point : sighting.surface()) {
        if (Math.abs(point.z() - thing.minZ()) < LEVEL_METRES
            && Math.abs(point.x() - centre.x()) < margin
            && Math.abs(point.y() - centre.y()) < margin) {
          return true;
        }
      }
    }
    return false;
  }
}
