package org.openguide.planner.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/**
 * Looks over the surfaces on and round some things. The papers leave this to the robot at hand, so
 * all the methods that go from one known thing to the next share it.
 */
final class Inspection {
  private static final double AROUND_METRES = 0.35;
  private static final double FARTHEST_METRES = 2;
  private static final int MAX_LOOKS = 4;
  private static final int HEADINGS = 12;

  /** A look must be able to show this share of what close looks all round could. */
  private static final double WORTH_A_LOOK = 0.15;

  /** A look twice as good is worth this much more walking. */
  private static final double PATIENCE_METRES = 1.5;

  private final List<Extent> subjects;
  private final List<Point2> stoodAt = new ArrayList<>();

  Inspection(List<KnownThing> things) {
    subjects = things.stream().map(KnownThing::extent).toList();
  }

  /** Returns the best next look, or nothing when they have been seen well enough. */
  Optional<Goal> next(Sought sought, Situation now) {
    List<Place> places = now.view().places().stream().filter(this::isBeside).toList();
    if (places.isEmpty() || stoodAt.size() >= MAX_LOOKS) {
      return Optional.empty();
    }
    Detectability size = Detectability.of(sought.kind());
    ViewField camera = now.view().camera();
    double findable = 0;
    for (Place place : places) {
      double z = place.position().z();
      findable +=
          size.chance(Math.max(0.8, camera.nearestRangeMetres(z)), camera.heightMetres() - z);
    }
    Spots spots = now.spots();
    List<Integer> near =
        IntStream.range(0, spots.count())
            .filter(spot -> spots.isOnLattice(spot, 1) && isStand(spots.point(spot), now))
            .boxed()
            .toList();
    double nearest = near.stream().mapToDouble(spots::metresTo).min().orElse(0);
    Goal best = null;
    double bestScore = 0;
    for (int spot : near) {
      Point2 from = spots.point(spot);
      double[] gains = gains(from, places, sought, now.view());
      for (int heading = 0; heading < HEADINGS; heading++) {
        double score = gains[heading] / (PATIENCE_METRES + spots.metresTo(spot) - nearest);
        if (gains[heading] > WORTH_A_LOOK * findable && score > bestScore) {
          bestScore = score;
          best =
              Goal.lookingAt(
                  from.moved(radians(heading, now.view()), 1), from, Goal.Purpose.INSPECT);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  void looked(Goal goal) {
    stoodAt.add(goal.position());
  }

  /** Returns a look at one thing from as near as the camera allows, away from an earlier one. */
  static Optional<Goal> closeLook(KnownThing thing, @Nullable Point2 earlier, Situation now) {
    Point3 at = thing.position();
    ViewField camera = now.view().camera();
    double ideal =
        Math.max(0.7, camera.nearestRangeMetres(at.z()) + thing.extent().breadth() / 2 + 0.15);
    Spots spots = now.spots();
    return IntStream.range(0, spots.count())
        .filter(spot -> Math.abs(spots.point(spot).distanceTo(at.onFloor()) - ideal - 0.5) < 0.7)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                spot ->
                    spots.metresTo(spot)
                        + 3 * Math.abs(spots.point(spot).distanceTo(at.onFloor()) - ideal)))
        .map(spots::point)
        .filter(from -> earlier == null || from.distanceTo(earlier) > 0.6)
        .filter(
            from ->
                !now.isSetAside(from)
                    && isInSight(from, at, 0.15 + thing.extent().breadth() / 2, now.view()))
        .findFirst()
        .map(from -> Goal.lookingAt(at.onFloor(), from, Goal.Purpose.INSPECT));
  }

  private static double[] gains(Point2 from, List<Place> places, Sought sought, MapView view) {
    Detectability size = Detectability.of(sought.kind());
    double[] gains = new double[HEADINGS];
    for (Place place : places) {
      Point3 at = place.position();
      double range = from.distanceTo(at.onFloor());
      double gain =
          range < view.camera().nearestRangeMetres(at.z())
              ? 0
              : size.chance(range, view.camera().heightMetres() - at.z());
      if (gain > 0.05 && isInSight(from, at, 0.17, view)) {
        gain *=
            place.missChance(sought.layer())
                * place.freshness(sought.layer(), Place.side(from.x() - at.x(), from.y() - at.y()));
        double bearing = from.bearingTo(at.onFloor());
        for (int heading = 0; heading < HEADINGS; heading++) {
          if (Angles.between(bearing, radians(heading, view))
              < 0.9 * view.camera().halfWidthRadians()) {
            gains[heading] += gain;
          }
        }
      }
    }
    return gains;
  }

  private static double radians(int heading, MapView view) {
    return view.robot().yawRadians() + heading * 2 * Math.PI / HEADINGS;
  }

  private static boolean isInSight(Point2 from, Point3 at, double spareMetres, MapView view) {
    return view.solids()
        .isClear(
            new Point3(from.x(), from.y(), view.camera().heightMetres()),
            new Point3(at.x(), at.y(), at.z() + 0.04),
            spareMetres);
  }

  private boolean isStand(Point2 point, Situation now) {
    return subjects.stream().anyMatch(box -> box.covers(point.x(), point.y(), FARTHEST_METRES))
        && !now.isSetAside(point)
        && stoodAt.stream().filter(old -> old.distanceTo(point) < 0.25).count() < 2;
  }

  private boolean isBeside(Place place) {
    Point3 at = place.position();
    return !place.isFloor()
        && !place.isBump()
        && subjects.stream()
            .anyMatch(
                box -> box.covers(at.x(), at.y(), AROUND_METRES) && at.z() < box.maxZ() + 0.15);
  }
}
