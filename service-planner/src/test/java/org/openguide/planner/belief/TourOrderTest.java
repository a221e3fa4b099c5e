package org.openguide.planner.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.route.Spots;
import org.openguide.planner.route.Terrain;
import org.openguide.planner.strategy.Goal;

class TourOrderTest {
  private static final Pose2 ROBOT = new Pose2(6, 2, 0);
  private static final Spots OPEN_FLOOR = openFloor();

  private static Spots openFloor() {
    Grid grid = new Grid(0.05, 0, 0, 240, 80);
    byte[] cells = new byte[grid.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      int column = cell % grid.width();
      int row = cell / grid.width();
      if (grid.contains(column - 2, row - 2) && grid.contains(column + 2, row + 2)) {
        cells[cell] = FloorPlan.EXPLORED | FloorPlan.FLOOR;
      }
    }
    return new Spots(new Terrain(new FloorPlan(grid, cells), Footprint.ROBOT, ROBOT.position()));
  }

  private static Stop stop(double x, double y, double faceRadians, double gain) {
    Point2 at = new Point2(x, y);
    Goal goal = new Goal(at, faceRadians, at.moved(faceRadians, 1), Goal.Purpose.INSPECT);
    return new Stop(
        goal, new double[] {gain}, gain, new int[0], new float[0], OPEN_FLOOR.waysTo(at));
  }

  private static double bestOfAllOrders(Trips trips, List<Integer> begun) {
    double best =
        begun.isEmpty()
            ? Double.NEGATIVE_INFINITY
            : trips.value(begun.stream().mapToInt(Integer::intValue).toArray());
    for (int next = 0; next < trips.stops().size(); next++) {
      if (!begun.contains(next)) {
        best =
            Math.max(
                best,
                bestOfAllOrders(trips, Stream.concat(begun.stream(), Stream.of(next)).toList()));
      }
    }
    return best;
  }

  @Property(seed = "1", tries = 40)
  void aShortTourIsNearlyTheBestOfAllOrders(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Stop> stops =
        Stream.generate(
                () ->
                    stop(
                        random.nextDouble(1, 11),
                        random.nextDouble(0.5, 3.5),
                        random.nextDouble(-3, 3),
                        random.nextDouble(0.01, 0.1)))
            .limit(6)
            .toList();
    Trips trips = new Trips(stops, ROBOT, List.of(), 0);
    int[] order = TourOrder.best(trips, List.of());
    double allGains = stops.stream().mapToDouble(Stop::gain).sum();

    assertThat(order).doesNotHaveDuplicates();
    assertThat(trips.value(order))
        .isGreaterThan(bestOfAllOrders(trips, List.of()) - 0.1 * allGains);
  }

  @Test
  void whatLiesJustBehindIsSeenBeforeTheLongWayAhead() {
    List<Stop> stops =
        List.of(
            stop(5, 2, Math.PI, 0.06),
            stop(7.5, 2, 0, 0.05),
            stop(9, 2, 0, 0.05),
            stop(11, 2, 0, 0.05));
    Trips trips = new Trips(stops, ROBOT, List.of(), 0);

    assertThat(TourOrder.greedy(trips)).startsWith(1);
    assertThat(TourOrder.best(trips, List.of())).containsExactly(0, 1, 2, 3);
  }

  @Test
  void aFarLookThatIsWorthLittleIsLeftOut() {
    List<Stop> stops = List.of(stop(1, 2, Math.PI, 0.001), stop(7, 2, 0, 0.2), stop(8, 2, 0, 0.2));

    assertThat(TourOrder.best(new Trips(stops, ROBOT, List.of(), 0), List.of()))
        .containsExactly(1, 2);
  }
}
