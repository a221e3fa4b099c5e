package org.openguide.planner.belief;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.planner.strategy.Goal;

/** Orders the stops by local search, as if no look found anything. It is POUCT's rollout policy. */
final class TourOrder {
  private static final int MAX_MOVES = 80;

  /** Of two runs that swap, one has at most so many stops. */
  private static final int SHORT_RUN = 3;

  private static final double LEAST_GAIN = 1e-6;

  /** A run of stops: its value to one who stands at its first, and the discount up to its last. */
  private record Run(int first, int last, double value, double discount) {}

  private final Trips trips;
  private int[] order;

  /**
   * By first and last index in the order. Where the first is the greater, the run goes backwards.
   */
  private Run[][] runs = new Run[0][];

  private TourOrder(Trips trips, int[] order) {
    this.trips = trips;
    this.order = order;
  }

  /** Returns the better of the tours that grow from the earlier one and from a greedy one. */
  static int[] best(Trips trips, List<Goal> earlier) {
    int[] fresh = new TourOrder(trips, greedy(trips)).improved();
    if (earlier.isEmpty()) {
      return fresh;
    }
    int[] kept = new TourOrder(trips, following(earlier, trips.stops())).improved();
    return trips.value(fresh) > trips.value(kept) ? fresh : kept;
  }

  /** Takes the look with the most gain for its steps, again and again. */
  static int[] greedy(Trips trips) {
    int[] order = IntStream.range(0, trips.robot()).toArray();
    for (int i = 0; i < order.length; i++) {
      int from = i == 0 ? trips.robot() : order[i - 1];
      int best = i;
      for (int j = i; j < order.length; j++) {
        best = merit(trips, from, order[j]) > merit(trips, from, order[best]) ? j : best;
      }
      int chosen = order[best];
      order[best] = order[i];
      order[i] = chosen;
    }
    return order;
  }

  private static double merit(Trips trips, int from, int to) {
    return trips.stops().get(to).gain() / trips.steps(from, to);
  }

  private static int[] following(List<Goal> earlier, List<Stop> stops) {
    int[] ranks = new int[stops.size()];
    for (int stop = 0; stop < ranks.length; stop++) {
      Point2 point = stops.get(stop).goal().position();
      for (int i = 0; i < earlier.size(); i++) {
        if (earlier.get(i).position().distanceTo(point)
            < earlier.get(ranks[stop]).position().distanceTo(point)) {
          ranks[stop] = i;
        }
      }
    }
    return IntStream.range(0, ranks.length)
        .boxed()
        .sorted(Comparator.comparingInt(stop -> ranks[stop]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Every stop is ordered first, since a far room pays only as a whole. Then runs are dropped. */
  private int[] improved() {
    int moves = 0;
    while (moves < MAX_MOVES && (reorder() || dropRun())) {
      moves++;
    }
    return order;
  }

  /** Makes the best move of those that reverse a run, or swap two that follow each other. */
  private boolean reorder() {
    measureRuns();
    int count = order.length;
    double best = before(0, runs[0][count - 1], null, count) + LEAST_GAIN;
    int[] move = null;
    for (int i = 0; i < count - 1; i++) {
      for (int k = i + 1; k < count; k++) {
        double reversed = before(i, runs[k][i], null, k + 1);
        if (reversed > best) {
          best = reversed;
          move = new int[] {i, k, i, -1, -1};
        }
        for (int j = i;
            j < k;
            j = j == i + SHORT_RUN - 1 ? Math.max(j + 1, k - SHORT_RUN) : j + 1) {
          double plain = before(i, runs[j + 1][k], runs[i][j], k + 1);
          double firstBack = before(i, runs[k][j + 1], runs[i][j], k + 1);
          double secondBack = before(i, runs[j + 1][k], runs[j][i], k + 1);
          double most = Math.max(plain, Math.max(firstBack, secondBack));
          if (most > best) {
            best = most;
            move =
                most == plain
                    ? new int[] {i, j + 1, k, i, j}
                    : most == firstBack
                        ? new int[] {i, k, j + 1, i, j}
                        : new int[] {i, j + 1, k, j, i};
          }
        }
      }
    }
    if (move == null) {
      return false;
    }
    int[] next = order.clone();
    int at = copy(move[1], move[2], next, move[0]);
    if (move[3] >= 0) {
      copy(move[3], move[4], next, at);
    }
    order = next;
    return true;
  }

  private boolean dropRun() {
    int count = order.length;
    double best = before(0, runs[0][count - 1], null, count) + LEAST_GAIN;
    int from = -1;
    int to = -1;
    for (int i = 0; i < count; i++) {
      for (int k = i; k < count - (i == 0 ? 1 : 0); k++) {
        double value =
            k == count - 1
                ? before(0, runs[0][i - 1], null, count)
                : before(i, runs[k + 1][count - 1], null, count);
        if (value > best) {
          best = value;
          from = i;
          to = k;
        }
      }
    }
    if (from >= 0) {
      order =
          IntStream.concat(Arrays.stream(order, 0, from), Arrays.stream(order, to + 1, count))
              .toArray();
    }
    return from >= 0;
  }

  /**
   * Values the tour that keeps the stops before {@code head} and from {@code tail} round two runs.
   */
  private double before(int head, Run first, @Nullable Run second, int tail) {
    Run last = second == null ? first : second;
    double value = last.value;
    if (tail < order.length) {
      value +=
          last.discount * trips.onward(last.last, order[tail], runs[tail][order.length - 1].value);
    }
    if (second != null) {
      value = first.value + first.discount * trips.onward(first.last, second.first, value);
    }
    if (head == 0) {
      return trips.onward(trips.robot(), first.first, value);
    }
    Run start = runs[0][head - 1];
    return trips.onward(
        trips.robot(),
        start.first,
        start.value + start.discount * trips.onward(start.last, first.first, value));
  }

  private void measureRuns() {
    runs = new Run[order.length][order.length];
    for (int i = 0; i < order.length; i++) {
      runs[i][i] = new Run(order[i], order[i], trips.stops().get(order[i]).gain(), 1);
      for (int j = i + 1; j < order.length; j++) {
        runs[i][j] = extended(runs[i][j - 1], order[j]);
      }
      for (int j = i - 1; j >= 0; j--) {
        runs[i][j] = extended(runs[i][j + 1], order[j]);
      }
    }
  }

  private Run extended(Run run, int stop) {
    return new Run(
        run.first,
        stop,
        run.value + run.discount * trips.onward(run.last, stop, trips.stops().get(stop).gain()),
        run.discount * trips.discount(run.last, stop));
  }

  private int copy(int first, int last, int[] into, int start) {
    int length = Math.abs(last - first) + 1;
    for (int i = 0; i < length; i++) {
      into[start + i] = order[first + (last >= first ? i : -i)];
    }
    return start + length;
  }
}
