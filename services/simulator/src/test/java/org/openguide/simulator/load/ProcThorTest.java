package org.openguide.simulator.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Room;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.truth.Obstacles;
import org.openguide.simulator.truth.ReachableFloor;

class ProcThorTest {
  private static Collection<Home> homes;

  @BeforeAll
  static void readThirtyHouses() {
    Path file = Path.of(System.getProperty("openguide.testData", ""), "homes/procthor-90.jsonl.gz");
    assumeTrue(Files.exists(file), "the ProcTHOR houses are absent: " + file);
    homes =
        Homes.read(
                file.toString(), IntStream.range(0, 30).boxed().collect(Collectors.toSet()), null)
            .values();
  }

  @Test
  void doorsAndPassagesJoinTheRoomsAndWallsEncloseThem() {
    for (Home home : homes) {
      List<Thing> doors = home.thingsCalled("door");
      Home bare =
          new Home(
              home.name(), home.ceilingMetres(), home.rooms(), home.walls(), doors, home.start());
      ReachableFloor floor = ReachableFloor.ofRobot(bare);
      assertThat(doors).hasSize(1);
      for (Room room : home.rooms()) {
        var outline = room.outline();
        assertThat(
                floor
                    .cells()
                    .mapToObj(floor.grid()::centre)
                    .anyMatch(p -> outline.contains(p.x(), p.y())))
            .as(home.name())
            .isTrue();
      }
      Obstacles shell = new Obstacles(bare, 1);
      for (int degrees = 0; degrees < 360; degrees++) {
        Point2 start = home.start().position();
        assertThat(shell.blocks(start, start.moved(Math.toRadians(degrees), 100), 0.01)).isTrue();
      }
    }
  }

  @Test
  void startsAreFree() {
    assertThat(homes)
        .noneMatch(
            home ->
                new Obstacles(home, Body.ROBOT_HEIGHT_METRES)
                    .touches(home.start().position(), 0.18));
  }

  @ParameterizedTest
  @ValueSource(strings = {"counter", "bed", "couch", "toilet", "tv stand", "shelf", "dining table"})
  void thingsRestOnAPartOfTheirCarrier(String label) {
    List<Boolean> supported = new ArrayList<>();
    for (Home home : homes) {
      for (Thing carrier : home.thingsCalled(label)) {
        home.things().stream()
            .filter(thing -> thing.carrierId() == carrier.id())
            .forEach(
                thing ->
                    supported.add(
                        carrier.parts().stream().anyMatch(part -> supports(part, thing.bounds()))));
      }
    }
    assertThat(supported).hasSizeGreaterThan(10).containsOnly(true);
  }

  /** The generator leaves some things 5 cm above their surface. */
  private static boolean supports(Box part, Box thing) {
    return part.distanceTo(thing.x(), thing.y()) < 0.02
        && Math.abs(thing.bottom() - part.top() - 0.03) < 0.06;
  }
}
