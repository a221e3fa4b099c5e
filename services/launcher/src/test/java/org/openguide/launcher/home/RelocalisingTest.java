package org.openguide.launcher.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.Bearings;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.survey.Surveyor;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

class RelocalisingTest {
  private static final Home OFFICE = Homes.open("office", null);

  private final Surveyor surveyor = new Surveyor("studio", Surveys.COMMONSENSE, Surveys.CLOCK);

  @BeforeEach
  void restart() {
    surveyor.adopt(MemoryFile.read(Surveys.FILE));
  }

  private Bearings.State state() {
    return surveyor.standing().bearings().state();
  }

  private byte[] remembered() {
    return MemoryFile.write(surveyor.standing().remembered().save("studio").orElseThrow());
  }

  private void assertIsAt(Frame placed, Frame truth) {
    assertThat(state()).isEqualTo(Bearings.State.KNOWN);
    assertThat(placed.robot().isNear(truth.robot(), 0.06, 0.02))
        .as("%s is %s", placed.robot(), truth.robot())
        .isTrue();
  }

  @Test
  void oneViewFromTheDockIsEnoughWhateverOdometrySays() {
    List<Frame> truth =
        Surveys.turn(Surveys.STUDIO, Surveys.STUDIO.start().advanced(0.08).turned(0.05), 0);

    assertIsAt(surveyor.see(Surveys.fromItsOwnOrigin(truth).getFirst()), truth.getFirst());
  }

  @ParameterizedTest
  @CsvSource({"1.6, 2.9, 1", "4.4, 1.5, -2.2", "3.0, 1.4, 3"})
  void elsewhereItTakesALookAllRound(double x, double y, double yaw) {
    List<Frame> truth = Surveys.turn(Surveys.STUDIO, new Pose2(x, y, yaw), 0);
    List<Frame> reported = Surveys.fromItsOwnOrigin(truth);

    surveyor.see(reported.getFirst());
    assertThat(state()).isEqualTo(Bearings.State.UNSURE);

    assertIsAt(reported.stream().skip(1).map(surveyor::see).toList().getLast(), truth.getLast());
  }

  @Test
  void inAnotherHomeItIsLostAndTheSavedMapStaysAsItWas() {
    byte[] before = remembered();

    Surveys.turn(OFFICE, OFFICE.start(), 0).forEach(surveyor::see);

    assertThat(state()).isEqualTo(Bearings.State.LOST);
    assertThat(surveyor.standing().working().map().view()).isPresent();
    assertThat(remembered()).isEqualTo(before);

    surveyor.relocate();
    Surveys.turn(Surveys.STUDIO, Surveys.STUDIO.start(), 100).forEach(surveyor::see);
    assertThat(state()).isEqualTo(Bearings.State.KNOWN);
  }

  @Test
  void aRobotThatIsCarriedOffNoticesAndTakesBackWhatItSaw() {
    Frame parked = Surveys.turn(Surveys.STUDIO, new Pose2(5.4, 1.9, 0), 0).getFirst();
    Surveys.turn(Surveys.STUDIO, new Pose2(5.4, 1.9, Math.PI / 6), 0).forEach(surveyor::see);
    IntStream.range(12, 22).forEach(second -> surveyor.see(at(second, parked)));
    assertThat(state()).isEqualTo(Bearings.State.KNOWN);
    int[] walls = MemoryFile.read(remembered()).map().solids().columns();

    Frame elsewhere = Surveys.turn(Surveys.STUDIO, Surveys.STUDIO.start(), 0).getFirst();
    Frame carried =
        elsewhere.movedBy(
            Transform3.of(parked.robot()).after(Transform3.of(elsewhere.robot()).inverse()));
    Frame placed =
        IntStream.range(22, 28)
            .mapToObj(second -> surveyor.see(at(second, carried)))
            .toList()
            .getLast();

    assertIsAt(placed, elsewhere);
    assertThat(MemoryFile.read(remembered()).map().solids().columns()).hasSameSizeAs(walls);
  }

  @Test
  void aRobotThatWasSwitchedOffAndOnIsFoundAgain() {
    surveyor.see(Surveys.turn(Surveys.STUDIO, Surveys.STUDIO.start(), 0).getFirst());
    List<Frame> truth = Surveys.turn(Surveys.STUDIO, new Pose2(1.6, 2.9, 1), 90);

    assertIsAt(
        Surveys.fromItsOwnOrigin(truth).stream().map(surveyor::see).toList().getLast(),
        truth.getLast());
  }

  @Test
  void aRecordedWalkJoinsTheMapWhereItFitsAndIsRefusedWhereItDoesNot() {
    Home emptied = Surveys.STUDIO.without(Surveys.STUDIO.thingsCalled("cup").getFirst().id());
    SavedHome before = Surveys.walked(null, Surveys.turn(emptied, emptied.start(), 0));
    List<Frame> walk =
        Stream.of(new Pose2(2, 1.9, 0.2), new Pose2(2.9, 1.7, 0))
            .flatMap(pose -> Surveys.turn(Surveys.STUDIO, pose, 0).stream())
            .toList();

    SavedHome after = Surveys.walked(before, Surveys.fromItsOwnOrigin(walk));

    assertThat(
            Surveys.thing(after.graph(), "cup")
                .position()
                .onFloor()
                .distanceTo(new Point2(2.15, 0.7)))
        .isLessThan(0.15);
    assertThatThrownBy(() -> Surveys.walked(before, Surveys.turn(OFFICE, OFFICE.start(), 0)))
        .hasMessageContaining("fits no one place");
  }

  private static Frame at(int second, Frame frame) {
    return new Frame(
        second * 1_000_000_000L,
        frame.intrinsics(),
        frame.depth(),
        null,
        frame.cameraToWorld(),
        frame.robot(),
        frame.detections());
  }
}
