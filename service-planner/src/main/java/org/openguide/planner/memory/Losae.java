package org.openguide.planner.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/** LOSAE and its three baselines: each plans a round of waypoints once, and looks about at each. */
final class Losae implements KnownHomeSearch.Method {

  /** The thing counts as lost when this much of its probability has been visited. */
  private static final double GIVE_UP_SHARE = 0.95;

  /** The paper subtracts probabilities from distances and gives no unit, so it needs a rate. */
  private static final double METRES_FOR_CERTAINTY = 100;

  private final Sought sought;
  private final Deque<Inspection> round = new ArrayDeque<>();

  private Losae(Sought sought, List<Waypoint> order) {
    this.sought = sought;
    double visited = 0;
    for (int i = 0; i < order.size() && visited < GIVE_UP_SHARE; i++) {
      round.add(new Inspection(order.get(i).things()));
      visited += order.get(i).score();
    }
  }

  static Losae planned(Sought sought, Situation now) {
    return new Losae(sought, inOrder(waypoints(sought, now), now));
  }

  static Losae hottestObject(Sought sought, Situation now) {
    return new Losae(sought, hottestFirst(Waypoint.ofEachThing(sought.kind(), now), now));
  }

  static Losae hottestWaypoint(Sought sought, Situation now) {
    return new Losae(sought, hottestFirst(waypoints(sought, now), now));
  }

  /**
   * Orders the rooms by their type's odds and the walk, and each room's areas by what is in them.
   */
  static Losae roomSearch(Sought sought, Situation now) {
    Map<Optional<Integer>, List<Waypoint>> byRoom = new LinkedHashMap<>();
    for (Waypoint area : waypoints(sought, now)) {
      byRoom
          .computeIfAbsent(
              Optional.ofNullable(area.things().getFirst().roomId()), _ -> new ArrayList<>())
          .add(area);
    }
    Map<Waypoint, List<Waypoint>> rooms = new LinkedHashMap<>();
    ToDoubleFunction<Optional<Integer>> odds =
        id ->
            id.map(now.view().rooms().all()::get)
                    .map(room -> room.affinity(sought.kind()))
                    .orElse(0.0)
                + 1e-3;
    double sum = byRoom.keySet().stream().mapToDouble(odds).sum();
    byRoom.forEach(
        (id, areas) -> {
          areas.sort(
              Comparator.comparingDouble(
                  area ->
                      -area.things().stream()
                          .mapToDouble(thing -> Waypoint.affinity(sought.kind(), thing))
                          .max()
                          .orElse(0)));
          Waypoint first = areas.getFirst();
          rooms.put(
              new Waypoint(first.stand(), first.things(), odds.applyAsDouble(id) / sum), areas);
        });
    return new Losae(
        sought,
        inOrder(List.copyOf(rooms.keySet()), now).stream()
            .flatMap(room -> rooms.getOrDefault(room, List.of()).stream())
            .toList());
  }

  @Override
  public Optional<Goal> next(Situation now) {
    for (; !round.isEmpty(); round.removeFirst()) {
      Optional<Goal> look = round.getFirst().next(sought, now);
      if (look.isPresent()) {
        return look;
      }
    }
    return Optional.empty();
  }

  @Override
  public void reached(Goal goal) {
    round.getFirst().looked(goal);
  }

  private static List<Waypoint> waypoints(Sought sought, Situation now) {
    return Waypoint.gathered(Waypoint.ofEachThing(sought.kind(), now), now);
  }

  private static List<Waypoint> hottestFirst(List<Waypoint> all, Situation now) {
    return all.stream()
        .sorted(
            Comparator.comparingDouble((Waypoint one) -> -one.score())
                .thenComparingDouble(one -> metresTo(one, now)))
        .toList();
  }

  private static List<Waypoint> inOrder(List<Waypoint> stops, Situation now) {
    double[][] between =
        Arrays.stream(now.spots().waysBetween(stops.stream().map(Waypoint::stand).toList()))
            .map(
                ways ->
                    Arrays.stream(ways).mapToDouble(way -> Math.min(1e3, way.metres())).toArray())
            .toArray(double[][]::new);
    double[] fromStart = stops.stream().mapToDouble(stop -> metresTo(stop, now)).toArray();
    double[] rewards =
        stops.stream().mapToDouble(stop -> METRES_FOR_CERTAINTY * stop.score()).toArray();
    return new WaypointOrder(fromStart, between, rewards).best().stream().map(stops::get).toList();
  }

  private static double metresTo(Waypoint stop, Situation now) {
    return Math.min(1e3, now.spots().metresTo(now.spots().spotAt(stop.stand())));
  }
}
