package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Step;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.planner.memory.Expectations;
import org.openguide.planner.pouct.Pouct;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/**
 * Our own strategy. POUCT orders the looks that best test the belief, a sweep plans the next steps
 * along that tour, and finds are verified.
 */
public final class OpenGuide implements Strategy {
  private static final int DEPTH = 34;
  private static final int SIMULATIONS = 500;
  private static final double EXPLORATION = 0.05;

  /** The share of the tour's value by which POUCT's choice must beat the tour's own start. */
  private static final double NOISE = 0.01;

  private static final int STEPS_BETWEEN_PLANS = 6;
  private static final double LOOKS_BETWEEN_PLANS = 10;
  private static final int LOOKS_TO_GET_THROUGH = 20;
  private static final double METRES_BETWEEN_PLANS = 1.2;

  /** The search ends when no look would rule out this share of any target's prior. */
  private static final double GIVE_UP_SHARE = 0.0002;

  /** Large things tend to turn up while the robot looks for small ones. */
  private static final double LARGE_WEIGHT = 0.6;

  private final Commonsense commonsense;
  private final Set<Idea> ideas;
  private final boolean isAwaited;
  private final Pouct solver;
  private final Expectations expectations;
  private final Verifier verifier;
  private final LetDowns letDowns = new LetDowns();
  private final FarFinds farFinds = new FarFinds();
  private final PastViews past = new PastViews();
  private List<Goal> tour = List.of();
  private Set<Integer> doubtful = Set.of();
  private @Nullable Plan plan;
  private @Nullable MapView audited;

  /**
   * What was decided on one view.
   *
   * @param leg null if the robot makes straight for the first stop
   */
  private record Plan(
      MapView view, List<Sought> sought, Sightlines sightlines, Stop first, @Nullable Leg leg) {}

  public OpenGuide(Commonsense commonsense, Set<Idea> ideas, long seed) {
    this(commonsense, ideas, seed, true);
  }

  /** Returns the strategy for a search that nobody waits for, which never grows hasty. */
  public static OpenGuide unhurried(Commonsense commonsense, long seed) {
    return new OpenGuide(commonsense, EnumSet.allOf(Idea.class), seed, false);
  }

  private OpenGuide(Commonsense commonsense, Set<Idea> ideas, long seed, boolean isAwaited) {
    this.isAwaited = isAwaited;
    this.commonsense = commonsense;
    this.ideas = Set.copyOf(ideas);
    expectations = new Expectations(ideas.contains(Idea.MEMORY), ideas.contains(Idea.HABITS));
    verifier = new Verifier(expectations, new Setting(commonsense));
    solver = new Pouct(DEPTH, SIMULATIONS, Pouct.Backup.BEST, seed);
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    if (ideas.contains(Idea.VERIFICATION)) {
      return verifier.accepts(object, sought, now.view())
          && !farFinds.putsOff(object, now.position(), now.view().looks());
    }
    LabelEvidence evidence = sought.evidenceIn(object);
    return sought.kind().isCalled(object.label())
        && evidence.fits()
        && evidence.scores().size() >= 2;
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    audit(now.view());
    List<Sought> sought = now.sought().stream().limit(TourProblem.MAX_TARGETS).toList();
    Leg leg = plan == null || !plan.sought.equals(sought) ? null : plan.leg;
    if (leg != null
        && leg.stepsDone() + 1 < STEPS_BETWEEN_PLANS
        && doubtful.containsAll(doubtful(now))
        && leg.advance(now)
        && isOpen(leg.goal(), now)) {
      return Optional.of(leg.goal());
    }
    plan = plan(now, sought);
    doubtful = doubtful(now);
    return Optional.ofNullable(plan)
        .map(made -> made.leg == null ? made.first.goal() : made.leg.goal());
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    audit(now.view());
    if (plan == null
        || (plan.leg != null && (plan.leg.isNext(now.view().robot()) || !plan.leg.isSafe(now)))) {
      return false;
    }
    if (plan.leg == null && sweeps(now)) {
      // The sweep found no way here, and would only lead back to where it stuck.
      if (now.view().looks() - plan.view.looks() < LOOKS_TO_GET_THROUGH) {
        return doubtful.containsAll(doubtful(now));
      }
      letDowns.visited(plan.sightlines, plan.first);
      return false;
    }
    // Planning in mid-turn would often turn the robot straight back.
    return now.position().distanceTo(plan.view.robot().position()) < METRES_BETWEEN_PLANS
        && now.view().looks() - plan.view.looks() < LOOKS_BETWEEN_PLANS
        && doubtful.containsAll(doubtful(now));
  }

  @Override
  public void reached(Goal goal, Situation now) {
    audit(now.view());
    if (plan != null && plan.leg == null) {
      letDowns.visited(plan.sightlines, plan.first);
    }
    past.add(Pose2.at(goal.position(), goal.faceRadians()));
    plan = null;
  }

