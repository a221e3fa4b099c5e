package org.openguide.benchmark.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.nlu.Language;
import org.openguide.planner.live.LiveSearches;
import org.openguide.planner.live.Tempo;
import org.openguide.planner.search.Search;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.Fault;
import org.openguide.simulator.robot.KobukiBase;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.Obstacles;

/** The real planner, map and gateway search the studio with the virtual robot, in real time. */
@Execution(CONCURRENT)
class LiveSearchTest {
  private static final LanguageService LANGUAGE = Language.withoutModel();
  private static final Home STUDIO = Homes.open("studio", null);
  private static final Obstacles FOR_A_PERSON = new Obstacles(STUDIO, Body.PERSON_HEIGHT_METRES);

  private final List<SearchEvent> events = new CopyOnWriteArrayList<>();
  private final Rig rig = new Rig();
  private final LiveMaps maps =
      new LiveMaps(
          LANGUAGE.commonsense(),
          (_, _) -> {
            throw new AssertionError("no detector is needed");
          },
          rig.gateway::correct);
  private volatile boolean mapBroken;
  private boolean holding;
  private double leastPersonGap = Double.POSITIVE_INFINITY;
  private volatile long skippedNanos;
  private final LiveSearches searches =
      new LiveSearches(
          new Breakable(),
          maps,
          new Vocabulary(LANGUAGE.commonsense().byName().keySet()),
          rig.gateway,
          (request, footprint) ->
              new Search(request, LANGUAGE.commonsense(), Strategies.DEFAULT, 1, footprint),
          events::add,
          () -> System.nanoTime() + skippedNanos,
          Tempo.REAL_TIME);

  private final class Breakable implements MapService {
    @Override
    public void accept(RobotId robot, Frame frame) {
      maps.accept(robot, frame);
    }

    @Override
    public void track(RobotId robot, List<Target> targets) {
      maps.track(robot, targets);
    }

    @Override
    public void bumped(RobotId robot, Pose2 pose) {
      maps.bumped(robot, pose);
    }

    @Override
    public Optional<MapView> view(RobotId robot) {
      if (mapBroken) {
        throw new IllegalStateException("broken on purpose");
      }
      return maps.view(robot);
    }
  }

  @AfterEach
  void close() {
    searches.close();
    rig.close();
    maps.close();
  }

  private UUID start(String words) {
    return start(words, Preferences.USUAL);
  }

  private UUID start(String words, Preferences preferences) {
    rig.sink = maps;
    rig.nextFrame();
    var order = new SearchOrder(UUID.randomUUID(), Rig.ID, LANGUAGE.understand(words), preferences);
    searches.start(order);
    return order.id();
  }

  /** A busy machine can make data late, so this plays a person who then says to go on. */
  private void await(String what, BooleanSupplier condition) {
    rig.await(
        what,
        () -> {
          rig.gateway.phoneHeard(Rig.ID, holding);
          if (holding) {
            Point2 person = Body.personBehind(rig.robot.state().truth()).position();
            leastPersonGap =
                Math.min(
                    leastPersonGap,
                    FOR_A_PERSON.clearanceMetres(person) - Body.PERSON_RADIUS_METRES);
          }
          if (rig.status().stoppedBecause() != null
              && (rig.status().halt().name().matches(".*_(STALE|SILENT)")
                  || (holding && rig.status().halt() == Halt.HANDLE_RELEASED))) {
            searches.steer(Rig.ID, Intent.RESUME);
          }
          return condition.getAsBoolean();
        });
  }

  private SearchEvent hear(String words) {
    Supplier<Optional<SearchEvent>> heard =
        () -> events.stream().filter(each -> each.speech().text().contains(words)).findFirst();
    await(words, () -> heard.get().isPresent());
    return heard.get().orElseThrow();
  }

  private boolean isMoving() {
    KobukiBase.State state = rig.robot.state();
    return state.forward() != 0 || state.turn() != 0;
  }

