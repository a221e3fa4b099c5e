package org.openguide.planner.guiding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.Vibration;

/** Plans in an empty room of 8 by 5 m, from (1.5, 2.5) to (7, 2.5). */
class LeaderTest {
  private static final Pose2 START = new Pose2(1.5, 2.5, 0);
  private static final Destination GOAL = Destination.near(new Point2(7, 2.5), 0.3);
  private static final Grid GRID = new Grid(0.05, -2, -2, 164, 104);

  private static Sight room(KeepOutZone... zones) {
    byte[] cells = new byte[GRID.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      boolean inside =
          Math.abs(GRID.centreX(cell) - 4) < 4 && Math.abs(GRID.centreY(cell) - 2.5) < 2.5;
      cells[cell] = (byte) (inside ? FloorPlan.EXPLORED | FloorPlan.FLOOR : 0);
    }
    return new Sight(
        new FloorPlan(GRID, cells),
        new Solids(GRID, new int[GRID.size()]),
        START,
        new ViewField(0.88, 0.7, 1),
        _ -> List.of(),
        List.of(zones));
  }

  private static KeepOutZone box(String name, double x0, double y0, double x1, double y1) {
    return new KeepOutZone(
        name,
        List.of(new Point2(x0, y0), new Point2(x1, y0), new Point2(x1, y1), new Point2(x0, y1)));
  }

  private static Walk plan(Sight sight) {
    return plan(sight, START);
  }

  private static Walk plan(Sight sight, Pose2 start) {
    var room = new Elbowroom(sight, Set.of(), start.position(), start);
    return new Wayfinder(GOAL).plan(room, start, Body.personBehind(start).position(), false);
  }

  private static double leastRoom(Stream<Pose2> poses, KeepOutZone zone) {
    return poses.map(Pose2::position).mapToDouble(zone::distanceTo).min().orElseThrow();
  }

  @Property(seed = "1", tries = 25)
  void robotAndPersonGoRoundAZoneOfAnyShape(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var zone =
        new KeepOutZone(
            "rug",
            Stream.generate(() -> new Point2(random.nextDouble(2.8, 5.5), random.nextDouble(0, 4)))
                .limit(random.nextInt(3, 7))
                .toList());

    List<Pose2> poses = plan(room(zone)).poses();

    assertThat(poses.getLast().x()).isGreaterThan(6.6);
    assertThat(leastRoom(poses.stream(), zone)).isGreaterThan(Body.PERSON_RADIUS_METRES);
    assertThat(leastRoom(poses.stream().map(Body::personBehind), zone))
        .isGreaterThan(Body.PERSON_RADIUS_METRES + 0.02);
  }

  @Property(seed = "1", tries = 10)
  void thePersonIsLedThroughTheMiddleOfAGapWithThreeCentimetresEachSide(
      @ForAll @DoubleRange(min = 1, max = 4) double middle) {
    KeepOutZone right = box("right", 4, -1, 4.3, middle - 0.28);
    KeepOutZone left = box("left", 4, middle + 0.28, 4.3, 6);

    List<Pose2> poses = plan(room(right, left)).poses();

    for (KeepOutZone side : List.of(right, left)) {
      assertThat(leastRoom(poses.stream().map(Body::personBehind), side)).isGreaterThan(0.27);
    }
  }

  @Test
  void aCornerThatOnlyAPersonAloneCanTakeIsPassedByLettingGo() {
    KeepOutZone[] walls = {
      box("right", 2.5, -1, 5, 2.21), box("left", 2.5, 2.79, 4, 6), box("end", 4.95, 2, 5.1, 3.6)
    };
    assertThat(plan(room(walls)).poses().getLast().x()).as("short of the trap").isLessThan(2.5);

    Walk walk = plan(room(walls), new Pose2(3.3, 2.5, 0));
    assertThat(walk.arrives()).isFalse();

    Pose2 stopped = walk.poses().getLast();
    Pose2 person = Body.personBehind(stopped);
    Sight there = walledIn(stopped, walls);
    Pose2 parked = Pickup.choose(there, new Newcomers(), person, GOAL).orElseThrow();

    assertThat(plan(room(walls), parked).arrives()).isTrue();
    Point2 handle = Body.personBehind(parked).position();
    for (double along = 0; along < person.position().distanceTo(handle); along += 0.01) {
      Point2 step = person.position().moved(person.position().bearingTo(handle), along);
      assertThat(walls)
          .allMatch(wall -> wall.distanceTo(step) > Body.PERSON_RADIUS_METRES, "clear of " + step);
    }
  }

  /** The robot's own routes go by the floor plan, so the zones are drawn into it. */
  private static Sight walledIn(Pose2 robot, KeepOutZone... walls) {
    Sight open = room(walls);
    List<Point2> inside =
        IntStream.range(0, GRID.size())
            .mapToObj(GRID::centre)
            .filter(point -> Stream.of(walls).anyMatch(wall -> wall.distanceTo(point) <= 0))
            .toList();
    return new Sight(
        Sight.blocked(open.floor(), inside),
        open.solids(),
        robot,
        open.camera(),
        open.surfaces(),
        open.zones());
  }

  @Test
  void theZoneThatBarsTheWayIsNamed() {
    KeepOutZone rug = box("rug", 2.5, 0, 3, 1);
    KeepOutZone stairs = box("stairs", 4, -1, 4.01, 6);

    assertThat(plan(room(rug, stairs))).isNull();
    assertThat(KeepOuts.barring(room(rug, stairs), START.position(), GOAL)).contains(stairs);
    assertThat(KeepOuts.barring(room(rug), START.position(), GOAL)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"BRIEF,'(Left|Right)\\.'", "NORMAL,'Turning (slightly )?(left|right)\\.'"})
  void turnsAreToldAtMostOnceInFiveSeconds(Preferences.Detail detail, String wording) {
    Sight sight = room(box("a", 3, -1, 3.2, 3), box("b", 5.2, 2, 5.4, 6));
    Walk walk = plan(sight);
    List<Speech> said = new ArrayList<>();
    var announcer = new Announcer(detail, said::add);
    List<Integer> toldAt = new ArrayList<>();
    for (int i = 0; i < walk.poses().size() && !walk.isOver(); i++) {
      walk.advance(walk.poses().get(i), true);

      said.clear();
      announcer.update(walk, sight.floor(), i * 200_000_000L);
      if (said.stream().anyMatch(speech -> speech.text().matches(wording))) {
        assertThat(said.getFirst().vibration())
            .isEqualTo(said.getFirst().text().contains("eft") ? Vibration.LEFT : Vibration.RIGHT);
        assertThat(i - (toldAt.isEmpty() ? -25 : toldAt.getLast())).isGreaterThanOrEqualTo(25);
        toldAt.add(i);
      }
    }
    assertThat(toldAt).hasSizeGreaterThan(1);
  }
}
