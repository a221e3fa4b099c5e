package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Terrain;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;

/**
 * A sweep that is being driven. It is cut into legs, each of which ends where the robot looks
 * about.
 */
final class Leg {
  /** With more, a leg could end where it began, or be turned the other way round. */
  private static final int MOST_TURNS = 5;

  private final List<Step> steps;
  private final List<Pose2> poses = new ArrayList<>();
  private final Goal.Purpose purpose;
  private int done;

  Leg(Pose2 start, List<Step> steps, Goal.Purpose purpose) {
    this.steps = steps;
    this.purpose = purpose;
    poses.add(start);
    steps.forEach(step -> poses.add(step.from(poses.getLast())));
  }

  /**
   * Tells whether the robot has just taken the next step exactly, as one that moves in steps does.
   */
  boolean isNext(Pose2 robot) {
    return isAt(done + 1, robot);
  }

  private boolean isAt(int index, Pose2 robot) {
    Pose2 next = poses.get(index);
    return next.position().distanceTo(robot.position()) < 1e-6
        && Angles.between(next.yawRadians(), robot.yawRadians()) < 1e-6;
  }

  /** Moves on by the step taken, and tells whether there is another that is still safe. */
  boolean advance(Situation now) {
    if (!isNext(now.view().robot()) || done + 1 == steps.size()) {
      return false;
    }
    done++;
    return isSafe(now);
  }

  /** Tells whether the map still leaves room for the next strides. */
  boolean isSafe(Situation now) {
    Terrain terrain = now.terrain();
    for (int i = done; i < Math.min(steps.size(), done + 3); i++) {
      if (steps.get(i) == Step.FORWARD
          && terrain.strideCost(
                  poses.get(i).position(),
                  poses.get(i + 1).position(),
                  terrain.footprint().clearanceMetres())
              == Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** Returns the steps that are still to take, or none if the robot has left the plan. */
  List<Step> rest(Pose2 robot) {
    int taken = isAt(done, robot) ? done : isNext(robot) ? done + 1 : steps.size();
    return steps.subList(taken, steps.size());
  }

  int stepsDone() {
    return done;
  }

  /** Returns the end of the present leg. Single turns are bends, which a smooth follower rounds. */
  Goal goal() {
    int end = done + 1;
    int turns = steps.get(done) == Step.FORWARD ? 0 : 1;
    int allTurns = turns;
    boolean strode = turns == 0;
    for (; end < steps.size(); end++) {
      Step step = steps.get(end);
      boolean looksAbout =
          step == Step.FORWARD ? strode && turns >= 2 : turns > 0 && step != steps.get(end - 1);
      if (looksAbout || allTurns == MOST_TURNS) {
        break;
      }
      allTurns += step == Step.FORWARD ? 0 : 1;
      strode |= step == Step.FORWARD;
      turns = step == Step.FORWARD ? 0 : turns + 1;
    }
    Pose2 pose = poses.get(end);
    return new Goal(
        pose.position(), pose.yawRadians(), pose.advanced(1).position(), purpose, steps.get(done));
  }
}
