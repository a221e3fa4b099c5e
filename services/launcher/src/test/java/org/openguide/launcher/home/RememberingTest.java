package org.openguide.launcher.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.storage.Database;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.launcher.up.Program;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.mapping.live.LiveMemory;
import org.openguide.mapping.store.HomeStore;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.planner.recall.Company;
import org.openguide.planner.recall.Recaller;
import org.openguide.planner.recall.Visit;
import picocli.CommandLine;

/** The memory in a real database, with the answers and commands that use it. */
class RememberingTest {
  private static final RobotId ROBOT = new RobotId("studio", "robot");
  private static final Frame AT_THE_DOCK =
      Surveys.turn(Surveys.STUDIO, Surveys.STUDIO.start(), 0).getFirst();
  private static final InstantSource LATER =
      InstantSource.fixed(Surveys.THEN.plus(Duration.ofHours(2)));

  @TempDir static Path folder;
  private static Database database;
  private static HomeStore store;

  private LiveMemory memory;
  private LiveMaps maps;
  private Recaller recaller;
  private Pose2 person = Body.personBehind(Surveys.STUDIO.start());
  private Visit proposed;

  @BeforeAll
  static void startDatabase() {
    database = Database.own(folder);
    store = new HomeStore(database.dataSource());
  }

  @AfterAll
  static void stopDatabase() {
    database.close();
  }

  @BeforeEach
  void start() {
    store.replace("studio", Surveys.FILE);
    memory = new LiveMemory(store, Surveys.COMMONSENSE, LATER);
    maps = new LiveMaps(memory, (_, _) -> null, (_, _) -> {});
    var company =
        new Company() {
          @Override
          public Pose2 person(RobotId robot, Pose2 robotPose) {
            return person;
          }

          @Override
          public boolean isBusy(RobotId robot) {
            return false;
          }

          @Override
          public void propose(RobotId robot, Visit visit) {
            proposed = visit;
          }
        };
    recaller =
        new Recaller(memory, maps, company, new Vocabulary(Set.of()), Surveys.COMMONSENSE, LATER);
  }

  @AfterEach
  void stop() {
    maps.close();
    memory.close();
  }

  private void switchOn() {
    memory.surveyorFor(ROBOT).see(AT_THE_DOCK);
  }

  private static Target target(String phrase, String landmark, String room) {
    String label = phrase.replaceFirst("^(my|the|dad's) ", "");
    return new Target(label, phrase, List.of(), landmark, room, Surveys.LANGUAGE.profileOf(label));
  }

  private Optional<RecallService.Answer> ask(Intent intent, Target... targets) {
    return recaller.answer(
        ROBOT, new Request("words", intent, List.of(targets), false, null), Preferences.USUAL);
  }

  private String say(Intent intent, Target... targets) {
    return ((RecallService.Answer.Say) ask(intent, targets).orElseThrow()).words();
  }

  private static SceneGraph stored() {
    return MemoryFile.read(store.read("studio").file()).graph();
  }

  @Test
  void whereAnswersWithItsAgeEvenWhileTheRobotIsOff() {
    assertThat(say(Intent.WHERE, target("my mug", null, null)))
        .startsWith("I last saw your mug two hours ago on the dining table")
        .doesNotContain("o'clock")
        .endsWith("Shall I lead you there? Say yes or no.");
    assertThat(proposed.stops().getFirst().position().distanceTo(new Point2(2.15, 0.7)))
        .isLessThan(0.15);

    switchOn();
    assertThat(say(Intent.WHERE, target("my mug", null, null), target("my umbrella", null, null)))
        .contains(
            "That is at 10 o'clock, about 3 metres away.",
            "I do not remember where your umbrella is.");
    assertThat(ask(Intent.WHERE, target("my umbrella", null, null))).isEmpty();
    assertThat(ask(Intent.FIND, target("my mug", null, null))).isEmpty();
  }

