package org.openguide.planner.guiding;

import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;

/**
 * A plan for the pair, and how far along it they are. It is a row of curves and turns on the spot.
 */
final class Walk {
  private static final double CHECKED_METRES = 2;
  private static final double BRAKING_METRES = 0.35;
  private static final double STRAYED_METRES = 0.08;

  /** A turn on the spot is asked for in parts, so that it goes the planned way round. */
  private static final int TURN_AHEAD_POSES = 12;

  private final List<Pose2> poses;
  private final double[] along;
  private final double[] plannedRoom;
  private int legStart;
  private int at;

  Walk(List<Pose2> poses, Elbowroom room) {
    this.poses = List.copyOf(poses);
    plannedRoom = poses.stream().mapToDouble(room::forBoth).toArray();
    along = new double[poses.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + poses.get(i - 1).position().distanceTo(poses.get(i).position());
    }
  }

  List<Pose2> poses() {
    return poses;
  }

  int at() {
    return at;
  }

  double metresTo(int index) {
    return along[index] - along[at];
  }

  double metresLeft() {
    return metresTo(along.length - 1);
  }

  /** Tells whether the move from this pose to the next is a turn on the spot. */
  boolean spinsAt(int index) {
    return index + 1 < along.length && along[index + 1] - along[index] < 1e-6;
  }

  /** Returns the turn from this pose to the next, to the left. */
  double turnAt(int index) {
    return Angles.wrap(poses.get(index + 1).yawRadians() - poses.get(index).yawRadians());
  }

  boolean isOver() {
    return legStart == poses.size() - 1;
  }

  boolean isSpinning() {
    return spinsAt(legStart);
  }

  int legEnd() {
    int end = legStart;
    while (end + 1 < poses.size() && spinsAt(end) == isSpinning()) {
      end++;
    }
    return end;
  }

  /** Moves the mark to the robot, and on to the next leg once it has ended this one. */
  void advance(Pose2 robot, boolean atRest) {
    int end = legEnd();
    while (at < end && apart(poses.get(at + 1), robot) < apart(poses.get(at), robot)) {
      at++;
    }
    Pose2 last = poses.get(end);
    double beyond =
        last.position().distanceTo(robot.position()) * Math.cos(last.turnTowards(robot.position()));
    if (at == end
        && atRest
        && (isSpinning()
            ? Angles.between(last.yawRadians(), robot.yawRadians()) < 0.025
            : beyond > -0.02)) {
      legStart = end;
    }
  }

  private double apart(Pose2 planned, Pose2 robot) {
    return isSpinning()
        ? Angles.between(planned.yawRadians(), robot.yawRadians())
        : planned.position().distanceTo(robot.position());
  }

  boolean hasStrayed(Pose2 robot) {
    return poses.get(at).position().distanceTo(robot.position()) > STRAYED_METRES
        || Angles.between(poses.get(at).yawRadians(), robot.yawRadians()) > 0.3;
  }

  /** Returns the least room on the next stretch, among the places where it has shrunk. */
  double shrunkRoom(Elbowroom room) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = at + 1; i < poses.size() && metresTo(i) < CHECKED_METRES; i++) {
      double now = room.forBoth(poses.get(i));
      if (now < plannedRoom[i] - (now < Elbowroom.LEAST_METRES ? 0.006 : 0.04)) {
        least = Math.min(least, now);
      }
    }
    return least;
  }

  /** Tells whether the pair is about to enter a suspect place that it has not managed to see. */
  boolean runsARisk(Elbowroom room) {
    return room.forBoth(poses.get(at)) >= Elbowroom.RISKY_METRES
        && IntStream.range(at + 1, poses.size())
            .takeWhile(i -> metresTo(i) < BRAKING_METRES)
            .anyMatch(i -> room.forBoth(poses.get(i)) < Elbowroom.RISKY_METRES - 0.005);
  }

  /** Tells whether the next stretch still fits, and if so takes its room as the planned one. */
  boolean stillFits(Elbowroom room) {
    for (int i = at + 1; i < poses.size() && metresTo(i) < CHECKED_METRES; i++) {
      Pose2 pose = poses.get(i);
      if (Math.min(room.at(pose.position()), room.at(Body.personBehind(pose).position()))
          < Elbowroom.LEAST_METRES - 0.008) {
        return false;
      }
      plannedRoom[i] = room.forBoth(pose);
    }
    return true;
  }

  Route leg() {
    int end = legEnd();
    return isSpinning()
        ? new Route(List.of(), poses.get(Math.min(at + TURN_AHEAD_POSES, end)).yawRadians(), true)
        : new Route(
            poses.subList(legStart, end + 1).stream().map(Pose2::position).toList(), null, true);
  }
}
