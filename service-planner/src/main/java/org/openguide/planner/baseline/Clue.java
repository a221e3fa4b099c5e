package org.openguide.planner.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.route.Spots;
import org.openguide.planner.route.Tours;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/**
 * CLUE, with its equations reconstructed from the prose: room and neighbour cues weighted by the
 * entropy of the target's rooms, a tour of the frontiers until the cues are strong, and a look from
 * other sides before a find.
 */
public final class Clue implements Strategy {
  private static final double NEIGHBOUR_AMPLITUDE = 0.5;
  private static final double NEIGHBOUR_SPREAD_METRES = 2;
  private static final double STRONG_DEVIATION = 0.015;
  private static final double STRONG_PEAK = 1.10;
  private static final int EXTRA_VIEWS = 2;
  private static final double AGREEMENT = 0.6;
  private static final int MAX_TOUR = 12;

  private final FrontierChoice frontiers = new FrontierChoice();
  private final Map<Integer, List<Point2>> checkedFrom = new HashMap<>();
  private final Set<Integer> checked = new HashSet<>();
  private final Trust trust;
  private int checking = -1;

  public Clue(Trust trust) {
    this.trust = trust;
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    int votes = object.evidence().values().stream().mapToInt(label -> label.scores().size()).sum();
    return checked.contains(object.id())
        && trust.accepts(object, sought)
        && sought.evidenceIn(object).scores().size() >= AGREEMENT * votes;
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    for (SeenObject candidate : unchecked(now)) {
      Optional<Goal> view = anotherView(candidate, now);
      if (view.isPresent()) {
        checking = candidate.id();
        return view;
      }
      checked.add(candidate.id());
    }
    List<Goal> open = frontiers.open(now);
    Map<Goal, Double> values = new HashMap<>();
    open.forEach(goal -> values.put(goal, value(goal, now)));
    double[] all = open.stream().mapToDouble(goal -> values.getOrDefault(goal, 0.0)).toArray();
    double mean = Arrays.stream(all).average().orElse(0);
    double deviation =
        Math.sqrt(
            Arrays.stream(all).map(value -> (value - mean) * (value - mean)).average().orElse(0));
    boolean strong =
        deviation > STRONG_DEVIATION && Arrays.stream(all).max().orElse(0) > STRONG_PEAK * mean;
    return frontiers.best(
        strong ? open : startOfTour(open, now), now, goal -> values.getOrDefault(goal, 0.0));
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    return goal.purpose() == Goal.Purpose.VERIFY
        || (frontiers.keeps(goal, now) && unchecked(now).isEmpty());
  }

  @Override
  public void reached(Goal goal, Situation now) {
    if (goal.purpose() == Goal.Purpose.VERIFY) {
      checkedFrom.computeIfAbsent(checking, _ -> new ArrayList<>()).add(goal.position());
    } else {
      frontiers.reached(goal);
    }
  }

  private List<SeenObject> unchecked(Situation now) {
    return now.view().objects().stream()
        .filter(object -> !checked.contains(object.id()))
        .filter(
            object ->
                now.sought().stream()
                    .anyMatch(
                        sought ->
                            sought.evidenceIn(object).fits()
                                && trust.sightings(object, sought) > 0))
        .toList();
  }

  /** Returns the nearest spot about a metre from the candidate, on a side not yet checked from. */
  private Optional<Goal> anotherView(SeenObject candidate, Situation now) {
    List<Point2> earlier = checkedFrom.getOrDefault(candidate.id(), List.of());
    if (earlier.size() >= EXTRA_VIEWS) {
      return Optional.empty();
    }
    Point2 centre = candidate.position().onFloor();
    double nearest =
        Math.max(0.5, now.view().camera().nearestRangeMetres(candidate.position().z()))
            + candidate.extent().breadth() / 2;
    Spots spots = now.spots();
    return IntStream.range(0, spots.count())
        .filter(
            spot -> {
              Point2 point = spots.point(spot);
              double metres = point.distanceTo(centre);
              return metres > nearest
                  && metres < nearest + 0.6
                  && !now.isSetAside(point)
                  && earlier.stream()
                      .allMatch(
                          old ->
                              Angles.between(centre.bearingTo(old), centre.bearingTo(point))
                                  > Math.PI / 3)
                  && !now.view()
                      .solids()
                      .hasWallBetween(point, candidate.nearestPointTo(point), 0.1);
            })
        .boxed()
        .min(Comparator.comparingDouble(spots::metresTo))
        .map(spot -> Goal.lookingAt(centre, spots.point(spot), Goal.Purpose.VERIFY));
  }

  private static double value(Goal frontier, Situation now) {
    Room room = now.view().rooms().at(frontier.position());
    double sum = 0;
    for (Sought sought : now.sought()) {
      Map<RoomType, Double> odds = sought.kind().roomOdds();
      RoomType likeliest = Collections.max(odds.entrySet(), Map.Entry.comparingByValue()).getKey();
      double roomScore =
          room == null
              ? 1.0 / RoomType.values().length
              : room.typeOdds().getOrDefault(likeliest, 0.0);
      double entropy = entropy(odds.values());
      sum +=
          FrontierChoice.valueAt(frontier, now.view().values(), sought.layer())
              + (1 - entropy) * roomScore
              + entropy * neighbourScore(frontier.subject(), sought, now);
    }
    return sum / now.sought().size();
  }

  private static double entropy(Collection<Double> odds) {
    return odds.stream().mapToDouble(p -> p > 0 ? -p * Math.log(p) : 0).sum()
        / Math.log(RoomType.values().length);
  }

  private static double neighbourScore(Point2 point, Sought sought, Situation now) {
    double best = 0;
    for (SeenObject object : now.view().objects()) {
      double correlation = sought.kind().neighbours().getOrDefault(object.label(), 0.0);
      if (correlation > 0) {
        double spreads =
            object.position().onFloor().distanceTo(point) / (NEIGHBOUR_SPREAD_METRES * correlation);
        best = Math.max(best, NEIGHBOUR_AMPLITUDE * correlation * Math.exp(-spreads * spreads / 2));
      }
    }
    return best;
  }

  private static List<Goal> startOfTour(List<Goal> open, Situation now) {
    List<Goal> stops =
        open.stream().sorted(Comparator.comparingDouble(now::metresTo)).limit(MAX_TOUR).toList();
    if (stops.isEmpty()) {
      return stops;
    }
    List<Point2> points = stops.stream().map(Goal::position).toList();
    return List.of(
        stops.get(
            Tours.firstStop(
                stops.stream().mapToDouble(now::metresTo).toArray(),
                now.spots().waysBetween(points))));
  }
}
