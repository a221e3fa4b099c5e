package org.openguide.planner.belief;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.planner.strategy.Goal;

/**
 * What the trips between some stops cost. A find is worth less with every step before it, and each
 * step has a price too. The robot counts as the stop after the last.
 */
final class Trips {
  private static final double DISCOUNT_PER_STEP = 0.998;

  /** The chance of a find that a step must buy to be worth taking. */
  private static final double PRICE_PER_STEP = 0.0007;

  /**
   * When little is left to gain the price falls, to such a share of what a step buys on average.
   */
  private static final double PRICE_SHARE = 0.5;

  /** Counted against a first stop that lies off the tour that was being followed. */
  private static final double RELUCTANCE_STEPS = 4;

  private final List<Stop> stops;
  private final double[][] steps;
  private final double[][] discounts;
  private final double price;

  /**
   * Prices the trips.
   *
   * @param earlier the tour that was being followed
   */
  Trips(List<Stop> stops, Pose2 robot, List<Goal> earlier) {
    this.stops = stops;
    int count = stops.size();
    steps = new double[count + 1][count];
    discounts = new double[count + 1][count];
    double nearestSteps = 0;
    for (int to = 0; to < count; to++) {
      Stop stop = stops.get(to);
      Point2 point = stop.goal().position();
      double least = Double.POSITIVE_INFINITY;
      for (int from = 0; from <= count; from++) {
        Pose2 pose =
            from == count
                ? robot
                : Pose2.at(stops.get(from).goal().position(), stops.get(from).goal().faceRadians());
        steps[from][to] =
            Math.min(
                1e4,
                Effort.steps(
                    pose.yawRadians(),
                    stop.ways().from(pose.position()),
                    stop.goal().faceRadians()));
        least = from == to ? least : Math.min(least, steps[from][to]);
      }
      nearestSteps += least;
      if (earlier.stream().limit(3).noneMatch(goal -> goal.position().distanceTo(point) < 2)) {
        steps[count][to] += RELUCTANCE_STEPS;
      }
      for (int from = 0; from <= count; from++) {
        discounts[from][to] = discount(steps[from][to]);
      }
    }
    price =
        Math.min(
            PRICE_PER_STEP,
            PRICE_SHARE * stops.stream().mapToDouble(Stop::gain).sum() / (2 * nearestSteps));
  }

  static double discount(double steps) {
    return Math.exp(steps * Math.log(DISCOUNT_PER_STEP));
  }

  List<Stop> stops() {
    return stops;
  }

  int robot() {
    return stops.size();
  }

  double steps(int from, int to) {
    return steps[from][to];
  }

  double discount(int from, int to) {
    return discounts[from][to];
  }

  double price(double stepCount) {
    return price * stepCount;
  }

  /** Returns the value at one stop of going on to another that has a given value. */
  double onward(int from, int to, double value) {
    return discounts[from][to] * value - price * steps[from][to];
  }

  /** Returns the value of standing at each stop of a tour, about to look. */
  double[] values(int[] order) {
    double[] values = new double[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      double rest = i == order.length - 1 ? 0 : onward(order[i], order[i + 1], values[i + 1]);
      values[i] = stops.get(order[i]).gain() + Math.max(0, rest);
    }
    return values;
  }

  double value(int[] order) {
    return onward(robot(), order[0], values(order)[0]);
  }
}
