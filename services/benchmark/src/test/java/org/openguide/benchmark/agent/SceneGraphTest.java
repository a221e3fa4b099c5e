package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.Habit;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.HomeMap;
import org.openguide.planner.memory.Expectations;
import org.openguide.planner.strategy.Sought;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;

/** The scene graph, fed by the simulated camera. */
class SceneGraphTest {
  private static final Instant MONDAY = Instant.parse("2030-01-07T09:00:00Z");

  @TempDir Path folder;
  private Instant now = MONDAY;
  private HomeMap map =
      new HomeMap(Flats.LANGUAGE.commonsense(), null, SceneGraph.EMPTY, () -> now);

  private static String cup(String colour, double x, double y) {
    return "{\"label\": \"cup\", \"colour\": \"%s\", \"at\": [%s, %s]}".formatted(colour, x, y);
  }

  /** A dining table by the north wall and a coffee table by the south one. */
  private Home home(String onDiningTable, String onCoffeeTable) throws IOException {
    return Flats.with(
        folder,
        "open",
        """
        {"label": "dining table", "at": [3, 3.4], "facing": 270, "holds": [%s]},
        {"label": "coffee table", "at": [3, 0.5], "facing": 90, "holds": [%s]}
        """
            .formatted(onDiningTable, onCoffeeTable));
  }

  private void lookAt(Home home, double y) {
    SimulatedCamera camera = new SimulatedCamera(home, Perception.PERFECT, 1);
    for (double x : new double[] {2.1, 2.7, 3.3, 3.9}) {
      Point2 from = new Point2(x, 1.9);
      now = now.plusSeconds(1);
      map.add(camera.captureInColour(Pose2.at(from, from.bearingTo(new Point2(3, y))), 0));
    }
  }

  private void nextDay() {
    now = now.plus(Duration.ofDays(1));
    map.track(List.of());
  }

  private void lookAtBoth(Home home) {
    lookAt(home, 3.3);
    lookAt(home, 0.6);
  }

  private static Target target(String words) {
    return Flats.LANGUAGE.understand("find " + words).targets().getFirst();
  }

  private List<Recollection> ask(String words) {
    return map.ask(new Query.Described(target(words)));
  }

  private KnownThing best(String words) {
    return ask(words).getFirst().thing();
  }

  private int idOf(String label) {
    return best("the " + label).id();
  }

  @Test
  void thingsAreFoundByClassColourCarrierAndNeed() throws IOException {
    lookAtBoth(
        home(
            cup("blue", 2.8, 3.15) + ", {\"label\": \"bottle\", \"at\": [3.4, 3.2]}",
            cup("red", 3, 0.6)));

    assertThat(ask("a cup")).filteredOn(answer -> answer.match() > Recollection.SURE).hasSize(2);
    Recollection blue = ask("the blue mug").getFirst();
    assertThat(blue.thing().position().distanceTo(new Point3(2.8, 3.15, 0.79))).isLessThan(0.1);
    assertThat(blue.carrier().label()).isEqualTo("dining table");
    assertThat(blue.room()).isNotNull();
    assertThat(blue.thing().lastSeen()).isBetween(MONDAY, now);
    assertThat(best("the cup on the coffee table").colour()).isEqualTo("red");
    assertThat(
            map.ask(new Query.Demand(List.of(target("a can"), target("a bottle"))))
                .getFirst()
                .thing()
                .label())
        .isEqualTo("bottle");
    assertThat(ask("the green cup")).noneMatch(answer -> answer.match() > Recollection.SURE);
    assertThat(ask("the laptop")).isEmpty();
  }

  @Test
  void aPictureFindsTheInstanceThatLooksLikeIt() throws IOException {
    lookAtBoth(home(cup("blue", 2.8, 3.15), cup("red", 3, 0.6)));

    for (String colour : List.of("red", "blue")) {
      Frame photo =
          new SimulatedCamera(home(cup(colour, 3.3, 3.1), ""), Perception.PERFECT, 2)
              .captureInColour(new Pose2(3.3, 2.6, Math.PI / 2), 0);
      double scale = photo.colour().width() / (double) photo.depth().width();
      List<Detection> cups =
          photo.detections().stream()
              .filter(found -> found.label().equals("cup"))
              .map(found -> new Detection("cup", 1, found.box().scaled(scale, scale), null))
              .toList();

      assertThat(map.ask(new Query.Pictured(photo.colour(), cups)).getFirst().thing().colour())
          .isEqualTo(colour);
    }
  }

