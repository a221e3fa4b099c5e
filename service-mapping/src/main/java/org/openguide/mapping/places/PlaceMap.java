package org.openguide.mapping.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.Place;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.BumpMap;

/** Finds patches of floor and of raised surface, and sums how exposed each was to the detector. */
public final class PlaceMap {
  private static final double LOWEST_SURFACE_METRES = 0.15;
  private static final double HIGHEST_SURFACE_METRES = 1.45;
  private static final double SAME_LEVEL_METRES = 0.13;
  private static final float SURFACE_RANGE_METRES = 4.8f;
  private static final int MIN_POINTS = 3;

  /**
   * A new place may have been hidden until now, so it gets only some of its neighbour's exposure.
   */
  private static final float INHERITED_SHARE = 0.5f;

  private static final float MOST_INHERITED = 0.7f;

  private static final class Patch {
    private double sumX;
    private double sumY;
    private double sumZ;
    private int points;
    private int id = -1;
    private @Nullable Patch nextLevel;

    Point3 position() {
      return new Point3(sumX / points, sumY / points, sumZ / points);
    }
  }

  private final Map<Long, Patch> surfaces = new HashMap<>();
  private final Map<Integer, Integer> placeOfBump = new HashMap<>();
  private final Set<Long> floors = new HashSet<>();
  private final List<Place> places = new ArrayList<>();
  private List<Detectability> targets = List.of();

  /** Forgets all exposure, since things move between searches. */
  public void track(List<Target> tracked) {
    targets = tracked.stream().map(target -> Detectability.of(target.profile())).toList();
    // A forgotten bump stays as a plain patch of surface until a new bump takes its number.
    places.replaceAll(place -> patch(place.id(), place.position(), noExposure()));
  }

  /** Does the same, but keeps these bumps. */
  public void track(List<Target> tracked, List<BumpMap.Bump> kept) {
    track(tracked);
    kept.forEach(this::publish);
  }

  public List<Place> places() {
    return List.copyOf(places);
  }

  /** Returns the patches of floor and surface. Bumps and exposure belong to one search. */
  public List<Point3> save() {
    Set<Integer> bumps = Set.copyOf(placeOfBump.values());
    return places.stream().filter(it -> !bumps.contains(it.id())).map(Place::position).toList();
  }

  public void restore(List<Point3> saved) {
    for (Point3 at : saved) {
      if (at.z() == 0) {
        addFloor(at.x(), at.y());
      } else {
        for (int point = 0; point < MIN_POINTS; point++) {
          publish(addSurface(at.x(), at.y(), at.z()));
        }
      }
    }
  }

  /** Adds the places that a frame shows, and counts it as one more look at all that it sees. */
  public void add(DepthCloud cloud, List<BumpMap.Bump> bumps) {
    bumps.forEach(this::publish);
    Point3 camera = cloud.frame().cameraToWorld().translation();
    Set<Patch> touched = new LinkedHashSet<>();
    for (int point = 2 * cloud.width(); point < cloud.width() * cloud.height(); point += 2) {
      if (!(cloud.depth(point) < SURFACE_RANGE_METRES)) {
        continue;
      }
      if (Math.abs(cloud.z(point)) < 0.04) {
        if (point % 8 == 0) {
          addFloor(cloud.x(point), cloud.y(point));
        }
      } else if (isLedge(cloud, point, camera)) {
        touched.add(addSurface(cloud.x(point), cloud.y(point), cloud.z(point)));
      }
    }
    touched.forEach(this::publish);
    places.replaceAll(place -> exposed(place, cloud, camera));
  }

  /**
   * Tells whether the view recedes just above a point, as it does over any top surface or edge. A
   * table seen from the height of a low camera is too thin in the image for normals to find it.
   */
  private static boolean isLedge(DepthCloud cloud, int point, Point3 camera) {
    float z = cloud.z(point);
    if (z < LOWEST_SURFACE_METRES || z > HIGHEST_SURFACE_METRES) {
      return false;
    }
    float depth = cloud.depth(point);
    int above = point - cloud.width();
    float recess = cloud.depth(above) - depth;
    double step = depth * cloud.columnRadians();
    return recess > Math.max(0.1, 4.5 * DepthCloud.noiseMetres(depth))
        || (z < camera.z()
            && recess > 3 * DepthCloud.noiseMetres(depth)
            && Math.abs(cloud.z(above) - z) < 0.35 * step);
  }

