package org.openguide.planner.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.baseline.ValueClusters.Candidate;
import org.openguide.planner.pouct.Pouct;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/** OVAMOS, the OpenGuide paper's planner: POUCT chooses among value clusters and one frontier. */
public final class Ovamos implements Strategy {
  /** The whole method, or one of the paper's two ablations. */
  public enum Variant {
    FULL,
    NO_POMDP,
    NO_DECAY
  }

  private static final int MAX_CANDIDATES = 10;
  private static final int DEPTH = 10;
  private static final int SIMULATIONS = 4000;
  private static final double EXPLORATION = 1000;
  private static final double LOOK_FROM_METRES = 0.6;

  private final FrontierChoice frontiers = new FrontierChoice();
  private final List<Point2> visited = new ArrayList<>();
  private final Trust trust;
  private final Variant variant;
  private final Pouct solver;

  public Ovamos(Trust trust, Variant variant, long seed) {
    this.trust = trust;
    this.variant = variant;
    solver = new Pouct(DEPTH, SIMULATIONS, Pouct.Backup.MEAN, seed);
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    return trust.accepts(object, sought);
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    Optional<Goal> frontier =
        frontiers.best(frontiers.open(now), now, goal -> FrontierChoice.meanValueAt(goal, now));
    List<Goal> goals = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (Candidate candidate :
        ValueClusters.find(now.view().values(), now.sought(), variant != Variant.NO_DECAY)) {
      if (goals.size() < MAX_CANDIDATES
          && visited.stream().noneMatch(point -> point.distanceTo(candidate.point()) < 0.3)) {
        goalAt(candidate.point(), now)
            .ifPresent(
                goal -> {
                  goals.add(goal);
                  values.add(candidate.value());
                });
      }
    }
    if (goals.isEmpty()) {
      return frontier;
    }
    if (variant == Variant.NO_POMDP) {
      return frontier
          .filter(goal -> FrontierChoice.meanValueAt(goal, now) >= values.getFirst())
          .or(() -> Optional.of(goals.getFirst()));
    }
    OvamosProblem problem =
        new OvamosProblem(
            now.position(),
            goals.stream().map(Goal::subject).toList(),
            values.stream().mapToDouble(Double::doubleValue).toArray(),
            frontier.map(Goal::subject).orElse(null),
            true);
    frontier.ifPresent(goals::add);
    return Optional.of(goals.get(solver.plan(problem, EXPLORATION)));
  }

  /** One action of the POMDP is a whole trip. */
  @Override
  public boolean keeps(Goal goal, Situation now) {
    return goal.purpose() != Goal.Purpose.EXPLORE || FrontierChoice.stillExists(goal, now);
  }

  @Override
  public void reached(Goal goal, Situation now) {
    if (goal.purpose() == Goal.Purpose.EXPLORE) {
      frontiers.reached(goal);
    } else {
      visited.add(goal.subject());
    }
  }

  /** Stops a little short of a candidate, so that the camera sees it. */
  private static Optional<Goal> goalAt(Point2 point, Situation now) {
    Point2 shortOf = point.moved(point.bearingTo(now.position()), LOOK_FROM_METRES);
    return now.spotNear(shortOf, 0.3)
        .filter(spot -> !now.view().solids().hasWallBetween(spot, point, 0.1))
        .or(() -> now.spotNear(point, 1))
        .map(spot -> Goal.lookingAt(point, spot, Goal.Purpose.INSPECT));
  }
}
