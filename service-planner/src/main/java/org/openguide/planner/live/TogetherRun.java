package org.openguide.planner.live;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Answers;

/** A search with the person at the handle throughout. */
final class TogetherRun extends Escorted {
  static final Footprint FOOTPRINT =
      new Footprint(FloorPlan.OBSTACLE | FloorPlan.OVERHEAD, Body.PERSON_RADIUS_METRES + 0.05);

  private static final double SAME_GOAL_METRES = 0.3;
  private static final double SAME_GOAL_RADIANS = 0.3;
  private static final int MOST_TURNS_SKIPPED = 15;

  private final Tally tally;
  private final Search search;

  private @Nullable Pose2 start;
  private double lastYaw;
  private double leftToTurnRadians;
  private boolean joined;
  private @Nullable Pose2 goal;
  private Decision.@Nullable Found reaching;

  TogetherRun(Helm helm, Outing outing, Tally tally, Search search) {
    super(helm, outing);
    this.tally = tally;
    this.search = search;
  }

  @Override
  public void step(Watch.Moment now) {
    if (!joined) {
      lookRound(now);
    } else if (escort.isJoining()) {
      escort.step(now);
    } else if (reaching != null) {
      Decision.Found find = reaching;
      // With no way nearer, the words still say truly where the thing is.
      if (escort.step(now) != Leader.Move.Stand.WAITING) {
        reaching = null;
        tally.arrived(find, now);
      }
    } else {
      act(search.next(now.view()), now, 0);
      helm.believes(search);
    }
  }

  /** A person cannot be swung through space that was never seen, so the robot first turns alone. */
  private void lookRound(Watch.Moment now) {
    Pose2 pose = now.pose();
    if (start == null) {
      start = pose;
      lastYaw = pose.yawRadians();
      FloorPlan floor = now.view().floor();
      if (IntStream.range(0, 8)
          .anyMatch(
              side ->
                  !floor.has(
                      floor.grid().cellAt(pose.turned(side * Math.PI / 4).advanced(0.4).position()),
                      FloorPlan.EXPLORED))) {
        leftToTurnRadians = 2 * Math.PI;
        helm.askToLetGo("Let go of the handle. First I will turn round once by myself.");
      }
    }
    leftToTurnRadians -= Angles.wrap(pose.yawRadians() - lastYaw);
    lastYaw = pose.yawRadians();
    if (leftToTurnRadians < 0.05) {
      joined = true;
      escort.join(now.nanos(), "");
    } else if (helm.isAlone(now.status())) {
      helm.drive(Route.turnTo(pose.yawRadians() + Math.min(1.5, leftToTurnRadians)));
    }
  }

  private void act(Decision decision, Watch.Moment now, int turnsSkipped) {
    switch (decision) {
      case Decision.Drive(Route route, _) -> {
        Pose2 pose = now.pose();
        boolean turnOnly = route.waypoints().isEmpty();
        Pose2 wanted =
            Pose2.at(
                turnOnly ? pose.position() : route.waypoints().getLast(),
                Objects.requireNonNullElse(route.faceRadians(), pose.yawRadians()));
        boolean seenAlready =
            turnOnly && Objects.requireNonNull(start).position().distanceTo(pose.position()) < 0.05;
        if (seenAlready || !isUnderWayTo(wanted, now)) {
          goal = null;
          if (turnOnly && turnsSkipped < MOST_TURNS_SKIPPED) {
            act(search.next(facing(now.view(), wanted.yawRadians())), now, turnsSkipped + 1);
          } else {
            search.blocked();
          }
        }
      }
      case Decision.Found find -> {
        goal = null;
        reaching = find;
        escort.headFor(Destination.reaching(find.object(), now.view().solids()));
      }
      case Decision.Finished finished -> tally.giveUp(finished.missing());
    }
  }

  private boolean isUnderWayTo(Pose2 wanted, Watch.Moment now) {
    if (goal == null
        || goal.position().distanceTo(wanted.position()) > SAME_GOAL_METRES
        || Angles.between(goal.yawRadians(), wanted.yawRadians()) > SAME_GOAL_RADIANS) {
      goal = wanted;
      escort.headFor(Destination.viewpoint(wanted.position(), wanted.yawRadians()));
    }
    return escort.step(now) == Leader.Move.Stand.WAITING;
  }

  /** Lets the search pass over a turn that is needless, or has no room for the person. */
  private static MapView facing(MapView view, double yawRadians) {
    return new MapView(
        Pose2.at(view.robot().position(), yawRadians),
        view.camera(),
        view.looks(),
        view.floor(),
        view.solids(),
        view.frontiers(),
        view.values(),
        view.objects(),
        view.places(),
        view.glimpses(),
        view.rooms(),
        view.recall());
  }

  @Override
  public String progress(MapView view) {
    return joined ? super.progress(view) : onTheWay(view);
  }

  @Override
  String onTheWay(MapView view) {
    return Answers.stillLooking(tally.remaining(), view, helm.order().preferences().detail());
  }
}
