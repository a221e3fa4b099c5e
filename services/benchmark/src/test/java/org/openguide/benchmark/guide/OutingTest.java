package org.openguide.benchmark.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.surfaces.SurfaceMap;
import org.openguide.nlu.Language;
import org.openguide.planner.live.LiveSearches;
import org.openguide.planner.search.Search;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

/** Whole outings in simulated time: the product's search, map, escort and gateway, and a person. */
class OutingTest {
  private static final LanguageService LANGUAGE = Language.withoutModel();
  private static final Home STUDIO = Homes.open("studio", null);
  private static final RobotId ID = ClockworkRobot.ID;
  private static final long LONGEST_NANOS = 400_000_000_000L;

  private final Venue venue = new Venue(0, STUDIO);
  private final ClockworkRobot robot = new ClockworkRobot(STUDIO, new SplittableRandom(1));
  private final SimulatedCamera camera =
      new SimulatedCamera(
          STUDIO,
          Perception.PERFECT,
          1,
          Intrinsics.ofFieldOfView(160, 120, Math.toRadians(79)),
          Transform3.cameraMount(Body.CAMERA_HEIGHT_METRES, Math.toRadians(15)));
  private final HomeMap map = new HomeMap(LANGUAGE.commonsense());
  private final SurfaceMap surfaces = new SurfaceMap();
  private final Companion person = new Companion(STUDIO.start());
  private final Referee referee = new Referee();
  private final BlockingQueue<SearchEvent> toThePerson = new LinkedBlockingQueue<>();
  private final BlockingQueue<SearchEvent> toTheTest = new LinkedBlockingQueue<>();
  private final List<String> said = new ArrayList<>();
  private final LiveSearches searches =
      new LiveSearches(
          new Maps(),
          (_, part) -> surfaces.within(part),
          new Vocabulary(LANGUAGE.commonsense().byName().keySet()),
          robot,
          (request, footprint) ->
              new Search(request, LANGUAGE.commonsense(), Strategies.DEFAULT, 1, footprint),
          event -> List.of(toThePerson, toTheTest).forEach(queue -> queue.add(event)),
          robot::nanos,
          this::runTheWorld);

  private volatile CountDownLatch waited = new CountDownLatch(0);

  private final class Maps implements MapService {
    @Override
    public void accept(RobotId from, Frame frame) {
      map.add(frame);
      surfaces.add(new DepthCloud(frame));
    }

    @Override
    public void track(RobotId from, List<Target> targets) {
      map.track(targets);
    }

    @Override
    public void bumped(RobotId from, Pose2 pose) {
      map.bumped(pose);
    }

    @Override
    public Optional<MapView> view(RobotId from) {
      return map.view();
    }
  }

  /** Runs on the search's thread. Time stands still while the test is slow to answer a pause. */
  private synchronized void runTheWorld() throws InterruptedException {
    assertThat(robot.nanos()).isLessThan(LONGEST_NANOS);
    if (robot.status(ID).stoppedBecause() != null && waited.getCount() == 0) {
      Thread.sleep(10);
      return;
    }
    for (SearchEvent event = toThePerson.poll(); event != null; event = toThePerson.poll()) {
      person.happened(event);
    }
    for (int step = 0; step < 5; step++) {
      robot.phoneHeard(ID, person.isHolding());
      robot.tick();
      person.step(robot.state().truth());
      referee.watch(robot.state(), person, venue, robot.status(ID).stoppedBecause() != null);
    }
    camera.setHome(person.standingIn(STUDIO));
    Frame frame = camera.capture(robot.state().truth(), robot.nanos());
    robot.saw(frame);
    new Maps().accept(ID, frame);
    waited.countDown();
  }

  @AfterEach
  void close() {
    searches.close();
  }

  private SearchEvent untilItStops() throws InterruptedException {
    while (true) {
      SearchEvent event = toTheTest.poll(120, TimeUnit.SECONDS);
      assertThat(event).as("after %s", said).isNotNull();
      said.add(event.speech().text());
      if (event.state() != SearchState.RUNNING) {
        return event;
      }
    }
  }

  private void scout(String words, Preferences preferences) throws InterruptedException {
    searches.start(new SearchOrder(UUID.randomUUID(), ID, LANGUAGE.understand(words), preferences));
    assertThat(untilItStops().speech().text()).as("%s", said).contains("lead you there?");
  }

  private void accept(Preferences preferences) {
    searches.lead(
        new SearchOrder(UUID.randomUUID(), ID, searches.offer(ID).orElseThrow(), preferences));
  }

  private synchronized void assertBeside(SearchEvent arrival) {
    assertThat(arrival.result()).as("%s", said).isNotNull();
    assertThat(arrival.speech().text()).contains("o'clock, an arm's length away");
    assertThat(STUDIO.thingsCalled(arrival.result().label()).getFirst().distanceTo(person.place()))
        .isLessThan(0.85);
    assertThat(List.of(referee.stiffArm.contacts, referee.runIntoPerson, robot.state().contacts()))
        .containsOnly(0);
  }

  @Test
  void waitsAtEachThingUntilToldToGoOnAndSpeaksBrieflyInFeet() throws InterruptedException {
    var brief =
        new Preferences(Preferences.Mode.SCOUT, Preferences.Detail.BRIEF, Preferences.Units.FEET);
    scout("find the refrigerator and the bed", brief);
    accept(brief);

    SearchEvent first = untilItStops();
    assertBeside(first);
    assertThat(first.state()).isEqualTo(SearchState.PAUSED);
    assertThat(first.speech().text()).contains("Next: the ", "go on");
    Pose2 there = robot.state().truth();
    waited = new CountDownLatch(20);
    assertThat(waited.await(60, TimeUnit.SECONDS)).isTrue();
    assertThat(robot.state().truth()).isEqualTo(there);

    searches.steer(ID, Intent.RESUME);
    SearchEvent second = untilItStops();

    assertBeside(second);
    assertThat(second.state()).isEqualTo(SearchState.FOUND);
    assertThat(second.result().label()).isNotEqualTo(first.result().label());
    assertThat(said)
        .anyMatch(words -> words.contains(" feet away"))
        .noneMatch(words -> words.contains("metre") || words.contains("ahead."));
  }
}
