package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.pouct.Pouct;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/** Our own strategy: POUCT orders the looks that best test the belief, and finds are verified. */
public final class OpenGuide implements Strategy {
  private static final int DEPTH = 20;
  private static final int SIMULATIONS = 2000;
  private static final double EXPLORATION = 0.06;
  private static final int MAX_CHECKS = 6;
  private static final double STALE_SHARE = 0.3;
  private static final double LOOKS_BETWEEN_PLANS = 10;
  private static final double METRES_BETWEEN_PLANS = 0.95;

  /** The share of a tour's gain by which another start must beat the current goal. */
  private static final double RELUCTANCE = 0.01;

  /** What is left of a site's share after a trip that was meant to show it. */
  private static final double LET_DOWN = 0.4;

  private static final double UNSEEN_LET_DOWN = 0.3;

  /** The search ends when no look would rule out this share of any target's prior. */
  private static final double GIVE_UP_SHARE = 0.0004;

  /** Large things tend to turn up while the robot looks for small ones. */
  private static final double LARGE_WEIGHT = 0.25;

  private final Commonsense commonsense;
  private final Set<Idea> ideas;
  private final Pouct solver;
  private final Verifier verifier = new Verifier();
  private final Map<Long, Double> letDowns = new HashMap<>();
  private final List<Goal> done = new ArrayList<>();
  private @Nullable Option current;
  private Set<Integer> doubtful = Set.of();
  private Point2 plannedAt = new Point2(0, 0);
  private int plannedAtLook;

  public OpenGuide(Commonsense commonsense, Set<Idea> ideas, long seed) {
    this.commonsense = commonsense;
    this.ideas = Set.copyOf(ideas);
    solver = new Pouct(DEPTH, SIMULATIONS, Pouct.Backup.BEST, seed);
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    if (ideas.contains(Idea.VERIFICATION)) {
      return verifier.accepts(object, sought, now.view().looks());
    }
    LabelEvidence evidence = sought.evidenceIn(object);
    return sought.kind().isCalled(object.label())
        && evidence.fits()
        && evidence.scores().size() >= 2;
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    List<Sought> sought = now.sought().stream().limit(TourProblem.MAX_TARGETS).toList();
    Belief belief = new Belief(now, sought, commonsense, ideas, letDowns);
    double[] weights =
        sought.stream()
            .mapToDouble(one -> Prior.standsAlone(one.kind()) ? LARGE_WEIGHT : 1)
            .toArray();
    List<Option> options =
        new ArrayList<>(verifier.options(now, sought, belief).stream().limit(MAX_CHECKS).toList());
    Viewpoints viewpoints =
        new Viewpoints(now, new Sightlines(now.view(), sought, belief), weights, done);
    int kept = -1;
    if (current != null && current.objectId() < 0 && isOpen(current.goal(), now)) {
      Option again = viewpoints.reassess(current.goal());
      if (again.gain(weights) > STALE_SHARE * current.gain(weights)
          && isWorthTaking(again, belief)) {
        kept = options.size();
        options.add(again);
      }
    }
    viewpoints.pick().stream().filter(look -> isWorthTaking(look, belief)).forEach(options::add);
    plannedAt = now.position();
    plannedAtLook = now.view().looks();
    doubtful = doubtful(now);
    current = options.isEmpty() ? null : options.get(firstOfTour(options, kept, weights, now));
    return Optional.ofNullable(current).map(Option::goal);
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    // Planning in mid-turn would often turn the robot straight back.
    double share =
        Math.max(
            now.position().distanceTo(plannedAt) / METRES_BETWEEN_PLANS,
            (now.view().looks() - plannedAtLook) / LOOKS_BETWEEN_PLANS);
    return share < (goal.purpose() == Goal.Purpose.VERIFY ? 2 : 1)
        && doubtful(now).equals(doubtful);
  }

  @Override
  public void reached(Goal goal, Situation now) {
    if (current == null) {
      return;
    }
    if (current.objectId() >= 0) {
      verifier.attempted(current.objectId(), goal.position());
    }
    current
        .sites()
        .forEach(
            key -> letDowns.merge(key, key % 2 == 0 ? LET_DOWN : UNSEEN_LET_DOWN, (a, b) -> a * b));
    done.add(goal);
    current = null;
  }

  @Override
  public boolean opensWithFullTurn() {
    return false;
  }

  private static boolean isOpen(Goal goal, Situation now) {
    return Double.isFinite(now.metresTo(goal)) && !now.isSetAside(goal.position());
  }

  private static boolean isWorthTaking(Option look, Belief belief) {
    return IntStream.range(0, look.chances().length)
        .anyMatch(t -> look.chances()[t] * belief.unsearched(t) > GIVE_UP_SHARE);
  }

  private Set<Integer> doubtful(Situation now) {
    return now.view().objects().stream()
        .filter(
            object ->
                now.sought().stream()
                    .anyMatch(sought -> verifier.isPromising(object, sought, now.view().looks())))
        .map(SeenObject::id)
        .collect(Collectors.toSet());
  }

  private int firstOfTour(List<Option> options, int kept, double[] weights, Situation now) {
    List<Goal> goals = options.stream().map(Option::goal).toList();
    Spots.Way[][] ways = now.spots().waysBetween(goals.stream().map(Goal::position).toList());
    double[][] steps = new double[goals.size() + 1][goals.size()];
    for (int to = 0; to < goals.size(); to++) {
      Goal goal = goals.get(to);
      for (int from = 0; from < goals.size(); from++) {
        steps[from][to] =
            Effort.steps(goals.get(from).faceRadians(), ways[from][to], goal.faceRadians());
      }
      Spots.Way way = now.spots().wayTo(now.spots().spotAt(goal.position()));
      steps[goals.size()][to] =
          Effort.steps(now.view().robot().yawRadians(), way, goal.faceRadians());
    }
    if (!ideas.contains(Idea.POUCT)) {
      return IntStream.range(0, goals.size())
          .boxed()
          .max(
              Comparator.comparingDouble(
                  look -> options.get(look).gain(weights) / steps[goals.size()][look]))
          .orElseThrow();
    }
    double total = options.stream().mapToDouble(option -> option.gain(weights)).sum();
    int best = solver.plan(new TourProblem(options, weights, steps), EXPLORATION * total);
    return kept >= 0 && solver.value(kept) > solver.value(best) - RELUCTANCE * total ? kept : best;
  }
}