  private void addFloor(double x, double y) {
    double size = Place.FLOOR_METRES;
    if (floors.add(key(x, y, size))) {
      places.add(patch(places.size(), new Point3(x, y, 0), noExposure()));
    }
  }

  private Patch addSurface(double x, double y, double z) {
    Patch patch = surfaces.computeIfAbsent(key(x, y, Place.SURFACE_METRES), _ -> new Patch());
    while (patch.points > 0 && Math.abs(patch.sumZ / patch.points - z) > SAME_LEVEL_METRES) {
      if (patch.nextLevel == null) {
        patch.nextLevel = new Patch();
      }
      patch = patch.nextLevel;
    }
    patch.sumX += x;
    patch.sumY += y;
    patch.sumZ += z;
    patch.points++;
    return patch;
  }

  private void publish(Patch patch) {
    if (patch.id >= 0) {
      Place before = places.get(patch.id);
      places.set(
          patch.id,
          new Place(
              patch.id,
              patch.position(),
              before.exposure(),
              List.of(),
              before.headroomMetres(),
              before.depthExposure()));
    } else if (patch.points >= MIN_POINTS) {
      patch.id = places.size();
      places.add(fresh(patch.id, patch.position(), List.of()));
    }
  }

  private void publish(BumpMap.Bump bump) {
    int id = placeOfBump.computeIfAbsent(bump.id(), _ -> places.size());
    if (id == places.size()) {
      places.add(fresh(id, bump.foot(), bump.likeness()));
    } else if (places.get(id).isBump()) {
      places.set(id, new Place(id, bump.foot(), places.get(id).exposure(), bump.likeness()));
    } else {
      places.set(id, fresh(id, bump.foot(), bump.likeness()));
    }
  }

  /**
   * Returns a new place, as exposed as the surface round it mostly is. Close looks keep turning up
   * places, and would otherwise each call for another.
   */
  private Place fresh(int id, Point3 at, List<Double> likeness) {
    Place nearest = null;
    double least = Place.SURFACE_METRES;
    for (int cell = 0; cell < 9; cell++) {
      double x = at.x() + (cell % 3 - 1) * Place.SURFACE_METRES;
      double y = at.y() + (Math.floorDiv(cell, 3) - 1) * Place.SURFACE_METRES;
      for (Patch patch = surfaces.get(key(x, y, Place.SURFACE_METRES));
          patch != null;
          patch = patch.nextLevel) {
        if (patch.id >= 0 && patch.id != id && patch.position().distanceTo(at) < least) {
          least = patch.position().distanceTo(at);
          nearest = places.get(patch.id);
        }
      }
    }
    float[] exposure = noExposure();
    for (int i = 0; nearest != null && i < exposure.length; i++) {
      exposure[i] = Math.min(MOST_INHERITED, INHERITED_SHARE * nearest.exposure()[i]);
    }
    return new Place(id, at, exposure, likeness);
  }

  private static Place patch(int id, Point3 position, float[] exposure) {
    return new Place(id, position, exposure, List.of());
  }

  private Place exposed(Place place, DepthCloud cloud, Point3 camera) {
    Point3 at = place.position();
    if (!(cloud.seenBeyond(at.x(), at.y(), at.z() + 0.03, 0) > -0.15)) {
      return place;
    }
    double range = at.onFloor().distanceTo(camera.onFloor());
    int side = Place.side(camera.x() - at.x(), camera.y() - at.y());
    float[] exposure = place.exposure().clone();
    float[] depthExposure = place.depthExposure().clone();
    for (int target = 0; target < targets.size(); target++) {
      double chance = targets.get(target).chance(range, camera.z() - at.z());
      exposure[target * Place.SIDES + side] -= (float) Math.log(1 - chance);
      double inDepth =
          place.isFloor() ? 0 : targets.get(target).chanceInDepth(range, camera.z() - at.z());
      depthExposure[target * Place.SIDES + side] -=
          inDepth == 0 ? 0 : (float) Math.log(1 - inDepth);
    }
    double headroom =
        place.isBump() ? place.headroomMetres() : Headroom.over(at, place.headroomMetres(), cloud);
    return new Place(place.id(), at, exposure, place.likeness(), headroom, depthExposure);
  }

  private float[] noExposure() {
    return new float[targets.size() * Place.SIDES];
  }

  private static long key(double x, double y, double cellMetres) {
    return (long) Math.floor(x / cellMetres) * 1_000_003 + (long) Math.floor(y / cellMetres);
  }
}
