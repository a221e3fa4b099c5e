package org.openguide.planner.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.ValueLayers;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;

/** What the frontier-seeking methods share: valuing frontiers, and not dithering between them. */
final class FrontierChoice {
  private static final double SAME_FRONTIER_METRES = 0.75;
  private static final double VALUE_RADIUS_METRES = 0.5;
  private static final int LOOKS_BETWEEN_CHOICES = 4;

  /** A frontier's value may wobble this much before it counts as fallen. */
  private static final double VALUE_SLACK = 0.01;

  private final List<Point2> spent = new ArrayList<>();
  private @Nullable Point2 current;
  private double currentValue;
  private int chosenAtLook;

  /** Returns the open frontiers, without those that outlived a look from close by. */
  List<Goal> open(Situation now) {
    return now.frontierGoals().stream()
        .filter(goal -> spent.stream().noneMatch(point -> point.distanceTo(goal.subject()) < 0.4))
        .toList();
  }

  /** Returns the frontier of the highest value, but keeps the last one until its value falls. */
  Optional<Goal> best(List<Goal> open, Situation now, ToDoubleFunction<Goal> value) {
    Point2 last = current;
    Optional<Goal> choice =
        open.stream()
            .filter(goal -> last != null && goal.subject().distanceTo(last) < SAME_FRONTIER_METRES)
            .filter(goal -> value.applyAsDouble(goal) > currentValue - VALUE_SLACK)
            .findFirst()
            // Equal values are common where nothing was detected, and then the nearer wins.
            .or(
                () ->
                    open.stream()
                        .max(
                            Comparator.comparingDouble(
                                goal -> value.applyAsDouble(goal) - 1e-4 * now.metresTo(goal))));
    choice.ifPresent(goal -> currentValue = value.applyAsDouble(goal));
    current = choice.map(Goal::subject).orElse(null);
    chosenAtLook = now.view().looks();
    return choice;
  }

  boolean keeps(Goal goal, Situation now) {
    return now.view().looks() < chosenAtLook + LOOKS_BETWEEN_CHOICES && stillExists(goal, now);
  }

  static boolean stillExists(Goal goal, Situation now) {
    return now.view().frontiers().stream()
        .anyMatch(
            frontier ->
                !frontier.isPocket()
                    && frontier.middle().distanceTo(goal.subject()) < SAME_FRONTIER_METRES);
  }

  void reached(Goal goal) {
    spent.add(goal.subject());
  }

  /** Returns the median of a layer over the seen cells round a frontier, as VLFM does. */
  static double valueAt(Goal goal, ValueLayers values, int layer) {
    Grid grid = values.grid();
    int reach = (int) (VALUE_RADIUS_METRES / grid.cellMetres());
    int[] seen = new int[(2 * reach + 1) * (2 * reach + 1)];
    int count = 0;
    int middleColumn = grid.column(goal.subject().x());
    int middleRow = grid.row(goal.subject().y());
    for (int row = -reach; row <= reach; row++) {
      for (int column = -reach; column <= reach; column++) {
        int cell = (middleRow + row) * grid.width() + middleColumn + column;
        if (row * row + column * column <= reach * reach
            && grid.contains(middleColumn + column, middleRow + row)
            && values.updates()[cell] > 0) {
          seen[count++] = values.layers().get(layer)[cell];
        }
      }
    }
    Arrays.sort(seen, 0, count);
    return count == 0 ? 0 : seen[count / 2] / (double) Character.MAX_VALUE;
  }

  static double meanValueAt(Goal goal, Situation now) {
    return now.sought().stream()
        .mapToDouble(sought -> valueAt(goal, now.view().values(), sought.layer()))
        .average()
        .orElse(0);
  }
}
