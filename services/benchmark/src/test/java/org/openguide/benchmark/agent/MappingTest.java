package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Frontier;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.ValueLayers;
import org.openguide.mapping.HomeMap;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.load.Homes;

/** The maps, fed by the simulated camera. */
class MappingTest {
  private static final String TABLE =
      """
      {"label": "dining table", "at": [3, 3.4], "facing": 270, "holds": [{"label": "bowl", "at": [3, 3.15]}]}
      """;

  @TempDir Path folder;
  private final HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense());

  private static Frame look(Home home, double x, double y, double degrees) {
    return new SimulatedCamera(home, Perception.PERFECT, 1)
        .capture(new Pose2(x, y, Math.toRadians(degrees)), 0);
  }

  private static Frame relabelled(Frame frame, String from, String to) {
    return frame.withDetections(
        frame.detections().stream()
            .map(
                seen ->
                    new Detection(
                        seen.label().equals(from) ? to : seen.label(), 0.98, seen.box(), null))
            .toList());
  }

  private void lookRound(Home home, double x, double y) {
    for (int degrees = 0; degrees < 360; degrees += 30) {
      map.add(look(home, x, y, degrees));
    }
  }

  private MapView view() {
    return map.view().orElseThrow();
  }

  private boolean hasObstacleNear(double x, double y) {
    FloorPlan floor = view().floor();
    return IntStream.range(0, floor.grid().size())
        .anyMatch(
            cell ->
                floor.has(cell, FloorPlan.OBSTACLE)
                    && floor.grid().centre(cell).distanceTo(new Point2(x, y)) < 0.35);
  }

  @Test
  void aWallJustOutOfRangeLeavesNothingInFrontOfItself() throws IOException {
    Home home = Flats.with(folder, "closed", "");
    var camera = new SimulatedCamera(home, Perception.PERFECT, 1);

    for (int frame = 0; frame < 5; frame++) {
      map.add(camera.capture(new Pose2(0.8, 2, 0), frame));
    }

    assertThat(hasObstacleNear(5.5, 2)).isFalse();
    assertThat(view().floor().has(view().floor().grid().cellAt(5.2, 2), FloorPlan.EXPLORED))
        .isTrue();
  }

  @Test
  void twoPhonesSideBySideStayTwoWhenAViewNamesOnlyOne() throws IOException {
    Home home =
        Flats.with(
            folder,
            "open",
            """
            {"label": "coffee table", "at": [3, 3.2], "facing": 270, "holds": [
              {"label": "cell phone", "at": [2.95, 3.1], "facing": 270, "colour": "red"},
              {"label": "cell phone", "at": [3.04, 3.1], "facing": 270, "colour": "green"}]}
            """);

    for (int view = 0; view < 6; view++) {
      Frame frame = look(home, 2.6 + 0.16 * view, 2.2, 110 - 8 * view);
      String missed = view % 2 == 0 ? "red" : "green";
      map.add(
          frame.withDetections(
              frame.detections().stream().filter(seen -> !missed.equals(seen.colour())).toList()));
    }

    assertThat(view().objects())
        .filteredOn(object -> object.label().equals("cell phone"))
        .extracting(SeenObject::colour)
        .containsExactlyInAnyOrder("red", "green");
  }

  @Test
  void whatHasMovedIsClearedAndWhatIsMerelyOutOfViewStays() throws IOException {
    Home empty = Flats.with(folder, "open", "");
    map.add(
        look(
            Flats.with(
                folder,
                "open",
                "{\"label\": \"box\", \"at\": [3.5, 2], \"size\": [0.4, 0.4, 0.3]}"),
            1,
            2,
            0));
    map.add(look(empty, 2.9, 2, 0));
    assertThat(hasObstacleNear(3.5, 2)).as("too near and low to be seen").isTrue();

    map.add(look(empty, 1, 2, 0));

    assertThat(hasObstacleNear(3.5, 2)).isFalse();
  }

  @Property(seed = "1", tries = 12)
  void aTiltedAndRolledCameraMapsTheSameWallAndNoFloor(
      @ForAll @DoubleRange(min = 0, max = 0.5) double tilt,
      @ForAll @DoubleRange(min = -0.15, max = 0.15) double halfRoll) {
    Transform3 mount =
        Transform3.cameraMount(1.4, tilt)
            .after(Transform3.of(new Point3(0, 0, 0), 0, 0, halfRoll, 1));
    Home studio = Homes.open("studio", null);
    Home bare = studio;
    for (Thing thing : studio.things()) {
      bare = bare.thing(thing.id()).isPresent() ? bare.without(thing.id()) : bare;
    }
    HomeMap own = new HomeMap(Flats.LANGUAGE.commonsense());

    own.add(
        new SimulatedCamera(bare, Perception.PERFECT, 1, SimulatedCamera.STANDARD_LENS, mount)
            .capture(new Pose2(2.8, 2.75, Math.PI), 0));

    FloorPlan floor = own.view().orElseThrow().floor();
    double[] obstacleX =
        IntStream.range(0, floor.grid().size())
            .filter(
                cell ->
                    floor.has(cell, FloorPlan.OBSTACLE)
                        && Math.abs(floor.grid().centreY(cell) - 2.75) < 2)
            .mapToDouble(floor.grid()::centreX)
            .toArray();
    assertThat(obstacleX).hasSizeGreaterThan(60);
    assertThat(Arrays.stream(obstacleX).max().orElseThrow()).isLessThan(0.2);
  }

  @Test
  void aHindranceLastsForItsSearchAndABumpBeyondIt() throws IOException {
    map.add(look(Flats.with(folder, "open", ""), 1, 2, 0));
    map.hindered(new Pose2(3, 2, 0));
    map.bumped(new Pose2(4, 2, 0));
    map.hindered(new Pose2(4, 2, 0));
    assertThat(hasObstacleNear(3.3, 2)).isTrue();

    map.track(List.of());

    assertThat(hasObstacleNear(3.3, 2)).isFalse();
    assertThat(hasObstacleNear(4.3, 2)).isTrue();
  }

  @Test
  void theFrontierMovesToTheDoorAndGoesOnceAllIsSeen() throws IOException {
    Home home =
        Flats.with(folder, "open", "{\"label\": \"toilet\", \"at\": [8.5, 2], \"facing\": 180}");
    lookRound(home, 2, 2);
    assertThat(view().frontiers())
        .filteredOn(frontier -> !frontier.isPocket())
        .isNotEmpty()
        .allMatch(frontier -> frontier.middle().x() > 5.9);

    lookRound(home, 7, 2);

    assertThat(view().frontiers()).allMatch(Frontier::isPocket);
    Rooms rooms = view().rooms();
    assertThat(rooms.at(new Point2(7.5, 3)).type()).contains(RoomType.BATHROOM);
    assertThat(rooms.at(new Point2(1, 1)))
        .isSameAs(rooms.at(new Point2(5, 3)))
        .isNotSameAs(rooms.at(new Point2(7.5, 3)));
  }

  @Test
  void valuesFollowTheSceneAndDecayWithLooks() throws IOException {
    Home home =
        Flats.with(folder, "open", "{\"label\": \"couch\", \"at\": [5.4, 3], \"facing\": 180}");
    map.track(Flats.LANGUAGE.understand("find the remote and a toothbrush").targets());
    map.add(look(home, 2, 2, 0));
    map.add(look(home, 2, 2, 180));
    ValueLayers first = view().values();
    int ahead = first.grid().cellAt(4, 2);
    assertThat(first.value(0, ahead))
        .isGreaterThan(first.value(1, ahead) + 0.1)
        .isGreaterThan(first.value(0, first.grid().cellAt(1, 2)) + 0.1);

    for (int i = 0; i < 11; i++) {
      map.add(look(home, 2 - 0.25 * (i % 2), 2, 0));
    }

    ValueLayers later = view().values();
    assertThat(first.decay(ahead)).isCloseTo(1 / (1 + Math.exp(-2.5)), within(1e-9));
    assertThat(later.decay(later.grid().cellAt(4, 2)))
        .isCloseTo(1 / (1 + Math.exp(3)), within(1e-9));
  }

  @Test
  void sightingsMergeIntoOneThingOnItsCarrierEvenIfTheyComeLate() throws IOException {
    Home home = Flats.with(folder, "open", TABLE);
    List<Frame> frames =
        List.of(look(home, 1.8, 2, 45), look(home, 3, 1.6, 90), look(home, 4.2, 2, 135));
    frames.forEach(
        frame ->
            map.add(
                new Frame(
                    0,
                    frame.intrinsics(),
                    frame.depth(),
                    null,
                    frame.cameraToWorld(),
                    frame.robot(),
                    null)));
    frames.forEach(frame -> map.addDetections(frame, frame.detections()));

    assertThat(view().objects())
        .filteredOn(object -> object.label().equals("bowl"))
        .singleElement()
        .satisfies(
            bowl -> {
              assertThat(bowl.isBelieved()).isTrue();
              assertThat(bowl.sightings()).isEqualTo(3);
              assertThat(bowl.carrier()).isEqualTo("dining table");
              assertThat(
                      bowl.position()
                          .distanceTo(home.thingsCalled("bowl").getFirst().bounds().centre()))
                  .isLessThan(0.1);
            });
  }

  @Test
  void aSureLabelOfTheWrongSizeIsNeverBelieved() throws IOException {
    Home home = Flats.with(folder, "open", TABLE);
    for (double x = 2; x <= 4; x += 0.4) {
      map.add(relabelled(look(home, x, 2, 90), "bowl", "toilet"));
    }

    assertThat(view().objects())
        .filteredOn(object -> object.label().equals("toilet"))
        .isNotEmpty()
        .noneMatch(SeenObject::isBelieved);
  }

  @Test
  void twoSidesOutvoteManyFramesFromOne() throws IOException {
    Home home = Flats.with(folder, "open", TABLE);
    for (double y = 1; y <= 2.4; y += 0.2) {
      map.add(relabelled(look(home, 3, y, 90), "bowl", "cup"));
    }
    map.add(relabelled(look(home, 1.9, 2.6, 30), "bowl", "bowl"));
    map.add(relabelled(look(home, 4.1, 2.6, 150), "bowl", "bowl"));

    assertThat(view().objects())
        .extracting(SeenObject::label)
        .contains("bowl")
        .doesNotContain("cup");
  }

  @Test
  void aThingThatNobodyNamedShowsAsABumpOfItsSize() throws IOException {
    map.track(Flats.LANGUAGE.understand("find a bowl and my keys").targets());
    map.add(look(Flats.with(folder, "open", TABLE), 3, 0.8, 90).withDetections(List.of()));

    assertThat(view().places())
        .filteredOn(Place::isBump)
        .singleElement()
        .satisfies(
            bump -> {
              assertThat(bump.position().onFloor().distanceTo(new Point2(3, 3.15)))
                  .isLessThan(0.15);
              assertThat(bump.likeness().get(0)).isGreaterThan(3 * bump.likeness().get(1));
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 400, 1e12})
  void aWildPoseIsRefusedAndLosesNothing(double x) throws IOException {
    Frame good = look(Flats.with(folder, "open", ""), 1, 2, 0);
    map.add(good);
    Pose2 wild = new Pose2(x, 0, 0);

    assertThatThrownBy(
            () ->
                map.add(
                    new Frame(
                        0, good.intrinsics(), good.depth(), null, Transform3.of(wild), wild, null)))
        .isInstanceOf(BadInputException.class);
    assertThat(view().robot()).isEqualTo(good.robot());
  }

  @Test
  void aThingFromAnEarlierSearchMustBeSeenAgainBeforeItIsSure() throws IOException {
    Home home = Flats.with(folder, "open", TABLE);
    List<Frame> frames =
        List.of(look(home, 1.8, 2, 45), look(home, 3, 1.6, 90), look(home, 4.2, 2, 135));
    frames.forEach(map::add);

    map.track(Flats.LANGUAGE.understand("find the bowl").targets());
    assertThat(confidenceInABowl()).isBetween(0.8, 0.9);
    for (int degrees = 70; degrees <= 110; degrees += 20) {
      // Only from this near is a miss of so small a thing evidence.
      map.add(look(home, 3, 2.62, degrees).withDetections(List.of()));
    }
    assertThat(confidenceInABowl()).isLessThan(0.5);
    map.add(look(home, 2.4, 2, 60));

    assertThat(confidenceInABowl()).isGreaterThan(0.99);
  }

  private double confidenceInABowl() {
    return view().objects().stream()
        .mapToDouble(object -> object.confidence("bowl"))
        .max()
        .orElse(0);
  }

  @Test
  void depthTellsABareSurfaceFromOneThatHoldsSomething() throws IOException {
    map.add(look(Flats.with(folder, "open", TABLE), 3, 1.6, 90));
    List<Place> top =
        view().places().stream()
            .filter(place -> !place.isBump() && Math.abs(place.position().z() - 0.75) < 0.1)
            .toList();

    assertThat(top)
        .filteredOn(
            place -> Math.abs(place.position().x() - 3) < 0.15 && place.position().y() < 3.2)
        .isNotEmpty()
        .allMatch(place -> place.headroomMetres() > 0.06);
    assertThat(top)
        .filteredOn(place -> Math.abs(place.position().x() - 3) > 0.35)
        .isNotEmpty()
        .anyMatch(place -> place.headroomMetres() < 0.06);
  }

  @Test
  void aThingBeyondDepthIsGlimpsedUntilItsPlaceIsMapped() throws IOException {
    Home home =
        Flats.with(folder, "open", "{\"label\": \"toilet\", \"at\": [8.5, 2], \"facing\": 180}");
    Frame far = look(home, 1.5, 2, 0);
    Intrinsics lens = far.intrinsics();
    double pixelsPerMetre = lens.fx() / 7;
    PixelBox box =
        new PixelBox(
            lens.cx() - 0.2 * pixelsPerMetre,
            lens.cy() + 0.08 * pixelsPerMetre,
            lens.cx() + 0.2 * pixelsPerMetre,
            lens.cy() + 0.88 * pixelsPerMetre);
    map.add(far.withDetections(List.of(new Detection("toilet", 0.9, box, null))));

    assertThat(view().glimpses())
        .singleElement()
        .satisfies(
            glimpse -> assertThat(glimpse.position().distanceTo(new Point2(8.5, 2))).isLessThan(1));

    map.add(look(home, 6.3, 2, 0));

    assertThat(view().glimpses()).isEmpty();
  }
}
