package org.openguide.planner.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The order of visits that minimises LOSAE's equation 3: the length of the walk, less each stop's
 * reward divided by its place in the order.
 */
final class WaypointOrder {
  static final int MOST_SOLVED_EXACTLY = 16;

  private final double[] fromStart;
  private final double[][] between;
  private final double[] rewards;

  WaypointOrder(double[] fromStart, double[][] between, double[] rewards) {
    this.fromStart = fromStart;
    this.between = between;
    this.rewards = rewards;
  }

  List<Integer> best() {
    return rewards.length <= MOST_SOLVED_EXACTLY ? overSubsets() : byLocalSearch();
  }

  double cost(List<Integer> order) {
    double cost = 0;
    for (int i = 0; i < order.size(); i++) {
      cost += step(i == 0 ? -1 : order.get(i - 1), order.get(i), i + 1);
    }
    return cost;
  }

  private double step(int from, int to, int place) {
    return (from < 0 ? fromStart[to] : between[from][to]) - rewards[to] / place;
  }

  /**
   * A stop's place is the size of the set so far, so the set and its last stop are a whole state.
   */
  private List<Integer> overSubsets() {
    int count = rewards.length;
    double[] least = new double[count * (1 << count)];
    byte[] before = new byte[least.length];
    for (int set = 1; set < 1 << count; set++) {
      for (int lasts = set; lasts != 0; lasts &= lasts - 1) {
        int last = Integer.numberOfTrailingZeros(lasts);
        int rest = set & ~(1 << last);
        least[set * count + last] = rest == 0 ? step(-1, last, 1) : Double.POSITIVE_INFINITY;
        for (int others = rest; others != 0; others &= others - 1) {
          int other = Integer.numberOfTrailingZeros(others);
          double cost = least[rest * count + other] + step(other, last, Integer.bitCount(set));
          if (cost <= least[set * count + last]) {
            least[set * count + last] = cost;
            before[set * count + last] = (byte) other;
          }
        }
      }
    }
    int all = (1 << count) - 1;
    int last =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(end -> least[all * count + end]))
            .orElse(0);
    List<Integer> order = new ArrayList<>();
    for (int set = all; set != 0; ) {
      order.addFirst(last);
      int earlier = before[set * count + last];
      set &= ~(1 << last);
      last = earlier;
    }
    return order;
  }

  /** From the greedy order, reverses stretches and moves single stops for as long as that helps. */
  List<Integer> byLocalSearch() {
    List<Integer> order = new ArrayList<>();
    Set<Integer> left = new TreeSet<>(IntStream.range(0, rewards.length).boxed().toList());
    while (!left.isEmpty()) {
      int from = order.isEmpty() ? -1 : order.getLast();
      order.add(
          Collections.min(
              left, Comparator.comparingDouble(to -> step(from, to, order.size() + 1))));
      left.remove(order.getLast());
    }
    double least = cost(order);
    for (double before = Double.POSITIVE_INFINITY; least < before - 1e-9; ) {
      before = least;
      for (int end = 2; end <= order.size(); end++) {
        for (int start = 0; start < end - 1; start++) {
          for (int shift = -1; shift <= 1; shift++) {
            change(order.subList(start, end), shift);
            double cost = cost(order);
            if (cost < least - 1e-9) {
              least = cost;
            } else {
              change(order.subList(start, end), -shift);
            }
          }
        }
      }
    }
    return order;
  }

  private static void change(List<Integer> stretch, int shift) {
    if (shift == 0) {
      Collections.reverse(stretch);
    } else {
      Collections.rotate(stretch, shift);
    }
  }
}