  @Test
  void aNeedIsAnsweredFromMemoryOnlyIfItAsksWhere() {
    List<Target> either = List.of(target("flask", null, null), target("mug", null, null));
    Function<String, Optional<RecallService.Answer>> inWords =
        text ->
            recaller.answer(
                ROBOT,
                new Request(
                    text, Intent.FIND, either, true, null, false, Nuance.NEED, List.of(), null),
                Preferences.USUAL);

    assertThat(inWords.apply("Where is something to drink from?").orElseThrow())
        .isInstanceOfSatisfying(
            RecallService.Answer.Say.class,
            answer -> assertThat(answer.words()).startsWith("I last saw"));
    assertThat(inWords.apply("I need something to drink from")).isEmpty();
  }

  @Test
  void whatIsToldIsStoredBeforeItIsConfirmed() {
    assertThat(say(Intent.TELL, target("my wallet", "desk", null)))
        .startsWith("I will remember that your wallet is on the desk");

    assertThat(stored().carrierOf(Surveys.thing(stored(), "wallet")).orElseThrow().label())
        .isEqualTo("desk");
    assertThat(say(Intent.WHERE, target("my wallet", null, null)))
        .startsWith("I was told just now that your wallet is on the desk");
    assertThat(say(Intent.TELL, target("my wallet", "piano", null)))
        .startsWith("I do not know where the piano is.");
    assertThat(say(Intent.TELL, target("my wallet", "sink", null)))
        .startsWith("I know more than one sink.");
  }

  @Test
  void roomsPlacesAndThingsTakeNamesOnceTheRobotKnowsWhereItIs() {
    Target den = target("the den", null, "den");
    assertThat(say(Intent.TELL, den)).startsWith("I am not sure where we are");
    assertThat(say(Intent.GOTO, den)).startsWith("I do not know which room is the den.");

    switchOn();
    assertThat(say(Intent.TELL, den)).isEqualTo("I will remember this room as the den.");
    assertThat(say(Intent.TELL, target("my reading corner", null, null)))
        .endsWith("this spot as your reading corner.");
    assertThat(say(Intent.TELL, target("my wallet", null, null)))
        .startsWith("I have seen no wallet near you.");
    person = new Pose2(3.6, 3.8, 0);
    assertThat(say(Intent.TELL, target("dad's chair", null, null)))
        .endsWith("the chair near you as Dad's chair.");

    assertThat(stored().names())
        .extracting(PlaceName::name)
        .containsExactly("den", "my reading corner");
    assertThat(ask(Intent.GOTO, den)).containsInstanceOf(RecallService.Answer.Lead.class);
    assertThat(ask(Intent.FIND, target("dad's chair", null, null)))
        .containsInstanceOf(RecallService.Answer.Lead.class);
    assertThat(proposed.stops().getFirst().position().distanceTo(new Point2(3.95, 4.5)))
        .isLessThan(0.3);
    assertThat(say(Intent.WHERE, target("my mug", null, null)))
        .contains("on the dining table in the den");
  }

  @Test
  void describeGoesRoundTheClockAndNotThroughWalls() {
    switchOn();
    person = new Pose2(2.4, 1.5, -Math.PI / 2);

    assertThat(say(Intent.DESCRIBE))
        .containsPattern(
            "At 12 o'clock, an arm's length away, a dining table with .*cup.*At 3 o'clock, [^.]* a couch")
        .contains("from memory");
    person = new Pose2(4.2, 4, 0);
    assertThat(say(Intent.DESCRIBE)).doesNotContain("toilet", "sink");
  }

