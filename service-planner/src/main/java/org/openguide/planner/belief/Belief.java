package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.ViewField;
import org.openguide.planner.memory.Expectation;
import org.openguide.planner.memory.Expectations;
import org.openguide.planner.strategy.Sought;

/**
 * Where each sought target may still be: on seen surfaces and floor, in the unseen space behind the
 * frontiers, or not in this home. A share is the prior times the chance of having missed it there.
 */
final class Belief {
  /** "Not in this home", as a share of the whole prior. */
  private static final double ABSENT = 0.03;

  /** Shares count only what this camera could find from close by: these are for judging that. */
  private static final double CLOSE_METRES = 0.7;

  private static final double UNSEEN_FINDABLE = 0.6;

  /** Unseen space leads to about as much again. No look shows that, but the target may be there. */
  private static final double ROOMS_BEYOND = 1.2;

  /** The weight of a bump, against 1 for a usual patch of surface, where its size says nothing. */
  private static final double BUMP_WEIGHT = 8;

  /** How often depth shows nothing on a patch, from any side, although the target is there. */
  private static final double OVERLOOKED = 0.12;

  /**
   * With more than this chance left that a thing made no bump, a look from afar is still of use.
   */
  private static final double AWAITS_DEPTH_FROM = 0.45;

  /**
   * A look also turns up a thing as a bump or under another name, so it clears more than recall
   * says.
   */
  private static final double NOTICING = 1.5;

  /** What is left of the weight of unseen space for a thing that was once in the seen part. */
  private static final double BEYOND_THE_KNOWN = 0.3;

  private static final double USUAL_CROWD = 25;
  private static final double THINNING = 0.85;
  private static final long ROW = 1_000_003;
  private static final double UNSEEN_HEIGHT_METRES = 0.55;
  private static final double NEGLIGIBLE_SHARE = 4e-5;

  private final MapView view;
  private final List<Sought> sought;
  private final List<Detectability> sizes;
  private final Set<Idea> ideas;
  private final LetDowns letDowns;
  private final Prior prior;
  private final List<Expectation> memory;
  private final List<Stake> stakes = new ArrayList<>();
  private final double[] before;
  private final double[] left;
  private final double[] unseenLeft;

  Belief(
      MapView view,
      List<Sought> sought,
      Commonsense commonsense,
      Set<Idea> ideas,
      LetDowns letDowns,
      Expectations expectations) {
    this.view = view;
    this.sought = sought;
    this.ideas = ideas;
    this.letDowns = letDowns;
    sizes = sought.stream().map(one -> Detectability.of(one.kind())).toList();
    prior = new Prior(view, commonsense);
    before = new double[sought.size()];
    left = new double[sought.size()];
    unseenLeft = new double[sought.size()];
    double[] thinning = thinning(view.places());
    memory = sought.stream().map(one -> expectations.of(one, view)).toList();
    double[][] priors = priors(thinning, commonsense);
    view.places().forEach(place -> add(place, thinning[place.id()], priors));
    addUnseen(new UnseenPrior(view, prior, commonsense, ideas));
    double[] elsewhere = memory.stream().mapToDouble(Expectation::elsewhere).toArray();
    stakes.replaceAll(stake -> stake.scaled(elsewhere[stake.target()] / total(stake.target())));
    stakes.removeIf(stake -> stake.share() < NEGLIGIBLE_SHARE);
  }

  List<Stake> stakes() {
    return stakes;
  }

  /** Returns the share of a target's prior that looking has not yet ruled out. */
  double unsearched(int target) {
    double beyond = ROOMS_BEYOND * unseenLeft[target];
    return (total(target) + beyond) / (before[target] + beyond + 1e-9);
  }

  /**
   * Returns the odds that depth leaves a remembered small thing, which would have made a bump where
   * it lay. Memory itself does not go by this, since a crumpled bed hides every bump.
   */
  double oddsByDepth(Extent remembered, int target) {
    Point3 centre = remembered.centre();
    Point3 foot = new Point3(centre.x(), centre.y(), remembered.minZ());
    int layer = sought.get(target).layer();
    double odds = 1;
    double nearest = Place.SURFACE_METRES;
    for (Place place : ideas.contains(Idea.SHAPES) ? view.places() : List.<Place>of()) {
      double metres = place.position().distanceTo(foot);
      if (place.isBump() && metres < Place.SURFACE_METRES && place.likeness().get(layer) > 0.1) {
        return 1;
      }
      if (!place.isBump() && metres < nearest) {
        nearest = metres;
        odds = Math.max(OVERLOOKED, place.missChanceInDepth(layer));
      }
    }
    return odds;
  }

