package org.openguide.planner.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/** The last leg, which all strategies share: from an accepted object to standing in reach of it. */
final class Approach {
  /** An object that the strategy takes for a target. */
  record Claim(Sought sought, SeenObject object) {}

  private static final int LOOKS_BETWEEN_TRIES = 8;
  private static final double OPENING_METRES = 2.5;
  private static final double OTHER_SIDE_METRES = 1;
  private static final int MAX_OPENINGS = 2;

  /** A spot that opens and closes with the view would keep the robot turning to and fro. */
  private static final int MOST_STANDS_LOST = 5;

  /** Less than this is not worth shuffling about for, with a person waiting. */
  private static final double LEAST_GAIN_METRES = 0.2;

  private static final double MEASURING_ERROR_METRES = 0.06;

  private final Map<Integer, Integer> nextTryAtLook = new HashMap<>();
  private final Map<Integer, List<Point2>> openingsTried = new HashMap<>();
  private final Map<Integer, Integer> standsLost = new HashMap<>();
  private @Nullable Goal goal;
  private int objectId = -1;
  private double limitMetres = Reach.LIMIT_METRES;

  /** From now on the nearest spot will do for a thing out of reach. Tells whether that is new. */
  boolean settleForNearest() {
    boolean isNew = limitMetres != Reach.SIGHT_METRES;
    if (isNew) {
      limitMetres = Reach.SIGHT_METRES;
      nextTryAtLook.clear();
    }
    return isNew;
  }

  void insistOnReach() {
    limitMetres = Reach.LIMIT_METRES;
  }

  /** Returns a claim that can be made from where the robot stands. */
  Optional<Claim> inReach(List<Claim> claims, Situation now) {
    return claims.stream()
        .filter(
            claim -> {
              boolean asCloseAsItGets =
                  goal != null
                      && goal.purpose() == Goal.Purpose.APPROACH
                      && claim.object.id() == objectId
                      && (goal.position().distanceTo(now.position()) < 0.2
                          || gainMetres(goal, claim.object, now) < LEAST_GAIN_METRES);
              return Reach.isWithin(
                  asCloseAsItGets ? limitMetres : Reach.EASY_METRES,
                  now.position(),
                  claim.object,
                  now.view());
            })
        .findFirst();
  }

  /** Returns where to go for the nearest claim that there is a way to. */
  Optional<Goal> goal(List<Claim> claims, Situation now) {
    Goal kept = goal;
    if (kept != null
        && claims.stream()
            .anyMatch(
                claim -> claim.object.id() == objectId && stillServes(kept, claim.object, now))) {
      return Optional.of(kept);
    }
    if (kept != null && kept.purpose() == Goal.Purpose.APPROACH) {
      standsLost.merge(objectId, 1, Integer::sum);
    }
    goal = null;
    for (Claim claim : claims) {
      int id = claim.object.id();
      if (now.view().looks() >= nextTryAtLook.getOrDefault(id, 0)) {
        Optional<Goal> found =
            Reach.goal(claim.object, limitMetres, now).or(() -> opening(claim.object, now));
        if (found.isEmpty()) {
          nextTryAtLook.put(id, now.view().looks() + LOOKS_BETWEEN_TRIES);
        } else if (goal == null || now.metresTo(found.get()) < now.metresTo(goal)) {
          goal = found.get();
          objectId = id;
        }
      }
    }
    return Optional.ofNullable(goal);
  }

  /** Drops the goal, because the robot has reached it or cannot. */
  void drop() {
    if (goal != null && goal.purpose() == Goal.Purpose.EXPLORE) {
      openingsTried.computeIfAbsent(objectId, _ -> new ArrayList<>()).add(goal.position());
    }
    goal = null;
  }

  /** Returns how much nearer to a thing the goal is than the robot. */
  private static double gainMetres(Goal goal, SeenObject object, Situation now) {
    double metres = now.position().distanceTo(object.nearestPointTo(now.position()));
    return metres > Reach.LIMIT_METRES - MEASURING_ERROR_METRES
        ? metres
        : metres - goal.position().distanceTo(object.nearestPointTo(goal.position()));
  }

  private boolean stillServes(Goal kept, SeenObject object, Situation now) {
    return kept.purpose() == Goal.Purpose.EXPLORE
        ? now.view().looks() % 4 != 0
        : now.terrain().isPassable(now.terrain().grid().cellAt(kept.position()))
            && Reach.isWithin(limitMetres, kept.position(), object, now.view());
  }

  /**
   * With no known way to the thing, a look from close by may open one. Far views thicken furniture,
   * and leave the floor behind it unseen.
   */
  private Optional<Goal> opening(SeenObject object, Situation now) {
    Point2 at = object.position().onFloor();
    List<Point2> tried = openingsTried.getOrDefault(object.id(), List.of());
    if (tried.size() >= MAX_OPENINGS
        || standsLost.getOrDefault(object.id(), 0) > MOST_STANDS_LOST) {
      return Optional.empty();
    }
    Spots spots = now.spots();
    int spot =
        spots.nearest(
            at,
            OPENING_METRES + object.extent().breadth() / 2,
            near ->
                !now.isSetAside(spots.point(near))
                    && tried.stream()
                        .allMatch(old -> old.distanceTo(spots.point(near)) > OTHER_SIDE_METRES)
                    && Reach.isWithin(OPENING_METRES, spots.point(near), object, now.view()));
    Stream<Goal> closer =
        spot < 0
            ? Stream.of()
            : Stream.of(Goal.lookingAt(at, spots.point(spot), Goal.Purpose.EXPLORE));
    Stream<Goal> frontiers =
        now.frontierGoals().stream()
            .filter(
                frontier ->
                    frontier.subject().distanceTo(at) < OPENING_METRES
                        && tried.stream()
                            .allMatch(old -> old.distanceTo(frontier.position()) > 0.3));
    return Stream.concat(closer, frontiers)
        .min(Comparator.comparingDouble(look -> look.position().distanceTo(at)));
  }
}
