package org.openguide.benchmark.memory;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.benchmark.search.Cause;
import org.openguide.benchmark.search.EpisodeMap;
import org.openguide.benchmark.search.EpisodeRun;
import org.openguide.benchmark.search.ShortestWalk;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Step;
import org.openguide.simulator.home.TopView;
import org.openguide.simulator.stepping.SteppingRobot;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.ReachableFloor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps one agent through one search, and judges its claim against the very instance asked for. */
final class ErrandRun {
  private static final double IN_VIEW_PIXELS = 16;
  private static final int MAP_PIXELS = 640;
  private static final Logger LOG = LoggerFactory.getLogger(ErrandRun.class);

  private final Task task;
  private final Errand errand;
  private final Agent agent;
  private final Pose2 start;
  private final SteppingRobot robot;
  private final FindJudge judge;
  private boolean wasInView;
  private boolean wasDetected;

  ErrandRun(Task task, Errand errand, Agent agent, Pose2 start) {
    this.task = task;
    this.errand = errand;
    this.agent = agent;
    this.start = start;
    robot = task.robot(errand.home(), start);
    judge = new FindJudge(errand.home());
  }

  SearchResult run(String strategy, int position) {
    Cause cause;
    try {
      cause = play();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      LOG.error("{} crashed in task {} at step {}", strategy, task.number(), robot.steps(), e);
      cause = Cause.CRASHED;
    }
    return new SearchResult(
        SearchResult.VERSION,
        strategy,
        task.number(),
        task.homeNumber(),
        position,
        errand.words(),
        cause,
        robot.steps(),
        robot.pathMetres(),
        shortestMetres());
  }

  Pose2 end() {
    return robot.pose();
  }

  /** Draws the walk on the true home, with the agent's own map to its right. */
  BufferedImage picture() {
    TopView view = new TopView(errand.home(), MAP_PIXELS);
    Color path = new Color(0x1f6fd0);
    view.path(robot.path(), path);
    view.highlight(errand.thing(), new Color(0x9c27b0));
    task.home()
        .thing(errand.thing().id())
        .ifPresent(was -> view.mark(was.bounds().centre().onFloor(), "at the tour", Color.GRAY));
    view.mark(start.position(), "start", path);
    view.mark(end().position(), "end", Color.BLACK);
    return agent
        .picture()
        .map(own -> EpisodeMap.sideBySide(view.image(), own))
        .orElse(view.image());
  }

  /** Returns the cause of failure, or null after a right claim. */
  private @Nullable Cause play() {
    int id = errand.thing().id();
    while (robot.steps() < EpisodeRun.STEP_LIMIT) {
      Frame frame = robot.look();
      wasInView |=
          robot.camera().lastSightings().stream()
              .anyMatch(seen -> seen.thing().id() == id && seen.sizePixels() >= IN_VIEW_PIXELS);
      wasDetected |= robot.camera().lastRecognised().stream().anyMatch(thing -> thing.id() == id);
      switch (agent.act(frame)) {
        case Action.Move(Step step) -> robot.take(step);
        case Action.Claim _ -> {
          robot.stay();
          return switch (judge.judge(errand.thing(), robot.pose().position())) {
            case RIGHT -> null;
            case WALL_BETWEEN -> Cause.WALL_BETWEEN;
            case TOO_FAR -> Cause.TOO_FAR;
            case WRONG_LABEL -> Cause.WRONG_LABEL;
          };
        }
        case Action.GiveUp() -> {
          return wasDetected
              ? Cause.GAVE_UP_DETECTED
              : wasInView ? Cause.GAVE_UP_NEVER_DETECTED : Cause.GAVE_UP_NEVER_IN_VIEW;
        }
      }
    }
    return wasDetected
        ? Cause.OUT_OF_STEPS_DETECTED
        : wasInView ? Cause.OUT_OF_STEPS_NEVER_DETECTED : Cause.OUT_OF_STEPS_NEVER_IN_VIEW;
  }

  private double shortestMetres() {
    ReachableFloor floor = task.floor();
    double metres = FindJudge.FOUND_WITHIN_METRES;
    IntStream goals =
        floor
            .cellsNear(errand.thing().bounds(), metres)
            .filter(cell -> judge.isWithin(errand.thing(), floor.grid().centre(cell), metres));
    return ShortestWalk.metres(
        floor,
        floor.grid().cellAt(floor.nearestTo(start.position()).orElseThrow()),
        List.of(goals));
  }
}
