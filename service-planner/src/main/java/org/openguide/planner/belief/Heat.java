package org.openguide.planner.belief;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.planner.strategy.Sought;

/** Sums a belief over squares of floor, for people to look at. */
final class Heat {
  private static final double SQUARE_METRES = 0.75;
  private static final int MOST_SPOTS = 120;

  private Heat() {}

  static List<Whereabouts> of(List<Stake> stakes, List<Sought> sought) {
    return IntStream.range(0, sought.size())
        .mapToObj(
            t ->
                new Whereabouts(
                    sought.get(t).target().label(),
                    spots(stakes.stream().filter(stake -> stake.target() == t).toList())))
        .toList();
  }

  private static List<Whereabouts.Spot> spots(List<Stake> stakes) {
    double total = Math.max(1, stakes.stream().mapToDouble(Stake::share).sum());
    Map<Point2, Double> chances = new LinkedHashMap<>();
    for (Stake stake : stakes) {
      chances.merge(
          new Point2(middle(stake.position().x()), middle(stake.position().y())),
          stake.share() / total,
          Double::sum);
    }
    return chances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_SPOTS)
        .map(square -> new Whereabouts.Spot(square.getKey(), square.getValue()))
        .toList();
  }

  private static double middle(double metres) {
    return (Math.floor(metres / SQUARE_METRES) + 0.5) * SQUARE_METRES;
  }
}
