package org.openguide.gateway.drive;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.robot.Body;

/** The keep-out zones, as seen from one pose of the robot in the world frame. */
record Fences(List<KeepOutZone> zones, Pose2 robot) {
  private static final double STEP_METRES = 0.02;
  private static final double ROBOT_ROOM = Body.ROBOT_RADIUS_METRES + 0.01;
  private static final double PERSON_ROOM = Body.PERSON_RADIUS_METRES + 0.01;

  /** Tells whether the robot's centre is in a zone, from where no way is known to be safe. */
  boolean enclose() {
    return zones.stream().anyMatch(zone -> zone.distanceTo(robot.position()) < 0);
  }

  /** Returns the name of the zone that is nearest to the robot or to a person behind it. */
  Optional<String> nearest(boolean leading) {
    Point2 other = (leading ? Body.personBehind(robot) : robot).position();
    return zones.stream()
        .min(
            Comparator.comparingDouble(
                zone -> Math.min(zone.distanceTo(robot.position()), zone.distanceTo(other))))
        .map(KeepOutZone::name);
  }

  /**
   * Returns how much of a move keeps robot and person out, in metres or for a turn on the spot in
   * radians. A body that a new zone already overlaps may only move away from it.
   */
  double freeAlong(double firstTurnRadians, Velocity move, double limit, boolean leading) {
    Pose2 start = robot.turned(firstTurnRadians);
    double free = limit;
    for (KeepOutZone zone : zones) {
      free = sweep(zone, start, move, 0, ROBOT_ROOM, free);
      if (leading) {
        free = sweep(zone, start, move, Body.PERSON_BEHIND_METRES, PERSON_ROOM, free);
      }
    }
    return free;
  }

  private static double sweep(
      KeepOutZone zone, Pose2 start, Velocity move, double behind, double radius, double limit) {
    double now = zone.distanceTo(start.advanced(-behind).position());
    if (now > radius + (limit + STEP_METRES) * (1 + behind * Math.abs(move.turn()))) {
      return limit;
    }
    double least = Math.min(radius, now - 1e-9);
    for (int step = 0; step * STEP_METRES < limit; step++) {
      Pose2 next = move.from(start, (step + 1) * STEP_METRES);
      if (zone.distanceTo(next.advanced(-behind).position()) < least) {
        return step * STEP_METRES;
      }
    }
    return limit;
  }
}
