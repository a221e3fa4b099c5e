package org.openguide.planner.memory;

import java.util.List;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.memory.KnownThing;

/** Level surfaces on no known carrier. The detector misses or misnames some furniture for good. */
final class UnnamedSurfaces {
  private static final double LOWEST_METRES = 0.3;
  private static final double AROUND_METRES = 0.65;
  private static final double SAME_LEVEL_METRES = 0.07;

  /** Fewer patches than this are the edge of a door frame, a leaf or a lamp. */
  private static final int LEAST_PATCHES = 3;

  /** The chance that it is a carrier, if a thing stands on it and if none does. */
  private static final double LOADED = 0.8;

  private static final double BARE = 0.35;

  /**
   * What one place is a part of.
   *
   * @param area on the scale of the areas that were given
   */
  record Surface(double chanceOfCarrier, double area) {}

  private final List<Place> patches;
  private final List<KnownThing> believed;
  private final double[] area;

  /**
   * Groups places by level.
   *
   * @param places the raised ones that lie on no known carrier
   * @param area by place id, how much of a surface each stands for
   */
  UnnamedSurfaces(List<Place> places, List<KnownThing> believed, double[] area) {
    this.believed = believed;
    this.area = area;
    patches =
        places.stream()
            .filter(place -> !place.isBump() && place.position().z() > LOWEST_METRES)
            .filter(place -> believed.stream().noneMatch(thing -> isPartOf(place, thing)))
            .toList();
  }

  Surface around(Point3 at) {
    int count = 0;
    double sum = 0;
    for (Place patch : patches) {
      if (isBeside(at, patch.position(), patch.position().z())) {
        count++;
        sum += area[patch.id()];
      }
    }
    if (count < LEAST_PATCHES) {
      return new Surface(0, sum);
    }
    boolean isLoaded =
        believed.stream()
            .anyMatch(
                thing ->
                    thing.role() == KnownThing.Role.PORTABLE
                        && isBeside(at, thing.position(), thing.extent().minZ()));
    return new Surface(isLoaded ? LOADED : BARE, sum);
  }

  private static boolean isBeside(Point3 at, Point3 other, double levelMetres) {
    return Math.abs(at.z() - levelMetres) < SAME_LEVEL_METRES
        && Math.abs(at.x() - other.x()) < AROUND_METRES
        && Math.abs(at.y() - other.y()) < AROUND_METRES;
  }

  private static boolean isPartOf(Place place, KnownThing thing) {
    Point3 at = place.position();
    return at.z() > thing.extent().minZ() + SAME_LEVEL_METRES
        && at.z() < thing.extent().maxZ() + SAME_LEVEL_METRES
        && thing.extent().covers(at.x(), at.y(), 0.1);
  }
}
