package org.openguide.planner.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point2;

class WaypointOrderTest {
  private static WaypointOrder problem(int stops, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point2> points =
        Stream.generate(() -> new Point2(random.nextDouble(12), random.nextDouble(12)))
            .limit(stops)
            .toList();
    Function<Point2, double[]> metres =
        from -> points.stream().mapToDouble(from::distanceTo).toArray();
    return new WaypointOrder(
        metres.apply(new Point2(0, 0)),
        points.stream().map(metres).toArray(double[][]::new),
        random.doubles(stops, 0, 20).toArray());
  }

  private static double leastOfAllOrders(WaypointOrder problem, List<Integer> order, int fixed) {
    double least = problem.cost(order);
    for (int i = fixed; i < order.size(); i++) {
      Collections.swap(order, fixed, i);
      least = Math.min(least, leastOfAllOrders(problem, order, fixed + 1));
      Collections.swap(order, fixed, i);
    }
    return least;
  }

  @Property(seed = "1", tries = 40)
  void fewStopsGetTheBestOfAllOrders(@ForAll @IntRange(max = 6) int stops, @ForAll long seed) {
    WaypointOrder problem = problem(stops, seed);
    List<Integer> all = new ArrayList<>(IntStream.range(0, stops).boxed().toList());

    assertThat(problem.best()).containsExactlyInAnyOrderElementsOf(all);
    assertThat(problem.cost(problem.best()))
        .isCloseTo(leastOfAllOrders(problem, all, 0), within(1e-9));
  }

  @Test
  void localSearchComesNearTheBest() {
    double excessMetres = 0;
    for (int seed = 0; seed < 10; seed++) {
      WaypointOrder problem = problem(12, seed);
      assertThat(problem.byLocalSearch()).hasSize(12).doesNotHaveDuplicates();
      excessMetres += (problem.cost(problem.byLocalSearch()) - problem.cost(problem.best())) / 10;
    }

    assertThat(excessMetres).isBetween(-1e-9, 3.0);
  }
}