  private double total(int target) {
    return ABSENT * before[target] + left[target] + 1e-9;
  }

  /** Returns, by target and place, the weight before this search's looks. */
  private double[][] priors(double[] thinning, Commonsense commonsense) {
    double[][] priors = new double[sought.size()][view.places().size()];
    double[] areas = new double[view.places().size()];
    for (Place place : view.places()) {
      SeenObject under = place.isFloor() ? null : prior.under(place);
      areas[place.id()] = place.isBump() ? 0 : thinning[place.id()];
      for (int t = 0; t < sought.size(); t++) {
        priors[t][place.id()] =
            ideas.contains(Idea.COMMONSENSE)
                ? prior.of(place, under, sought.get(t).target())
                : place.isFloor() ? 0.05 : 1;
      }
    }
    Arrays.setAll(
        priors, t -> memory.get(t).weigh(priors[t], areas, sought.get(t).layer(), commonsense));
    return priors;
  }

  private void add(Place place, double thinning, double[][] priors) {
    double bumpWeight =
        place.isBump() && ideas.contains(Idea.SHAPES) ? BUMP_WEIGHT * prior.unexplained(place) : 0;
    if (place.isBump() && bumpWeight == 0) {
      return;
    }
    ViewField camera = view.camera();
    Point3 at = place.position();
    for (int t = 0; t < sought.size(); t++) {
      Sought one = sought.get(t);
      double weight = priors[t][place.id()];
      if (weight == 0) {
        continue;
      }
      weight *= place.isBump() ? bumpWeight * place.likeness().get(one.layer()) : thinning;
      double missed = Math.pow(place.missChance(one.layer()), NOTICING);
      missed *= ideas.contains(Idea.EVIDENCE) || missed == 1 ? 1 : 0.05;
      boolean awaitsDepth = false;
      if (ideas.contains(Idea.SHAPES) && !place.isBump()) {
        double room = place.headroomMetres() / sizes.get(t).heightMetres();
        double shapeless = Math.min(place.missChanceInDepth(one.layer()), room * room / 2);
        missed *= Math.max(OVERLOOKED, shapeless);
        awaitsDepth = !place.isFloor() && shapeless > AWAITS_DEPTH_FROM;
      }
      double findable =
          sizes
              .get(t)
              .chance(
                  Math.max(CLOSE_METRES, camera.nearestRangeMetres(at.z())),
                  camera.heightMetres() - at.z());
      before[t] += place.isBump() ? 0 : weight * findable;
      long key = Stake.key(Stake.Kind.PLACE, place.id(), one);
      left[t] += weight * findable * missed * letDowns.leastLeft(key);
      float[] worth = new float[Place.SIDES];
      for (int side = 0; side < worth.length; side++) {
        worth[side] =
            (float)
                (awaitsDepth
                    ? Math.min(
                        place.freshness(one.layer(), side),
                        place.freshnessInDepth(one.layer(), side) / 0.7)
                    : place.freshness(one.layer(), side));
      }
      stakes.add(
          new Stake(
              key,
              awaitsDepth ? Stake.Kind.SURFACE : Stake.Kind.PLACE,
              place.id(),
              at,
              t,
              weight * missed,
              sizes.get(t),
              letDowns.apply(key, worth)));
    }
  }

  private void addUnseen(UnseenPrior unseen) {
    for (UnseenSpace.Patch patch : unseen.patches()) {
      Point3 at = new Point3(patch.centre().x(), patch.centre().y(), UNSEEN_HEIGHT_METRES);
      for (int t = 0; t < sought.size(); t++) {
        long key = Stake.key(Stake.Kind.UNSEEN, patch.key(), sought.get(t));
        float[] worth = new float[Place.SIDES];
        Arrays.fill(worth, 1);
        letDowns.apply(key, worth);
        double weight =
            unseen.of(patch, sought.get(t).target())
                * (memory.get(t).wasAtHome() ? BEYOND_THE_KNOWN : 1);
        before[t] += UNSEEN_FINDABLE * weight;
        double remaining = UNSEEN_FINDABLE * weight * letDowns.leastLeft(key);
        left[t] += remaining;
        unseenLeft[t] += remaining;
        stakes.add(new Stake(key, Stake.Kind.UNSEEN, -1, at, t, weight, sizes.get(t), worth));
      }
    }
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
