package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.ViewField;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/**
 * Where each sought target may still be: on seen surfaces and floor, in the unseen space behind the
 * frontiers, or not in this home. A share is the prior times the chance of having missed it there.
 */
final class Belief {
  /**
   * A place or an unseen patch.
   *
   * @param key stays the same from one decision to the next
   * @param place null for unseen space
   * @param shares for each sought target, the chance that it is here
   */
  @SuppressWarnings("ArrayRecordComponent") // Read for every pair of site and viewpoint.
  record Site(long key, Point3 position, @Nullable Place place, double[] shares) {}

  /** The prior weight of a square metre that nobody has seen. */
  private static final double UNSEEN_WEIGHT = 4;

  /** "Not in this home", as a share of the whole prior. */
  private static final double ABSENT = 0.05;

  /** Shares count only what this camera could find from close by: these are for judging that. */
  private static final double CLOSE_METRES = 0.7;

  private static final double UNSEEN_FINDABLE = 0.6;

  /** The weight of a bump of indifferent size, against 1 for a usual patch of surface. */
  private static final double BUMP_WEIGHT = 3;

  private static final double BUMP_POWER = 1;

  /** Space with no known end stands for the rooms beyond it too. */
  private static final double ONWARD_GAIN = 1.3;

  private static final double USUAL_CROWD = 25;
  private static final double THINNING = 1;
  private static final long ROW = 1_000_003;
  private static final double UNSEEN_HEIGHT_METRES = 0.55;
  private static final double ENTRANCE_TRUST = 0.3;

  private final List<Site> sites = new ArrayList<>();
  private final double[] unsearched;

  /**
   * Works out the belief.
   *
   * @param letDowns by site, what is left of its share after trips that promised a view of it
   */
  Belief(
      Situation now,
      List<Sought> sought,
      Commonsense commonsense,
      Set<Idea> ideas,
      Map<Long, Double> letDowns) {
    Prior prior = new Prior(now.view(), commonsense);
    boolean informed = ideas.contains(Idea.COMMONSENSE);
    double[] before = new double[sought.size()];
    double[] left = new double[sought.size()];
    ViewField camera = now.view().camera();
    List<Detectability> sizes = sought.stream().map(one -> Detectability.of(one.kind())).toList();
    double[] thinning = thinning(now.view().places());
    for (Place place : now.view().places()) {
      SeenObject under = place.isFloor() ? null : prior.under(place);
      double[] shares = new double[sought.size()];
      long key = 2L * place.id();
      double bumpWeight =
          !place.isBump() || !ideas.contains(Idea.BUMPS) || prior.isNamed(place) ? 0 : BUMP_WEIGHT;
      for (int t = 0; t < shares.length; t++) {
        double weight =
            informed ? prior.of(place, under, sought.get(t).target()) : place.isFloor() ? 0.05 : 1;
        weight *=
            place.isBump()
                ? bumpWeight * Math.pow(place.likeness().get(sought.get(t).layer()), BUMP_POWER)
                : thinning[place.id()];
        double missed = place.missChance(sought.get(t).layer());
        double findable =
            sizes
                .get(t)
                .chance(
                    Math.max(CLOSE_METRES, camera.nearestRangeMetres(place.position().z())),
                    camera.heightMetres() - place.position().z());
        before[t] += place.isBump() ? 0 : weight * findable;
        left[t] += weight * findable * missed;
        shares[t] =
            weight
                * (ideas.contains(Idea.EVIDENCE) || missed == 1 ? missed : 0.05 * missed)
                * letDowns.getOrDefault(key, 1.0);
      }
      sites.add(new Site(key, place.position(), place, shares));
    }
    Map<Point2, double[]> contexts = new HashMap<>();
    for (UnseenSpace.Patch patch : UnseenSpace.behindFrontiers(now.view())) {
      double[] context =
          contexts.computeIfAbsent(
              patch.entrance(),
              entrance ->
                  sought.stream()
                      .mapToDouble(
                          one ->
                              informed
                                  ? Math.pow(prior.context(entrance, one.target()), ENTRANCE_TRUST)
                                  : 1)
                      .toArray());
      double[] shares = new double[sought.size()];
      long key = 2 * patch.key() + 1;
      for (int t = 0; t < shares.length; t++) {
        shares[t] =
            (patch.leadsOn() ? ONWARD_GAIN : 1)
                * UNSEEN_WEIGHT
                * UnseenSpace.PATCH_SQUARE_METRES
                * context[t]
                * letDowns.getOrDefault(key, 1.0);
        before[t] += UNSEEN_FINDABLE * shares[t];
        left[t] += UNSEEN_FINDABLE * shares[t];
      }
      sites.add(
          new Site(
              key,
              new Point3(patch.centre().x(), patch.centre().y(), UNSEEN_HEIGHT_METRES),
              null,
              shares));
    }
    unsearched = new double[sought.size()];
    for (int t = 0; t < before.length; t++) {
      double total = ABSENT * before[t] + left[t] + 1e-9;
      for (Site site : sites) {
        site.shares[t] /= total;
      }
      unsearched[t] = total / (before[t] + 1e-9);
    }
  }

  List<Site> sites() {
    return sites;
  }

  /** Returns the share of a target's prior that looking has not yet ruled out. */
  double unsearched(int target) {
    return unsearched[target];
  }

  /**
   * Returns a factor for each place that falls with the number of places round it. A side table
   * holds nearly as many things as a bed, and a surface does not hold more for having been seen
   * better.
   */
  private static double[] thinning(List<Place> places) {
    Map<Long, Integer> counts = new HashMap<>();
    places.stream()
        .filter(place -> !place.isFloor() && !place.isBump())
        .forEach(place -> counts.merge(block(place, 0), 1, Integer::sum));
    double[] factors = new double[places.size()];
    for (Place place : places) {
      int crowd = 0;
      for (int neighbour = 0; neighbour < 9 && !place.isFloor(); neighbour++) {
        crowd +=
            counts.getOrDefault(block(place, (neighbour % 3 - 1) * ROW + neighbour / 3 - 1), 0);
      }
      factors[place.id()] = place.isFloor() ? 1 : Math.pow(USUAL_CROWD / (crowd + 4), THINNING);
    }
    return factors;
  }

  private static long block(Place place, long offset) {
    return (long) Math.floor(place.position().x() / 0.5) * ROW
        + (long) Math.floor(place.position().y() / 0.5)
        + offset;
  }
}
