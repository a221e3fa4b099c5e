package org.openguide.planner.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;

class RoutesTest {
  private static final Grid GRID = new Grid(0.05, -40, -30, 100, 80);
  private static final Point2 START = new Point2(-1.4, -0.9);

  private static FloorPlan floor(Predicate<Point2> blocked) {
    byte[] cells = new byte[GRID.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      int column = cell % GRID.width();
      int row = cell / GRID.width();
      if (GRID.contains(column - 2, row - 2) && GRID.contains(column + 2, row + 2)) {
        cells[cell] =
            (byte)
                (FloorPlan.EXPLORED
                    | (blocked.test(GRID.centre(cell)) ? FloorPlan.OBSTACLE : FloorPlan.FLOOR));
      }
    }
    return new FloorPlan(GRID, cells);
  }

  private static FloorPlan cluttered(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Point2> posts =
        Stream.generate(() -> new Point2(random.nextDouble(-0.7, 2), random.nextDouble(-1.5, 2.5)))
            .limit(7)
            .toList();
    return floor(point -> posts.stream().anyMatch(post -> post.distanceTo(point) < 0.15));
  }

  private static FloorPlan wallWithDoor(double widthMetres) {
    return floor(point -> Math.abs(point.x()) < 0.05 && Math.abs(point.y() - 1) > widthMetres / 2);
  }

  private static double trueClearance(FloorPlan floor, Point2 point) {
    return IntStream.range(0, GRID.size())
        .filter(cell -> floor.has(cell, FloorPlan.OBSTACLE))
        .mapToDouble(cell -> GRID.centre(cell).distanceTo(point))
        .min()
        .orElse(9);
  }

  @Property(seed = "1", tries = 40)
  void clearanceIsExact(@ForAll long seed) {
    FloorPlan floor = cluttered(seed);
    Terrain terrain = new Terrain(floor, Footprint.ROBOT, START);

    new SplittableRandom(seed)
        .ints(40, 0, GRID.size())
        .forEach(
            cell ->
                assertThat(Math.min(0.5, terrain.clearanceMetres(cell)))
                    .isCloseTo(
                        Math.min(0.5, trueClearance(floor, GRID.centre(cell))), within(1e-9)));
  }

  @Property(seed = "2", tries = 30)
  void theSteppingRobotArrivesWithoutTouchingAnything(
      @ForAll long seed, @ForAll @DoubleRange(min = -3, max = 3) double yaw) {
    FloorPlan floor = cluttered(seed);
    Point2 goal = new Point2(2.6, 2);
    StepPlanner steps = new StepPlanner();
    Pose2 pose = Pose2.at(START, yaw);
    for (int i = 0; i < 60 && pose.position().distanceTo(goal) > 0.17; i++) {
      Terrain terrain = new Terrain(floor, Footprint.ROBOT, pose.position());
      pose =
          steps
              .next(terrain, pose, new Route(RoutePlanner.plan(terrain, goal).orElseThrow(), null))
              .orElseThrow()
              .from(pose);
      assertThat(trueClearance(floor, pose.position())).isGreaterThan(Body.ROBOT_RADIUS_METRES);
    }

    assertThat(pose.position().distanceTo(goal)).isLessThanOrEqualTo(0.17);
  }

  @Test
  void aDoorIsTakenNearItsMiddle() {
    List<Point2> way =
        RoutePlanner.plan(new Terrain(wallWithDoor(0.9), Footprint.ROBOT, START), new Point2(2, -1))
            .orElseThrow();

    int after =
        IntStream.range(0, way.size()).filter(i -> way.get(i).x() > 0).findFirst().orElseThrow();
    Point2 from = way.get(after - 1);
    Point2 to = way.get(after);
    assertThat(from.y() - from.x() * (to.y() - from.y()) / (to.x() - from.x()))
        .isCloseTo(1, within(0.15));
  }

  @Test
  void aGapNarrowerThanTheRobotIsNoWay() {
    Terrain terrain = new Terrain(wallWithDoor(0.3), Footprint.ROBOT, START);

    assertThat(RoutePlanner.plan(terrain, new Point2(2, -1))).isEmpty();
    assertThat(new Spots(terrain).spotAt(new Point2(2, -1))).isEqualTo(-1);
  }

