package org.openguide.planner.belief;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.SeenObject;

/**
 * How likely each place is to hold a target before anyone has looked, on a scale where 1 is usual.
 */
final class Prior {
  private static final double UNKNOWN_CARRIER = 0.9;
  private static final double ANY_CARRIER = 0.6;
  private static final double NO_CARRIER = 0.25;
  private static final double CARRIER_GAIN = 3;
  private static final double ROOM_TRUST = 0.8;
  private static final double NEIGHBOUR_GAIN = 0.3;
  private static final double NEIGHBOUR_METRES = 1.5;
  private static final double FLOOR_GAIN = 0.1;
  private static final double HINT_GAIN = 6;
  private static final double BY_A_DOUBT = 0.25;
  private static final double AT_THE_RIM = 0.35;

  private final MapView view;
  private final Commonsense commonsense;
  private final List<SeenObject> known;

  Prior(MapView view, Commonsense commonsense) {
    this.view = view;
    this.commonsense = commonsense;
    known =
        view.objects().stream()
            .filter(object -> object.evidenceFor(object.label()).probability() > 0.5)
            .toList();
  }

  /** Tells whether the kind is furniture, which is a surface of its own and rests on none. */
  static boolean standsAlone(ThingProfile kind) {
    return kind.isCarrier() || kind.elevation().max() < 0.4;
  }

  double of(Place place, @Nullable SeenObject under, Target target) {
    ThingProfile kind = target.profile();
    double support;
    if (place.isFloor()) {
      support = standsAlone(kind) ? 0 : FLOOR_GAIN * kind.carriers().getOrDefault("floor", 0.0);
    } else if (under == null) {
      support = UNKNOWN_CARRIER;
    } else {
      ThingProfile carrier = commonsense.find(under.label());
      support =
          standsAlone(kind) || carrier == null || !carrier.isCarrier()
              ? NO_CARRIER
              : ANY_CARRIER + CARRIER_GAIN * kind.carriers().getOrDefault(under.label(), 0.0);
    }
    return support == 0 ? 0 : support * context(place.position().onFloor(), target);
  }

  /** Returns the factor that the room, the neighbours and the person's own hints give a point. */
  double context(Point2 point, Target target) {
    ThingProfile kind = target.profile();
    Room room = view.rooms().at(point);
    double factor = 1;
    if (room != null) {
      factor = 1 - ROOM_TRUST + ROOM_TRUST * room.affinity(kind);
      if (room.type().filter(type -> type.isCalled(target.room())).isPresent()) {
        factor = HINT_GAIN * Math.max(1, factor);
      }
    }
    double nearby = 0;
    for (SeenObject object : known) {
      if (object.extent().covers(point.x(), point.y(), NEIGHBOUR_METRES / 2)) {
        nearby =
            Math.max(
                nearby,
                isLandmark(object, target)
                    ? HINT_GAIN
                    : NEIGHBOUR_GAIN * kind.neighbours().getOrDefault(object.label(), 0.0));
      }
    }
    return factor * (1 + nearby);
  }

  /**
   * Returns what is left of a bump's weight beside the things that the detector has named. One at
   * the very place of such a thing is that thing; one at its rim may be its neighbour.
   */
  double unexplained(Place bump) {
    Point3 at = bump.position();
    double left = 1;
    for (SeenObject object : view.objects()) {
      Extent box = object.extent();
      if (box.covers(at.x(), at.y(), 0.05)
          && box.breadth() < 0.7
          && box.minZ() > 0.1
          && at.z() > box.minZ() - 0.06
          && at.z() < box.maxZ() + 0.02) {
        boolean isSamePlace =
            box.centre().onFloor().distanceTo(at.onFloor()) < 0.04 + 0.25 * box.breadth();
        boolean isSure = object.sightings() >= 3 && object.evidenceFor(object.label()).fits();
        left = Math.min(left, isSamePlace && isSure ? 0 : isSamePlace ? BY_A_DOUBT : AT_THE_RIM);
      }
    }
    return left;
  }

  /** Returns the largest known thing that a place is a part of. */
  @Nullable SeenObject under(Place place) {
    Point3 at = place.position();
    SeenObject largest = null;
    for (SeenObject object : known) {
      Extent box = object.extent();
      if (box.covers(at.x(), at.y(), 0.15)
          && at.z() > box.minZ()
          && at.z() < box.maxZ() + 0.12
          && (largest == null || box.breadth() > largest.extent().breadth())) {
        largest = object;
      }
    }
    return largest;
  }

  private boolean isLandmark(SeenObject object, Target target) {
    String landmark = target.landmark();
    if (landmark == null) {
      return false;
    }
    ThingProfile kind = commonsense.find(object.label());
    return object.label().endsWith(landmark) || (kind != null && kind.isCalled(landmark));
  }
}