  @Test
  void scoutsTheCouchThenComesBackAndLeadsThePersonWithinReach() {
    start("find the couch");
    SearchEvent found = hear("o'clock");
    assertThat(events.getFirst().speech().text()).isEqualTo("Looking for the couch.");
    assertThat(found.state()).isEqualTo(SearchState.FOUND);
    assertThat(found.result().found()).isTrue();
    KobukiBase.State end = rig.robot.state();
    assertThat(new FindJudge(Homes.open("studio", null)).judge("couch", end.truth().position()))
        .isEqualTo(FindJudge.Verdict.RIGHT);
    assertThat(end.contacts()).isZero();
    assertThat(searches.route(Rig.ID)).isEmpty();
    assertThat(found.speech().text()).startsWith("From where you are").contains("lead you there?");

    searches.lead(new SearchOrder(UUID.randomUUID(), Rig.ID, searches.offer(Rig.ID).orElseThrow()));
    hear("I am back. The handle is");
    assertThat(searches.offer(Rig.ID)).isEmpty();
    events.clear();
    holding = true;
    await("motion", this::isMoving);
    holding = false;
    assertThat(hear(Halt.HANDLE_RELEASED.spoken()).state()).isEqualTo(SearchState.PAUSED);
    holding = true;
    assertArrivesBeside("couch");
  }

  private void assertArrivesBeside(String label) {
    SearchEvent arrived = hear("arm's length");
    assertThat(arrived.state()).isEqualTo(SearchState.FOUND);
    Pose2 person = Body.personBehind(rig.robot.state().truth());
    assertThat(STUDIO.thingsCalled(label).getFirst().distanceTo(person.position()))
        .isLessThan(0.85);
    assertThat(leastPersonGap).isPositive();
    assertThat(rig.robot.state().contacts()).isZero();
  }

  @Test
  void searchesTogetherOnlyWhileThePersonHoldsOn() {
    start(
        "find the couch",
        new Preferences(
            Preferences.Mode.TOGETHER, Preferences.Detail.FULL, Preferences.Units.FEET));
    hear("Take the handle");
    await("rest", () -> !isMoving());
    rig.nextFrame();
    assertThat(isMoving()).isFalse();
    holding = true;
    await("driving", () -> rig.robot.state().forward() > 0.1);
    assertThat(rig.status().leading()).isTrue();
    assertThat(leastPersonGap).isPositive();
  }

  @Test
  void answersAtOnceForAThingThatTheDetectorCannotName() {
    start("find my theodolite");
    assertThat(hear("I don't know what your theodolite looks like").state())
        .isEqualTo(SearchState.GAVE_UP);
    assertThat(rig.robot.lastCommand()).isEmpty();
  }

  @Test
  void obeysEachWordAndTellsWhyItStopped() {
    UUID id = start("find my keys");
    await("motion", this::isMoving);
    skippedNanos = TimeUnit.SECONDS.toNanos(15);
    assertThat(hear("Still looking for your keys.").speech().priority())
        .isEqualTo(Speech.Priority.PROGRESS);

    searches.steer(Rig.ID, Intent.PAUSE);
    assertThat(hear("Paused").state()).isEqualTo(SearchState.PAUSED);
    await("rest", () -> !isMoving());
    IntStream.range(0, 3).forEach(_ -> searches.steer(Rig.ID, Intent.FASTER));
    hear("as fast as I go");
    searches.steer(Rig.ID, Intent.RESUME);
    await("motion", this::isMoving);

    rig.robot.inject(Fault.WHEEL_DROP);
    SearchEvent stopped = hear(Halt.WHEEL_DROP.spoken());
    assertThat(stopped.state()).isEqualTo(SearchState.PAUSED);
    assertThat(stopped.speech().priority()).isEqualTo(Speech.Priority.SAFETY);

    searches.cancel(id);
    assertThat(hear("stopped the search").state()).isEqualTo(SearchState.CANCELLED);
    searches.steer(Rig.ID, Intent.RESUME);
    assertThat(rig.status().stoppedBecause()).isNotNull();
  }

  @Test
  void aNewSearchCancelsTheEarlierOne() {
    UUID first = start("find my keys");
    start("find my mug");
    hear("your mug");
    assertThat(
            events.stream()
                .filter(each -> each.searchId().equals(first))
                .toList()
                .getLast()
                .state())
        .isEqualTo(SearchState.CANCELLED);
    await("motion", this::isMoving);
  }

  @Test
  void anExceptionStopsTheRobotAndEndsTheSearch() {
    start("find my keys");
    await("motion", this::isMoving);
    mapBroken = true;
    assertThat(hear("went wrong").state()).isEqualTo(SearchState.FAILED);
    assertThat(rig.status().stoppedBecause()).isNotNull();
    rig.await("rest", () -> !isMoving());
  }
}