  @Test
  void aZoneIsAnObstacleInTheViewAndNotInTheStoredMap() {
    switchOn();
    var rug = new Point2(2.5, 2.5);
    maps.keepOut(
        ROBOT,
        List.of(
            new KeepOutZone(
                "rug", List.of(new Point2(2, 2), new Point2(3.2, 2), new Point2(2.5, 3)))));

    FloorPlan seen = maps.view(ROBOT).orElseThrow().floor();
    FloorPlan saved = MemoryFile.read(memory.exportFile("studio").orElseThrow()).map().floor();

    assertThat(seen.has(seen.grid().cellAt(rug), FloorPlan.OBSTACLE)).isTrue();
    assertThat(seen.has(seen.grid().cellAt(3.1, 2.9), FloorPlan.OBSTACLE)).isFalse();
    assertThat(saved.has(saved.grid().cellAt(rug), FloorPlan.OBSTACLE)).isFalse();
  }

  @Test
  void aServerNeverWritesItsCopyOverAnErasureOrAFileThatItCannotRead() {
    switchOn();
    int frame = maps.bearings(ROBOT).frame();
    store.erase("studio");

    memory.correct("studio", new Correction.NamePlace("corner", new Point2(1, 1)));

    assertThat(store.names()).doesNotContain("studio");
    assertThat(memory.graph("studio").things()).isEmpty();
    assertThat(maps.bearings(ROBOT).frame()).isGreaterThan(frame);

    byte[] newer =
        "{\"format\": \"openguide-home\", \"version\": 9}".getBytes(StandardCharsets.UTF_8);
    store.update("studio", store.revision("studio"), newer).orElseThrow();
    for (int tries = 0; tries < 2; tries++) {
      switchOn();
      memory.correct("studio", new Correction.NamePlace("corner", new Point2(1, 1)));
    }
    assertThat(store.read("studio").file()).isEqualTo(newer);
  }

  @Test
  void commandsMoveAHomeOutAndInWhileTheServerRuns() throws IOException {
    String file = folder.resolve("my home.json.gz").toString();
    assertThat(run("export", file)).contains("studio: ", "2 rooms");
    assertThat(run("map", folder.resolve("ros.yaml").toString())).contains("ros.pgm");
    assertThat(folder.resolve("ros.yaml")).content().contains("image: \"ros.pgm\"");
    assertThatThrownBy(() -> run("import", file)).hasMessageContaining("--replace");

    run("erase", "--home", "Studio");
    assertThat(run("list")).contains("No home");
    run("import", file);

    assertThat(Surveys.thing(stored(), "cup").colour()).isEqualTo("blue");
    assertThatThrownBy(() -> memory.importFile("studio", Arrays.copyOf(Surveys.FILE, 999)))
        .hasMessageContaining("cut short");
    assertThat(stored()).isEqualTo(MemoryFile.read(Files.readAllBytes(Path.of(file))).graph());
  }

  @Test
  void commandsWorkOnAnOutsideDatabaseAndMakeNoneOfTheirOwn(@TempDir Path elsewhere)
      throws Exception {
    Database.Access access = database.access();
    Map<String, String> variables =
        Map.of(
            "OPENGUIDE_DATABASE_URL",
            access.url(),
            "OPENGUIDE_DATABASE_USER",
            access.user(),
            "OPENGUIDE_DATABASE_PASSWORD",
            access.password());
    try (var erase = new Program(elsewhere, variables, "home", "erase", "--home", "studio")) {
      assertThat(erase.exitStatus()).isZero();
      assertThat(erase.lines())
          .singleElement()
          .asString()
          .startsWith("Erased the memory of studio");
    }
    assertThat(store.names()).doesNotContain("studio");
    assertThat(elsewhere.resolve("my data/database")).doesNotExist();
  }

  private static String run(String... arguments) {
    var out = new StringWriter();
    new CommandLine(new HomeCommand())
        .setOut(new PrintWriter(out))
        .setExecutionExceptionHandler(
            (fault, _, _) -> {
              throw new AssertionError(fault.getMessage(), fault);
            })
        .execute(
            Stream.concat(Stream.of(arguments), Stream.of("--data", folder.toString()))
                .toArray(String[]::new));
    return out.toString();
  }
}