  @Test
  void norIsItForARobotThatSqueezes() {
    Terrain terrain = Terrain.withNarrows(wallWithDoor(0.3), START);

    assertThat(RoutePlanner.plan(terrain, new Point2(2, -1))).isEmpty();
  }

  @Property(seed = "3", tries = 12)
  void aTightGapIsTakenWhereItIsTheOnlyWay(@ForAll @DoubleRange(min = -3, max = 3) double yaw) {
    FloorPlan floor = wallWithDoor(0.4);
    Point2 goal = new Point2(1.5, 1);
    assertThat(RoutePlanner.plan(new Terrain(floor, Footprint.ROBOT, START), goal)).isEmpty();

    StepPlanner steps = new StepPlanner();
    Pose2 pose = Pose2.at(START, yaw);
    for (int i = 0; i < 60 && pose.position().distanceTo(goal) > 0.17; i++) {
      Terrain terrain = Terrain.withNarrows(floor, pose.position());
      Route route = new Route(RoutePlanner.plan(terrain, goal).orElseThrow(), null);
      pose = steps.next(terrain, pose, route).orElseThrow().from(pose);
      assertThat(trueClearance(floor, pose.position())).isGreaterThan(Body.ROBOT_RADIUS_METRES);
    }

    assertThat(pose.position().distanceTo(goal)).isLessThanOrEqualTo(0.17);
  }

  @Test
  void aTightGapIsNoShortCut() {
    FloorPlan floor =
        floor(
            point ->
                Math.abs(point.x()) < 0.5 && Math.abs(point.y() + 0.9) > 0.2 && point.y() < 1.2);
    Terrain terrain = Terrain.withNarrows(floor, START);
    Spots spots = new Spots(terrain);
    Point2 goal = new Point2(1.4, -0.9);

    assertThat(terrain.needsSqueeze(new Point2(0, -0.89))).isTrue();
    assertThat(new Route(RoutePlanner.plan(terrain, goal).orElseThrow(), null).lengthMetres())
        .isGreaterThan(5);
    assertThat(spots.metresTo(spots.spotAt(goal))).isGreaterThan(5);
  }

  @Test
  void spotsPriceTheWayRoundAWall() {
    Terrain terrain = new Terrain(wallWithDoor(0.9), Footprint.ROBOT, START);
    Spots spots = new Spots(terrain);
    Point2 goal = new Point2(0.6, -1);

    double routeMetres =
        new Route(RoutePlanner.plan(terrain, goal).orElseThrow(), null).lengthMetres();
    assertThat(spots.metresTo(spots.spotAt(goal)))
        .isCloseTo(routeMetres, within(0.15 * routeMetres))
        .isGreaterThan(3.5);
  }

  @Test
  void aTourBeginsAtTheShortEndEvenIfAnotherStopIsNearer() {
    double[] alongALine = {1, -1.5, 5, 9};
    Spots.Way[][] ways = new Spots.Way[4][4];
    for (int i = 0; i < 16; i++) {
      ways[i / 4][i % 4] = new Spots.Way(Math.abs(alongALine[i / 4] - alongALine[i % 4]), 0, 0);
    }

    assertThat(Tours.firstStop(Arrays.stream(alongALine).map(Math::abs).toArray(), ways))
        .isEqualTo(1);
  }

  @Property(seed = "5", tries = 20)
  void theCoarseWayIsAboutAsLongAsTheRoute(@ForAll long seed) {
    Terrain terrain = new Terrain(cluttered(seed), Footprint.ROBOT, START);
    Point2 goal = new Point2(2.6, 2);
    double route = new Route(RoutePlanner.plan(terrain, goal).orElseThrow(), null).lengthMetres();

    assertThat(new Spots(terrain).waysTo(goal).from(START).metres())
        .isBetween(START.distanceTo(goal) - 0.4, 1.1 * route + 0.3);
  }
}
