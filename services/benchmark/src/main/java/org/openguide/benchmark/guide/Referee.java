package org.openguide.benchmark.guide;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.robot.KobukiBase;

/** Watches a walk with the simulator's truth. */
final class Referee {
  /** Counts each time that a person's disc comes to touch something. */
  static final class Walker {
    final List<Point2> path = new ArrayList<>();
    int contacts;
    double leastGapMetres = Double.POSITIVE_INFINITY;
    private boolean touching;

    void moveTo(Point2 place, Venue venue) {
      path.add(place);
      double gap = venue.clearanceMetres(place) - Body.PERSON_RADIUS_METRES;
      leastGapMetres = Math.min(leastGapMetres, gap);
      contacts += gap < 0 && !touching ? 1 : 0;
      touching = gap < 0;
    }
  }

  /** Keeps straight behind the robot, and so is swung wide of every turn. */
  final Walker stiffArm = new Walker();

  /** Is drawn along towards the robot, and so cuts every corner. */
  final Walker slackArm = new Walker();

  final List<Point2> robotPath = new ArrayList<>();
  double pathMetres;
  double maxSpeed;
  double maxAcceleration;
  double maxBraking;
  double maxTurnRate;
  private KobukiBase.@Nullable State last;

  void watch(KobukiBase.State now, Venue venue, boolean inSafetyStop) {
    Point2 robot = now.truth().position();
    Point2 behind = Body.personBehind(now.truth()).position();
    robotPath.add(robot);
    stiffArm.moveTo(behind, venue);
    slackArm.moveTo(
        last == null
            ? behind
            : robot.moved(robot.bearingTo(slackArm.path.getLast()), Body.PERSON_BEHIND_METRES),
        venue);
    if (last != null) {
      double change =
          (now.forward() - last.forward()) / ((now.stampNanos() - last.stampNanos()) / 1e9);
      maxAcceleration = Math.max(maxAcceleration, change);
      maxBraking = Math.max(maxBraking, inSafetyStop ? 0 : -change);
      pathMetres += last.truth().position().distanceTo(robot);
    }
    maxSpeed = Math.max(maxSpeed, Math.abs(now.forward()));
    maxTurnRate = Math.max(maxTurnRate, Math.abs(now.turn()));
    last = now;
  }
}
