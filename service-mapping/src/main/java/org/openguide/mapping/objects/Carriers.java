package org.openguide.mapping.objects;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Body;

/** Works out what a thing rests on. */
final class Carriers {
  /** A believed thing of a kind that carries others. */
  record Candidate(SeenObject object, Instance instance) {}

  private static final double ON_FLOOR_METRES = 0.12;

  /** How near to a thing's foot some of the carrier's surface must have been seen. */
  private static final double BESIDE_METRES = 0.2;

  private static final double LEVEL_METRES = 0.14;

  /** The top of a counter is above the camera, which sees only its front edge. */
  private static final double BEHIND_AN_EDGE_METRES = 0.55;

  private Carriers() {}

  /** Returns the carrier's label, "floor", or null if it is not known. */
  static @Nullable String of(
      SeenObject thing, @Nullable ThingProfile kind, List<Candidate> carriers) {
    if (thing.extent().minZ() < ON_FLOOR_METRES || (kind != null && kind.elevation().max() < 0.4)) {
      return "floor";
    }
    Point3 at = thing.position();
    SeenObject best = null;
    for (Candidate candidate : carriers) {
      SeenObject carrier = candidate.object;
      if (carrier.extent().covers(at.x(), at.y(), BEHIND_AN_EDGE_METRES)
          && carrier.extent().breadth() > 1.3 * thing.extent().breadth()
          && (best == null || carrier.extent().breadth() > best.extent().breadth())
          && isUnder(candidate.instance, thing.extent())) {
        best = carrier;
      }
    }
    return best == null ? null : best.label();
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
