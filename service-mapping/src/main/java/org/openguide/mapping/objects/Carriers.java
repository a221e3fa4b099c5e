package org.openguide.mapping.objects;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.SeenObject;

/** Works out what each thing rests on. */
final class Carriers {
  private static final double ON_FLOOR_METRES = 0.12;

  private Carriers() {}

  static List<SeenObject> assign(List<SeenObject> objects, Commonsense commonsense) {
    List<SeenObject> carriers =
        objects.stream()
            .filter(
                object -> {
                  ThingProfile kind = commonsense.find(object.label());
                  return kind != null && kind.isCarrier() && object.isBelieved();
                })
            .toList();
    return objects.stream().map(object -> object.on(carrierOf(object, carriers))).toList();
  }

  private static @Nullable String carrierOf(SeenObject thing, List<SeenObject> carriers) {
    if (thing.extent().minZ() < ON_FLOOR_METRES) {
      return "floor";
    }
    Point3 at = thing.position();
    SeenObject best = null;
    double bestScore = 0;
    for (SeenObject carrier : carriers) {
      Extent box = carrier.extent();
      // Often only the front of a carrier is seen, so a thing may lie a little outside its box.
      if (box.covers(at.x(), at.y(), 0.3)
          && box.breadth() > 1.3 * thing.extent().breadth()
          && thing.extent().minZ() > box.minZ()
          && thing.extent().minZ() < box.maxZ() + 0.2) {
        double score = carrier.sightings() * (box.covers(at.x(), at.y(), 0.05) ? 10.0 : 1.0);
        if (score > bestScore) {
          bestScore = score;
          best = carrier;
        }
      }
    }
    return best == null ? null : best.label();
  }
}
