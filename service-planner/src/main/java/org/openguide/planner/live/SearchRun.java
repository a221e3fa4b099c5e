package org.openguide.planner.live;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one search forward, a step at a time. It belongs to the search's own thread. */
final class SearchRun {
  private static final Logger LOG = LoggerFactory.getLogger(SearchRun.class);
  private static final Route STAY = new Route(List.of(), null);
  private static final long WAKING_NANOS = 8_000_000_000L;
  private static final long MAPLESS_NANOS = 40_000_000_000L;
  private static final long SETTLE_NANOS = 1_000_000_000L;
  private static final double MAP_LAG_METRES = 0.75;
  private static final int TRIES_BEFORE_ASKING = 6;
  private static final Set<Halt> IN_THE_WAY = EnumSet.of(Halt.OBSTACLE, Halt.TOO_CLOSE);
  private static final Set<Halt> NOT_THAT_WAY =
      EnumSet.of(Halt.BUMPER, Halt.CLIFF, Halt.MISSING_FLOOR);

  private final Helm helm;
  private final Search search;
  private final MapService maps;
  private final LongSupplier clock;
  private final RobotId robot;
  private final Request request;
  private final List<Target> remaining;
  private final StuckWatch stuck = new StuckWatch();
  private long mappedNanos;
  private boolean wasRolling;
  private @Nullable Halt lastHalt;
  private Decision.@Nullable Found arriving;
  private long arrivingNanos;

  SearchRun(Helm helm, Search search, MapService maps, LongSupplier clock) {
    this.helm = helm;
    this.search = search;
    this.maps = maps;
    this.clock = clock;
    robot = helm.order().robot();
    request = helm.order().request();
    remaining = new ArrayList<>(request.targets());
    mappedNanos = clock.getAsLong();
  }

  /** Each step repeats the route, which is the heartbeat that the gateway listens for. */
  void step() {
    boolean wasRunning = helm.state() == SearchState.RUNNING;
    RobotStatus status = helm.listen();
    Pose2 pose = status.pose();
    if (helm.state() != SearchState.RUNNING) {
      if (wasRunning && pose != null && NOT_THAT_WAY.contains(status.halt())) {
        avoid(pose);
      }
      stuck.reset();
      mappedNanos = clock.getAsLong();
      return;
    }
    wasRolling |= status.speedMetresPerSecond() > 0.01;
    if (status.halt() == Halt.ABOUT_TO_SPIN && lastHalt != Halt.ABOUT_TO_SPIN) {
      helm.say(Halt.ABOUT_TO_SPIN.spoken(), Speech.Priority.SAFETY, null);
    }
    lastHalt = status.halt();
    MapView view = maps.view(robot).orElse(null);
    if (view == null
        || pose == null
        || view.robot().position().distanceTo(pose.position()) > MAP_LAG_METRES) {
      waitForTheMap(status);
      return;
    }
    mappedNanos = clock.getAsLong();
    if (arriving != null) {
      announceOnceAtRest(arriving, pose);
      return;
    }
    noticeBeingStuck(status, pose);
    switch (search.next(view)) {
      case Decision.Drive drive -> helm.drive(drive.route());
      case Decision.Found found -> {
        helm.rest();
        arriving = found;
        arrivingNanos = clock.getAsLong();
      }
      case Decision.Finished finished -> giveUp(finished.missing());
    }
    helm.breakSilence(() -> progress(view));
  }

  /** A hazard that was there before the robot moved says nothing about the way ahead. */
  private void avoid(Pose2 pose) {
    if (wasRolling) {
      maps.bumped(robot, pose);
    }
    wasRolling = false;
    search.blocked();
  }

  private void waitForTheMap(RobotStatus status) {
    long waited = clock.getAsLong() - mappedNanos;
    stuck.reset();
    if (waited < WAKING_NANOS) {
      helm.rest();
    } else if (!status.connected()) {
      helm.pause(Halt.LINK_LOST.spoken(), Speech.Priority.SAFETY);
    } else if (waited < MAPLESS_NANOS) {
      // Given a route, the safety stage names whatever is wrong with the robot.
      helm.drive(STAY);
      helm.breakSilence(() -> "I am waiting for my map.");
    } else {
      var words =
          new Speech(
              "I had to end the search, because my map is not working.", Speech.Priority.SAFETY);
      helm.end(SearchState.FAILED, words, null);
    }
  }

  private void noticeBeingStuck(RobotStatus status, Pose2 pose) {
    Halt halt = status.halt();
    boolean blocked = IN_THE_WAY.contains(halt);
    int times = stuck.check(pose, blocked, clock.getAsLong());
    if (times == 0) {
      return;
    }
    LOG.debug("Stuck {} times at {}: {}", times, pose, halt);
    search.blocked();
    if (blocked && times == 1) {
      helm.say(
          "Something is in the way. I am looking for another route.",
          Speech.Priority.PROGRESS,
          null);
    } else if (blocked) {
      // Another goal led the same way, so the map cannot know what the safety stage sees.
      maps.bumped(robot, pose);
    }
    if (times >= TRIES_BEFORE_ASKING) {
      helm.pause("I am stuck, and need someone to clear the way.", Speech.Priority.SAFETY);
    }
  }

  /** Words the find from where the robot came to rest, not from where it began to brake. */
  private void announceOnceAtRest(Decision.Found found, Pose2 pose) {
    if (clock.getAsLong() - arrivingNanos < SETTLE_NANOS) {
      return;
    }
    arriving = null;
    stuck.reset();
    remaining.remove(found.target());
    String words =
        Answers.found(found.target(), found.object(), pose.advanced(-Body.PERSON_BEHIND_METRES));
    var result = new TargetResult(found.result().label(), true, found.result().position(), words);
    if (remaining.isEmpty() || request.anyOf()) {
      helm.end(SearchState.FOUND, new Speech(words, Speech.Priority.ANSWER), result);
    } else {
      helm.say(words, Speech.Priority.ANSWER, result);
    }
  }

  private void giveUp(List<TargetResult> missing) {
    if (missing.isEmpty()) {
      helm.end(
          SearchState.GAVE_UP,
          new Speech("There is nothing to look for.", Speech.Priority.ANSWER),
          null);
      return;
    }
    for (TargetResult each : missing.subList(0, missing.size() - 1)) {
      helm.say(each.description(), Speech.Priority.ANSWER, each);
    }
    TargetResult last = missing.getLast();
    helm.end(SearchState.GAVE_UP, new Speech(last.description(), Speech.Priority.ANSWER), last);
  }

  private String progress(MapView view) {
    String looking =
        Answers.lookingFor(
            new Request(request.text(), request.intent(), remaining, request.anyOf(), null));
    return "Still "
        + Character.toLowerCase(looking.charAt(0))
        + looking.substring(1)
        + Optional.ofNullable(view.rooms().at(view.robot().position()))
            .flatMap(room -> room.type())
            .map(type -> " I think I am in the " + type.spoken() + ".")
            .orElse("");
  }
}
