package org.openguide.gateway.drive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Route;

class KeepOutTest {
  private static KeepOutZone strip(Pose2 middle, double length, double width) {
    List<Point2> corners = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      corners.add(
          middle
              .advanced((corner < 2 ? length : -length) / 2)
              .turned(Math.PI / 2)
              .advanced((corner % 3 == 0 ? width : -width) / 2)
              .position());
    }
    return new KeepOutZone("stairs", corners);
  }

  @Property(seed = "1", tries = 40)
  void noRouteTakesRobotOrPersonIntoAZone(
      @ForAll boolean leading,
      @ForAll @DoubleRange(min = -3, max = 3) double bearing,
      @ForAll @DoubleRange(min = -3, max = 3) double slant,
      @ForAll @DoubleRange(min = 0.01, max = 0.4) double width,
      @ForAll @DoubleRange(min = -3, max = 3) double drift) {
    Point2 middle = new Point2(0, 0).moved(bearing, 1.25);
    var world = new Corridor(leading);
    Transform3 toMap = Transform3.of(new Pose2(drift, 1, drift));
    world.pilot.corrected(toMap);
    KeepOutZone zone = strip(Pose2.at(middle, slant).movedBy(toMap), 0.6, width);
    world.pilot.keepOut(List.of(zone));
    Point2 start = world.pose.movedBy(toMap).position();
    world.route = new Route(List.of(start, start.moved(bearing + drift, 3)), null);
    for (int step = 0; step < 160; step++) {
      // An impatient person lifts every stop.
      world.pilot.resume(world.now);
      Pose2 pose = world.run(0.1).pose.movedBy(toMap);
      assertThat(zone.distanceTo(pose.position())).isGreaterThan(Body.ROBOT_RADIUS_METRES);
      if (leading) {
        assertThat(zone.distanceTo(Body.personBehind(pose).position()))
            .isGreaterThan(Body.PERSON_RADIUS_METRES);
      }
    }
    assertThat(world.sent).anyMatch(each -> !each.isZero());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aZoneDrawnAcrossTheWayStopsItAndIsNamed(boolean leading) {
    var world = new Corridor(leading).run(4);
    world.pilot.keepOut(List.of(strip(new Pose2(2, 0, 0), 0.02, 4)));
    assertThat(world.run(14).pose.x()).isBetween(1.6, 1.81);
    assertThat(world.pilot.status().halt()).isEqualTo(Halt.KEEP_OUT);
    assertThat(world.pilot.status().stoppedBecause())
        .isEqualTo(leading ? Halt.KEEP_OUT.spoken() + " The zone is called stairs." : null);
    world.pilot.keepOut(List.of());
    world.pilot.resume(world.now);
    assertThat(world.run(4).pose.x()).isGreaterThan(2.2);
  }

  @Test
  void aTurnOnTheSpotDoesNotSwingThePersonIntoAZone() {
    var world = new Corridor(true);
    world.pilot.keepOut(List.of(strip(new Pose2(0, -1, 0), 3, 0.8)));
    world.route = Route.turnTo(1.5);
    assertThat(Body.personBehind(world.run(8).pose).y()).isBetween(-0.35, -0.1);
    assertThat(world.pilot.status().halt()).isEqualTo(Halt.KEEP_OUT);
  }

  @Test
  void itLeavesAZoneThatItsRimOverlapsButNotOneThatItStandsIn() {
    var rim = new Corridor(false);
    rim.pilot.keepOut(List.of(strip(new Pose2(-0.6, 0, 0), 1, 1)));
    assertThat(rim.run(4).pose.x()).isGreaterThan(0.3);
    var inside = new Corridor(false);
    inside.pilot.keepOut(List.of(strip(new Pose2(0, 0, 0), 4, 4)));
    assertThat(inside.run(1).sent).allMatch(Velocity::isZero);
    assertThat(inside.pilot.status().stoppedBecause()).contains("inside", "stairs");
  }
}
