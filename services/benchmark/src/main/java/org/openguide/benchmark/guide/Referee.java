package org.openguide.benchmark.guide;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.robot.KobukiBase;

/** Watches a walk with the simulator's truth. */
final class Referee {
  private static final double WARNED_METRES = 2.5;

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

  /** How often the robot, coming round, touched the person. */
  int runIntoPerson;

  /** Contacts of the slack arm that no call to keep it straight came before. */
  int unwarnedContacts;

  double pathMetres;
  double maxSpeed;
  double maxAcceleration;
  double maxBraking;
  double maxTurnRate;
  private boolean touchingPerson;
  private KobukiBase.@Nullable State last;

  void watch(KobukiBase.State now, Companion person, Venue venue, boolean inSafetyStop) {
    Point2 robot = now.truth().position();
    Point2 behind = person.place();
    boolean touches =
        behind.distanceTo(robot) < Body.ROBOT_RADIUS_METRES + Body.PERSON_RADIUS_METRES;
    runIntoPerson += touches && !touchingPerson ? 1 : 0;
    touchingPerson = touches;
    robotPath.add(robot);
    stiffArm.moveTo(behind, venue);
    int before = slackArm.contacts;
    slackArm.moveTo(
        last == null || !person.isHolding()
            ? behind
            : robot.moved(robot.bearingTo(slackArm.path.getLast()), Body.PERSON_BEHIND_METRES),
        venue);
    Point2 told = person.toldOfTightCornerAt;
    unwarnedContacts +=
        told != null && told.distanceTo(behind) < WARNED_METRES ? 0 : slackArm.contacts - before;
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
