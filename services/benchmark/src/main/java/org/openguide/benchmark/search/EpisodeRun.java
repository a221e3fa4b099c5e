package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.EpisodeResult.Evidence;
import org.openguide.benchmark.search.EpisodeResult.Find;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.Sighting;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.stepping.SteppingRobot;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.FindJudge.Verdict;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps one agent through one episode. */
public final class EpisodeRun {
  public static final int STEP_LIMIT = 500;

  /** A smaller glimpse does not count as having been in view. */
  private static final double IN_VIEW_PIXELS = 16;

  /** A neural detector's box counts as a detection of a thing from this overlap. */
  private static final double ON_THE_THING = 0.3;

  private static final Logger LOG = LoggerFactory.getLogger(EpisodeRun.class);

  private final Episode episode;
  private final String strategy;
  private final Agent agent;
  private final SteppingRobot robot;
  private final Map<String, Evidence> missing = new LinkedHashMap<>();
  private final List<Find> claims = new ArrayList<>();

  EpisodeRun(Episode episode, String strategy, Agent agent, Perception perception) {
    this.episode = episode;
    this.strategy = strategy;
    this.agent = agent;
    robot =
        new SteppingRobot(
            episode.survey().home(), episode.start(), perception, episode.cameraSeed());
    episode.targets().forEach(target -> missing.put(target, Evidence.NEVER_IN_VIEW));
  }

  EpisodeResult run() {
    Cause cause = agent.knowsItsTargets() ? null : Cause.UNKNOWN_CLASS;
    while (cause == null && !missing.isEmpty()) {
      cause = robot.steps() < STEP_LIMIT ? step() : outOfSteps();
    }
    return new EpisodeResult(
        EpisodeResult.VERSION,
        strategy,
        episode.number(),
        episode.survey().homeNumber(),
        episode.targets(),
        cause == null ? "success" : "failure",
        cause,
        robot.steps(),
        robot.blockedSteps(),
        robot.pathMetres(),
        episode.shortestMetres(),
        episode.start(),
        missing,
        claims);
  }

  List<Point2> path() {
    return robot.path();
  }

  /** Returns the cause of failure, or null while the episode goes on. */
  private @Nullable Cause step() {
    Frame frame = robot.look();
    noteEvidence();
    Action action;
    try {
      action = agent.act(frame);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      LOG.error(
          "{} crashed in episode {} at step {}", strategy, episode.number(), robot.steps(), e);
      return Cause.CRASHED;
    }
    noteOwnDetections();
    return switch (action) {
      case Action.Move(Step step) -> {
        robot.take(step);
        yield null;
      }
      case Action.Claim(String label) -> claim(label);
      case Action.GiveUp() -> gaveUp();
    };
  }

  private @Nullable Cause claim(String label) {
    robot.stay();
    FindJudge judge = episode.survey().judge();
    Point2 position = robot.pose().position();
    Verdict verdict =
        episode.targets().contains(label) ? judge.judge(label, position) : Verdict.WRONG_LABEL;
    List<String> withinReach =
        episode.survey().home().things().stream()
            .filter(thing -> judge.isWithin(thing, position, FindJudge.FOUND_WITHIN_METRES))
            .map(Thing::label)
            .distinct()
            .toList();
    claims.add(new Find(label, robot.steps(), position, verdict == Verdict.RIGHT, withinReach));
    return switch (verdict) {
      case RIGHT -> {
        missing.remove(label);
        yield null;
      }
      case WALL_BETWEEN -> Cause.WALL_BETWEEN;
      case TOO_FAR -> Cause.TOO_FAR;
      case WRONG_LABEL -> Cause.WRONG_LABEL;
    };
  }

  private void noteEvidence() {
    for (Sighting sighting : robot.camera().lastSightings()) {
      if (sighting.sizePixels() >= IN_VIEW_PIXELS) {
        missing.replace(sighting.thing().label(), Evidence.NEVER_IN_VIEW, Evidence.NEVER_DETECTED);
      }
    }
    robot
        .camera()
        .lastRecognised()
        .forEach(thing -> missing.replace(thing.label(), Evidence.DETECTED));
  }

  private void noteOwnDetections() {
    for (Detection detection : agent.ownDetections()) {
      if (robot.camera().lastSightings().stream()
          .anyMatch(
              seen ->
                  seen.thing().label().equals(detection.label())
                      && seen.box().overlap(detection.box()) >= ON_THE_THING)) {
        missing.replace(detection.label(), Evidence.DETECTED);
      }
    }
  }

  private Cause gaveUp() {
    return switch (Collections.min(missing.values())) {
      case NEVER_IN_VIEW -> Cause.GAVE_UP_NEVER_IN_VIEW;
      case NEVER_DETECTED -> Cause.GAVE_UP_NEVER_DETECTED;
      case DETECTED -> Cause.GAVE_UP_DETECTED;
    };
  }

  private Cause outOfSteps() {
    return switch (Collections.min(missing.values())) {
      case NEVER_IN_VIEW -> Cause.OUT_OF_STEPS_NEVER_IN_VIEW;
      case NEVER_DETECTED -> Cause.OUT_OF_STEPS_NEVER_DETECTED;
      case DETECTED -> Cause.OUT_OF_STEPS_DETECTED;
    };
  }
}