  @Override
  public List<Whereabouts> belief() {
    return plan == null ? List.of() : Heat.of(plan.sightlines.stakes(), plan.sought);
  }

  @Override
  public boolean weighsColour(Sought sought, Situation now) {
    return ideas.contains(Idea.VERIFICATION) && expectations.of(sought, now.view()).isKnownHome();
  }

  @Override
  public boolean opensWithFullTurn() {
    return false;
  }

  private @Nullable Plan plan(Situation now, List<Sought> sought) {
    MapView view = now.view();
    Belief belief = new Belief(view, sought, commonsense, ideas, letDowns, expectations);
    List<Stake> stakes = new ArrayList<>(belief.stakes());
    stakes.addAll(verifier.stakes(now, sought, belief, letDowns));
    if (ideas.contains(Idea.VERIFICATION)) {
      stakes.addAll(farFinds.stakes(view, sought, verifier));
    }
    Sightlines sightlines = new Sightlines(view, stakes);
    double[] weights =
        sought.stream()
            .mapToDouble(one -> Prior.standsAlone(one.kind()) ? LARGE_WEIGHT : 1)
            .toArray();
    List<Stop> stops =
        new Viewpoints(now, sightlines, weights, past)
            .pick().stream().filter(stop -> isWorthTaking(stop, belief)).toList();
    if (stops.isEmpty()) {
      farFinds.takeAll();
      return null;
    }
    Trips trips = new Trips(stops, view.robot(), tour, isAwaited ? expectations.looks(view) : 0);
    int[] order =
        ideas.contains(Idea.POUCT)
            ? ordered(trips, weights)
            : new int[] {TourOrder.greedy(trips)[0]};
    tour = Arrays.stream(order).mapToObj(stop -> stops.get(stop).goal()).toList();
    Stop first = stops.get(order[0]);
    farFinds.take(first.aimedAt(stakes));

    // Sweeps that each put off the trip until their last steps would never make it.
    if (sweeps(now) && !past.isLingering() && !isSqueezeAhead(first, now)) {
      Itinerary itinerary = new Itinerary(trips, order, stakes.size(), view.robot().yawRadians());
      List<Step> steps =
          new Sweep(now, sightlines, weights, itinerary, past)
              .plan(plan == null || plan.leg == null ? List.of() : plan.leg.rest(view.robot()));
      Leg leg = steps.isEmpty() ? null : new Leg(view.robot(), steps, first.goal().purpose());
      if (leg != null && isOpen(leg.goal(), now)) {
        return new Plan(view, sought, sightlines, first, leg);
      }
    }
    return new Plan(view, sought, sightlines, first, null);
  }

  /** A person at the handle is not to be woven from side to side. */
  private boolean sweeps(Situation now) {
    return ideas.contains(Idea.SWEEP) && now.terrain().footprint().equals(Footprint.ROBOT);
  }

  /** Lining up for a tight gap takes a finer search than the sweep's. */
  private static boolean isSqueezeAhead(Stop first, Situation now) {
    if (!now.terrain().needsSqueeze(first.goal().position())) {
      return false;
    }
    double leaving = first.ways().from(now.position()).leavingRadians();
    return IntStream.rangeClosed(1, 4)
        .mapToObj(strides -> now.position().moved(leaving, strides * Step.FORWARD_METRES))
        .anyMatch(now.terrain()::needsSqueeze);
  }

  private int[] ordered(Trips trips, double[] weights) {
    int[] order = TourOrder.best(trips, tour);
    double total = trips.values(order)[0];
    int best = solver.plan(new TourProblem(trips, order, weights), EXPLORATION * total);
    return solver.value(best) > solver.value(0) + NOISE * total
        ? IntStream.concat(
                IntStream.of(order[best]), Arrays.stream(order).filter(stop -> stop != order[best]))
            .toArray()
        : order;
  }

  private void audit(MapView view) {
    if (audited == null || view.looks() != audited.looks()) {
      if (plan != null && audited != null) {
        letDowns.audit(plan.sightlines, audited, view);
        letDowns.spent(plan.first.aimedAt(plan.sightlines.stakes()), view.robot().position());
      }
      audited = view;
      past.add(view.robot());
    }
  }

  private static boolean isOpen(Goal goal, Situation now) {
    return now.terrain().isPassable(now.terrain().grid().cellAt(goal.position()))
        && !now.isSetAside(goal.position());
  }

  private static boolean isWorthTaking(Stop stop, Belief belief) {
    return IntStream.range(0, stop.chances().length)
        .anyMatch(t -> stop.chances()[t] * belief.unsearched(t) > GIVE_UP_SHARE);
  }

  private Set<Integer> doubtful(Situation now) {
    return now.view().objects().stream()
        .filter(
            object ->
                now.sought().stream()
                    .anyMatch(sought -> verifier.isPromising(object, sought, now.view())))
        .map(SeenObject::id)
        .collect(Collectors.toSet());
  }
}
