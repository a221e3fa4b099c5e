package org.openguide.planner.belief;

import java.util.BitSet;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.planner.strategy.Goal;

/**
 * What the trips between some stops cost. A find is worth less with every step before it, and each
 * step has a price too. The robot counts as the stop after the last.
 */
final class Trips {
  /** What a find loses with each step before it: at first, and once a person has waited long. */
  private static final double CALM_LOSS = 0.0012;

  private static final double URGENT_LOSS = 0.006;
  private static final double URGENT_FROM_LOOKS = 450;

  /** To be worth taking, a step must buy this share of what one buys on a tour of all the stops. */
  private static final double PRICE_SHARE = 0.3;

  /** Counted against a first stop that lies off the tour that was being followed. */
  private static final double RELUCTANCE_STEPS = 4;

  private final List<Stop> stops;
  private final double[][] steps;
  private final double[][] discounts;
  private final double price;
  private final double lossPerStep;

  /**
   * Prices the trips.
   *
   * @param earlier the tour that was being followed
   * @param looksWaited by a person. The longer, the more the likeliest places come first
   */
  Trips(List<Stop> stops, Pose2 robot, List<Goal> earlier, int looksWaited) {
    this.stops = stops;
    double urgency = Math.pow(Math.min(1, looksWaited / URGENT_FROM_LOOKS), 4);
    lossPerStep = CALM_LOSS + (URGENT_LOSS - CALM_LOSS) * urgency;
    int count = stops.size();
    steps = new double[count + 1][count];
    discounts = new double[count + 1][count];

    for (int to = 0; to < count; to++) {
      Stop stop = stops.get(to);
      Point2 point = stop.goal().position();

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
      }

      if (earlier.stream().limit(3).noneMatch(goal -> goal.position().distanceTo(point) < 2)) {
        steps[count][to] += RELUCTANCE_STEPS;
      }
      for (int from = 0; from <= count; from++) {
        discounts[from][to] = discountAfter(steps[from][to]);
      }
    }
    price = PRICE_SHARE * stops.stream().mapToDouble(Stop::gain).sum() / stepsByNearest();
  }

  /** Returns the length of the tour that always goes on to the nearest stop. */
  private double stepsByNearest() {
    BitSet taken = new BitSet();
    double sum = 0;
    for (int from = stops.size(); taken.cardinality() < stops.size(); ) {
      int next = taken.nextClearBit(0);
      for (int to = next; to < stops.size(); to = taken.nextClearBit(to + 1)) {
        next = steps[from][to] < steps[from][next] ? to : next;
      }
      sum += steps[from][next];
      taken.set(next);
      from = next;
    }
    return sum;
  }

  double discountAfter(double stepCount) {
    return Math.exp(-stepCount * lossPerStep);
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
