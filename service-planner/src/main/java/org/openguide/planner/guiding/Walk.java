package org.openguide.planner.guiding;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;

/**
 * A plan for the pair, and how far along it they are. It is a row of curves and turns on the spot.
 */
final class Walk {
  private static final double CHECKED_METRES = 2;
  private static final double BRAKING_METRES = 0.45;

  /** A little more than the safety stage asks, so that the leader stops first, and gently. */
  private static final double PERSON_FITS_METRES = Body.PERSON_RADIUS_METRES + 0.016;

  private static final double ROBOT_FITS_METRES = Body.ROBOT_RADIUS_METRES + 0.031;
  private static final double STRAYED_METRES = 0.08;

  /** A turn on the spot is asked for in parts, so that it goes the planned way round. */
  private static final int TURN_AHEAD_POSES = 12;

  private final List<Pose2> poses;
  private final boolean arrives;
  private final double[] along;
  private final double[] plannedRoom;
  private final double[] plannedSureRoom;
  private final BitSet cutCorners = new BitSet();
  private int legStart;
  private int at;

  Walk(List<Pose2> poses, Point2 slack, Elbowroom room, boolean arrives) {
    this.poses = List.copyOf(poses);
    this.arrives = arrives;
    plannedRoom = poses.stream().mapToDouble(room::forBoth).toArray();
    plannedSureRoom = poses.stream().mapToDouble(pose -> sureRoom(room, pose)).toArray();
    Point2 person = slack;
    for (int i = 0; i < poses.size(); i++) {
      person = trailing(person, poses.get(i));
      cutCorners.set(
          i, room.at(person) < Math.min(Elbowroom.LEAST_METRES, plannedSureRoom[i] - 0.02));
    }
    along = new double[poses.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + poses.get(i - 1).position().distanceTo(poses.get(i).position());
    }
  }

  /** Returns where a person with a slack arm is drawn to, from their last place. */
  static Point2 trailing(Point2 person, Pose2 robot) {
    return robot.position().moved(robot.position().bearingTo(person), Body.PERSON_BEHIND_METRES);
  }

  private static double sureRoom(Elbowroom room, Pose2 robot) {
    return Math.min(room.at(robot.position()), room.at(Body.personBehind(robot).position()));
  }

  /** Tells whether a person who cuts the corner here would brush against something. */
  boolean isTightAt(int index) {
    return cutCorners.get(index);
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

  /** Tells whether it ends at the destination, and not part of the way there. */
  boolean arrives() {
    return arrives;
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

  private IntStream next(double metres) {
    return IntStream.range(at, poses.size()).takeWhile(i -> metresTo(i) < metres);
  }

  /** Returns where robot and person will be on the stretch that is checked. */
  List<Point2> placesAhead() {
    return next(CHECKED_METRES)
        .mapToObj(poses::get)
        .flatMap(pose -> Stream.of(pose, Body.personBehind(pose)))
        .map(Pose2::position)
        .toList();
  }

  /** Returns the least room on the next stretch, among the places where it has shrunk. */
  double shrunkRoom(Elbowroom room) {
    return next(CHECKED_METRES)
        .skip(1)
        .mapToDouble(
            i ->
                Math.min(
                    ifShrunk(room.forBoth(poses.get(i)), plannedRoom[i]),
                    ifShrunk(sureRoom(room, poses.get(i)), plannedSureRoom[i])))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double ifShrunk(double now, double planned) {
    return now < planned - (now < Elbowroom.LEAST_METRES + 0.01 ? 0.006 : 0.03)
        ? now
        : Double.POSITIVE_INFINITY;
  }

  /** Takes the room that there is now as the planned one. */
  void makeDoWith(Elbowroom room) {
    next(CHECKED_METRES)
        .forEach(
            i -> {
              plannedRoom[i] = room.forBoth(poses.get(i));
              plannedSureRoom[i] = sureRoom(room, poses.get(i));
            });
  }

  /**
   * Tells whether the pair has room for as far as it could not stop, and may have beyond that. It
   * may stand tighter than it would be led, and must still get away.
   */
  boolean fits(Elbowroom room) {
    Pose2 here = poses.get(at);
    double robot = Math.min(ROBOT_FITS_METRES, room.at(here.position()) - 0.002);
    double person =
        Math.min(PERSON_FITS_METRES, room.at(Body.personBehind(here).position()) - 0.002);
    double hopeless =
        Math.min(
            Margins.HOPELESS_METRES - Elbowroom.ROBOT_LESS_METRES - 0.01, Math.min(robot, person));
    return next(BRAKING_METRES)
            .mapToObj(poses::get)
            .allMatch(
                pose ->
                    room.at(pose.position()) >= robot
                        && room.at(Body.personBehind(pose).position()) >= person)
        && next(CHECKED_METRES).allMatch(i -> sureRoom(room, poses.get(i)) >= hopeless);
  }

  Route leg() {
    int end = legEnd();
    return isSpinning()
        ? new Route(List.of(), poses.get(Math.min(at + TURN_AHEAD_POSES, end)).yawRadians(), true)
        : new Route(
            poses.subList(legStart, end + 1).stream().map(Pose2::position).toList(), null, true);
  }
}
