package org.openguide.gateway.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Route;

/**
 * Regulated pure pursuit. Where the arc to the usual aim would graze something, it aims nearer or a
 * little aside, so that a route's tight corner is rounded instead of ending in a stop.
 */
final class Follower {
  private static final double ARRIVED_METRES = 0.05;
  private static final double STAYS_ARRIVED_METRES = 0.1;
  private static final double FACING_RADIANS = 0.02;
  private static final double SPIN_FROM_RADIANS = 0.8;
  private static final double SPIN_UNTIL_RADIANS = 0.2;
  private static final double[] REACHES = {1, 0.6};
  private static final double[] SIDESTEPS_METRES = {0, 0.05, -0.05, 0.1, -0.1, 0.16, -0.16};

  /** Tells whether an arc is free that starts after a turn on the spot. */
  interface Room {
    boolean isFree(double turnRadians, double curvature, double metres);
  }

  private @Nullable Route route;
  private @Nullable RouteLine routeLine;
  private double progressMetres;
  private boolean placed;
  private boolean spinning;
  private boolean arrived;

  void follow(@Nullable Route next) {
    if (!Objects.equals(next, route)) {
      route = next;
      routeLine =
          next == null || next.waypoints().isEmpty() ? null : new RouteLine(next.waypoints());
      progressMetres = 0;
      placed = false;
      arrived = false;
    }
  }

  /** Returns the speeds that it would like. The safety stage has the last word. */
  Velocity steer(Pose2 pose, double speed, double topSpeed, double topTurn, Room room) {
    if (route == null) {
      return Velocity.ZERO;
    }
    RouteLine line = routeLine;
    if (line != null) {
      Point2 here = pose.position();
      progressMetres = line.nearest(here, progressMetres, placed ? progressMetres + 1 : 100);
      placed = true;
      if (route.exact()) {
        return CurveTracker.steer(line, progressMetres, pose, speed, topSpeed, topTurn);
      }
      double left =
          Math.max(line.length() - progressMetres, here.distanceTo(line.at(line.length())));
      arrived = left < (arrived ? STAYS_ARRIVED_METRES : ARRIVED_METRES);
      if (!arrived) {
        double limit = Math.min(topSpeed, Math.max(0.05, Limits.speedToStopWithin(left)));
        return pursue(
            line, pose, speed, Math.min(limit, beforeBends(line, topTurn)), topTurn, room);
      }
    }
    Double face = route.faceRadians();
    double turn = face == null ? 0 : Angles.wrap(face - pose.yawRadians());
    // A person who is being swung round needs a softer end to the turn.
    return Math.abs(turn) < FACING_RADIANS
        ? Velocity.ZERO
        : spin(route.exact() ? 0.7 * turn : turn, topTurn);
  }

  private Velocity pursue(
      RouteLine line, Pose2 pose, double speed, double limit, double topTurn, Room room) {
    List<Point2> aims = aims(line, pose, 0.3 + 0.6 * Math.max(0, speed));
    double straightest = spinning || speed < 0.03 ? SPIN_UNTIL_RADIANS : SPIN_FROM_RADIANS;
    for (Point2 aim : aims) {
      double turn = pose.turnTowards(aim);
      double metres = pose.position().distanceTo(aim);
      double curvature = 2 * Math.sin(turn) / metres;
      if (Math.abs(turn) < straightest && room.isFree(0, curvature, metres)) {
        return arc(curvature, limit, topTurn);
      }
      boolean wouldSpin = speed < 0.1 || Math.abs(turn) >= straightest;
      if (wouldSpin && Math.abs(turn) > FACING_RADIANS && room.isFree(turn, 0, metres)) {
        spinning = true;
        return spin(turn, topTurn);
      }
    }
    // No way is free. It faces the route and leaves the stop, and its reason, to the safety stage.
    double turn = pose.turnTowards(aims.getFirst());
    if (Math.abs(turn) > SPIN_UNTIL_RADIANS) {
      spinning = true;
      return spin(turn, topTurn);
    }
    double curvature = 2 * Math.sin(turn) / pose.position().distanceTo(aims.getFirst());
    return arc(curvature, Math.min(limit, Limits.CRAWL), topTurn);
  }

  private List<Point2> aims(RouteLine line, Pose2 pose, double reachMetres) {
    List<Point2> aims = new ArrayList<>();
    for (double aside : SIDESTEPS_METRES) {
      for (double share : REACHES) {
        double along = progressMetres + share * reachMetres;
        Point2 aim = line.at(along);
        if (aside == 0 || along < line.length()) {
          aim = aim.moved(pose.position().bearingTo(aim) + Math.PI / 2, aside);
          // A route that doubles back can put the aim on the robot itself.
          aims.add(aim.distanceTo(pose.position()) < 0.01 ? pose.advanced(0.01).position() : aim);
        }
      }
    }
    return aims;
  }

  /** Returns the speed from which each bend of the next metre can still be taken. */
  private double beforeBends(RouteLine line, double topTurn) {
    double limit = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= 10 && progressMetres + 0.1 * step + 0.4 < line.length(); step++) {
      double along = progressMetres + 0.1 * step;
      Point2 middle = line.at(along + 0.2);
      double bend =
          Angles.between(line.at(along).bearingTo(middle), middle.bearingTo(line.at(along + 0.4)));
      double there = Math.max(0.12, 0.7 * topTurn * 0.4 / Math.max(bend, 1e-3));
      limit = Math.min(limit, Math.sqrt(there * there + Limits.BRAKING * 0.1 * step));
    }
    return limit;
  }

  private Velocity arc(double curvature, double limit, double topTurn) {
    spinning = false;
    double forward = Math.min(limit, topTurn / Math.abs(curvature));
    return new Velocity(forward, forward * curvature);
  }

  private static Velocity spin(double turnRadians, double topTurn) {
    return new Velocity(
        0, Math.copySign(Math.clamp(2.2 * Math.abs(turnRadians), 0.12, topTurn), turnRadians));
  }
}