  @Test
  void aThingThatIsTakenAwayIsGoneAndOneThatIsHiddenIsNot() throws IOException {
    lookAt(home(cup("blue", 3, 3.5), ""), 3.3);
    nextDay();
    lookAt(
        home(
            cup("blue", 3, 3.5)
                + ", {\"label\": \"box\", \"at\": [3, 3.15], \"size\": [1.2, 0.2, 0.4]}",
            ""),
        3.3);
    assertThat(best("the blue cup").unrefuted()).isEqualTo(1);
    assertThat(best("the blue cup").lastSeen()).isBefore(MONDAY.plusSeconds(60));

    nextDay();
    lookAt(home("", ""), 3.3);

    assertThat(best("the blue cup").isGone()).isTrue();
    assertThat(map.view().orElseThrow().objects())
        .noneMatch(object -> object.label().equals("cup"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMovedThingKeepsItsNameWhicheverPlaceIsSeenFirst(boolean oldPlaceFirst) throws IOException {
    lookAtBoth(home(cup("blue", 3, 3.15), ""));
    map.correct(new Correction.NameThing("Dad's mug", idOf("cup")));
    nextDay();

    Home after = home("", cup("blue", 3, 0.6));
    lookAt(after, oldPlaceFirst ? 3.3 : 0.6);
    lookAt(after, oldPlaceFirst ? 0.6 : 3.3);

    assertThat(ask("the blue cup"))
        .singleElement()
        .satisfies(
            answer -> {
              assertThat(answer.carrier().label()).isEqualTo("coffee table");
              assertThat(answer.thing().name()).isEqualTo("Dad's mug");
              assertThat(answer.thing().cameFrom().y()).isCloseTo(3.15, within(0.1));
            });
  }

  @Test
  void anotherThingInTheSamePlaceIsNotTakenForTheOldOne() throws IOException {
    lookAt(home(cup("blue", 3, 3.15), ""), 3.3);
    nextDay();
    lookAt(home(cup("red", 3, 3.15), ""), 3.3);

    assertThat(best("the blue cup").isGone()).isTrue();
    assertThat(best("the red cup").isBelieved()).isTrue();
  }

  @Test
  void depthTellsANewcomerFromAThingThatWasOverlooked() throws IOException {
    String bottle = "{\"label\": \"bottle\", \"at\": [%s, 3.2]}";
    SimulatedCamera camera =
        new SimulatedCamera(home(bottle.formatted(2.7), ""), Perception.PERFECT, 1);
    map.add(camera.capture(new Pose2(3, 1.9, Math.PI / 2), 0).withDetections(List.of()));
    nextDay();

    lookAt(home(bottle.formatted(2.7) + ", " + bottle.formatted(3.3), ""), 3.3);

    Map<Integer, Boolean> wasBare = map.view().orElseThrow().recall().changes().things();
    assertThat(ask("a bottle"))
        .map(Recollection::thing)
        .hasSize(2)
        .allSatisfy(
            thing -> assertThat(wasBare).containsEntry(thing.id(), thing.position().x() > 3));
  }

  @Test
  void whatAPersonSaysHoldsUntilTheRobotSeesForItself() throws IOException {
    lookAtBoth(home(cup("blue", 3, 3.15), ""));
    nextDay();
    map.correct(
        new Correction.Put(target("my cup"), new Point3(3, 0.5, 0.42), idOf("coffee table")));
    assertThat(best("the blue cup").isTold()).isTrue();
    assertThat(ask("the cup"))
        .singleElement()
        .satisfies(answer -> assertThat(answer.carrier().label()).isEqualTo("coffee table"));

    lookAt(home("", cup("blue", 3.3, 0.6)), 0.6);

    assertThat(ask("the cup"))
        .singleElement()
        .satisfies(answer -> assertThat(answer.thing().position().x()).isCloseTo(3.3, within(0.1)));
  }

  @Test
  void namesAndLabelsOutlastSightingsAndARestart() throws IOException {
    Home home = home(cup("blue", 3, 3.15), "");
    lookAtBoth(home);
    map.correct(new Correction.NameRoom("the den", new Point2(3, 2)));
    map.correct(new Correction.NameRoom("snug", new Point2(3.1, 2)));
    map.correct(new Correction.Relabel(idOf("dining table"), "Desk"));

    map =
        new HomeMap(Flats.LANGUAGE.commonsense(), map.save().orElseThrow(), map.graph(), () -> now);
    assertThat(map.roomAt(new Point2(3, 2)).flatMap(KnownRoom::spoken)).contains("snug");
    assertThat(map.graph().names()).hasSize(1);
    nextDay();
    lookAtBoth(home);

    assertThat(ask("the cup").getFirst().carrier().label()).isEqualTo("desk");
    assertThatThrownBy(() -> map.correct(new Correction.Gone(999)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> map.correct(new Correction.NamePlace(" ", new Point2(1, 1))))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void monthsOfMovesLeaveAHabitAndNoPileOfGhosts() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int day = 0; day < 70; day++) {
      nextDay();
      // Each evening it is put away, so that every stay ends.
      String cup =
          day % 2 == 1
              ? ""
              : day % 10 == 0
                  ? cup("blue", 3, 0.6)
                  : cup("blue", random.nextDouble(2.85, 3.15), 3.15);
      lookAtBoth(day % 10 == 0 ? home("", cup) : home(cup, ""));
    }

    SceneGraph graph = map.graph();
    assertThat(graph.things()).hasSizeLessThan(8);
    assertThat(map.save().orElseThrow().objects()).hasSizeLessThan(6);
    Habit habit = graph.habits().getFirst();
    assertThat(habit.haunts()).hasSize(2);
    assertThat(habit.haunts().getFirst().position().y()).isGreaterThan(3);
    assertThat(habit.haunts().getFirst().weight())
        .isGreaterThan(3 * habit.haunts().getLast().weight());
  }

  /** Has the detector misname a chair, in one view and no other. */
  private int mistakeTheChairFor(String label, SimulatedCamera camera) {
    map.track(List.of());
    Frame frame = camera.capture(new Pose2(3, 1.6, Math.PI / 2), 0);
    map.add(
        frame.withDetections(
            frame.detections().stream()
                .filter(found -> found.label().equals("chair"))
                .map(found -> new Detection(label, 0.55, found.box(), null))
                .toList()));
    return map.graph().things().getLast().id();
  }

  private SimulatedCamera cameraBeforeAChair() throws IOException {
    return new SimulatedCamera(
        Flats.with(folder, "open", "{\"label\": \"chair\", \"at\": [3, 3.25], \"facing\": 270}"),
        Perception.PERFECT,
        1);
  }

  private void lookInVain(SimulatedCamera camera) {
    for (double x : new double[] {2.1, 2.45, 2.8, 3.15, 3.5, 3.85}) {
      Point2 from = new Point2(x, 1.85);
      map.add(
          camera
              .capture(Pose2.at(from, from.bearingTo(new Point2(3, 3.25))), 0)
              .withDetections(List.of()));
    }
  }

  @Test
  void aMistakeOfOneViewIsDroppedOnceOthersHaveLooked() throws IOException {
    SimulatedCamera camera = cameraBeforeAChair();
    for (int search = 0; search < 3; search++) {
      int ghost = mistakeTheChairFor("spoon", camera);
      map.dropGhosts();
      assertThat(map.graph().things()).map(KnownThing::id).containsExactly(ghost);
      lookInVain(camera);
      map.dropGhosts();
      assertThat(map.graph().things()).isEmpty();
      assertThat(map.view().orElseThrow().objects()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatWasNamedOrTaughtIsNoGhost(boolean isNamed) throws IOException {
    SimulatedCamera camera = cameraBeforeAChair();
    int id = mistakeTheChairFor(isNamed ? "spoon" : "my pill box", camera);
    if (isNamed) {
      map.correct(new Correction.NameThing("Dad's spoon", id));
    }
    lookInVain(camera);
    map.dropGhosts();
    assertThat(map.graph().things()).map(KnownThing::id).containsExactly(id);
  }

  @Test
  void mistakesThatNobodyLooksAtAgainDoNotPileUp() throws IOException {
    Frame frame = cameraBeforeAChair().capture(new Pose2(3, 2, 0), 0);
    double step = frame.depth().height() / 16.0;
    List<Detection> specks = new ArrayList<>();
    for (int i = 0; i < 20 * 16; i++) {
      double left = step * (i % 20);
      double top = step * Math.floorDiv(i, 20);
      specks.add(
          new Detection(
              "couch", 0.55, new PixelBox(left, top, left + step / 2, top + step / 2), null));
    }
    map.add(frame.withDetections(specks));
    List<KnownThing> before = map.graph().things();
    assertThat(before).hasSizeGreaterThan(220);
    map.dropGhosts();
    assertThat(map.graph().things())
        .hasSize(200)
        .map(KnownThing::id)
        .contains(before.getLast().id());
    assertThat(map.view().orElseThrow().objects()).hasSize(200);
  }

  @Test
  void aHabitOutweighsCommonsenseAsItGrows() throws IOException {
    List<Double> shares = new ArrayList<>();
    for (int stay = 0; stay < 6; stay++) {
      nextDay();
      lookAtBoth(home("", cup("blue", 3, 0.6)));
      nextDay();
      lookAtBoth(home("", ""));
      shares.add(shareOnTheCoffeeTable(true));
    }

    assertThat(shares).isSorted();
    assertThat(shares.getLast()).isGreaterThan(0.7);
    assertThat(shareOnTheCoffeeTable(false)).as("commonsense still leads").isLessThan(0.4);
  }

  /** Returns its share of the belief, where commonsense is sure of the dining table. */
  private double shareOnTheCoffeeTable(boolean usesHabits) {
    MapView view = map.view().orElseThrow();
    double[] commonsense =
        view.places().stream()
            .mapToDouble(place -> !place.isFloor() && place.position().y() > 2 ? 1 : 0)
            .toArray();
    double[] areas = view.places().stream().mapToDouble(place -> place.isBump() ? 0 : 1).toArray();
    double[] weights =
        new Expectations(true, usesHabits)
            .of(new Sought(0, target("the blue cup")), view)
            .weigh(commonsense, areas, 0, Flats.LANGUAGE.commonsense());
    return view.places().stream()
            .filter(place -> place.position().y() < 2)
            .mapToDouble(place -> weights[place.id()])
            .sum()
        / Arrays.stream(weights).sum();
  }
}
