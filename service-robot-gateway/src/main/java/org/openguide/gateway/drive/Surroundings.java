package org.openguide.gateway.drive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;

/**
 * What lies round the robot, in the odometry frame. Each array holds x and y in turn.
 *
 * @param low obstacles that the robot would hit
 * @param tall obstacles that a person would hit
 * @param drops where the camera saw below the floor
 * @param voids where the camera looked for floor and got no depth
 */
@SuppressWarnings("ArrayRecordComponent") // Read point by point, twenty times a second.
record Surroundings(
    long stampNanos,
    boolean blank,
    boolean tooClose,
    double[] low,
    double[] tall,
    double[] floor,
    double[] drops,
    double[] voids) {
  private static final double[] NONE = {};
  static final Surroundings UNSEEN =
      new Surroundings(Limits.NEVER, false, false, NONE, NONE, NONE, NONE, NONE);

  private static final double STEP_METRES = 0.02;
  private static final int FINE_STEPS = 12;
  private static final double ROBOT_ROOM = Body.ROBOT_RADIUS_METRES + 0.025;
  private static final double PERSON_ROOM = Body.PERSON_RADIUS_METRES + 0.012;
  private static final double EDGE_ROOM = Body.ROBOT_RADIUS_METRES + 0.25;

  /** How far a move is free, and what ends it there. */
  record Way(double metres, @Nullable Halt end) {}

  /** Sweeps the robot, and the person if there is one, forward along an arc. */
  Way wayAlong(Pose2 start, double curvature, double metres, boolean leading) {
    if (tooClose) {
      return new Way(0, Halt.TOO_CLOSE);
    }
    var arc = new Velocity(1, curvature);
    double solid = sweep(leading ? tall : low, start, arc, 0, ROBOT_ROOM, metres);
    double edge = sweep(drops, start, arc, 0, EDGE_ROOM, metres);
    if (leading) {
      solid = sweep(tall, start, arc, Body.PERSON_BEHIND_METRES, PERSON_ROOM, solid);
      edge = sweep(drops, start, arc, Body.PERSON_BEHIND_METRES, EDGE_ROOM, edge);
      edge = sweep(voids, start, arc, 0, PERSON_ROOM, edge);
    }
    if (edge < solid) {
      return new Way(edge, Halt.MISSING_FLOOR);
    }
    return new Way(solid, solid < metres ? Halt.OBSTACLE : null);
  }

  /** Returns what the person would be swung into by a turn on the spot. */
  @Nullable Halt inTheSwing(Pose2 start, double leftRadians) {
    var spin = new Velocity(0, Math.signum(leftRadians));
    double angle = Math.abs(leftRadians);
    if (sweep(drops, start, spin, Body.PERSON_BEHIND_METRES, EDGE_ROOM, angle) < angle) {
      return Halt.MISSING_FLOOR;
    }
    return sweep(tall, start, spin, Body.PERSON_BEHIND_METRES, PERSON_ROOM, angle) < angle
        ? Halt.OBSTACLE
        : null;
  }

  /** Returns the gap between the robot, or the person who will follow it, and the nearest thing. */
  double gapMetres(Pose2 pose, boolean leading) {
    return leading
        ? Math.min(nearest(tall, pose), nearest(tall, Body.personBehind(pose)))
            - Body.PERSON_RADIUS_METRES
        : nearest(low, pose) - Body.ROBOT_RADIUS_METRES;
  }

  /** Returns how far along an arc the floor under the robot's front has been seen. */
  double seenMetres(Pose2 start, double curvature, double metres) {
    var arc = new Velocity(1, curvature);
    for (double along = 0; along < metres; along += 0.1) {
      Pose2 pose = arc.from(start, along);
      // The flanks matter on a bend, which can swing one into the unseen side of a thing.
      for (int side = -1; side <= 1; side++) {
        if (!isAnyWithin(floor, pose.turned(side).advanced(Body.ROBOT_RADIUS_METRES), 0.12)) {
          return along;
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static boolean isAnyWithin(double[] points, Pose2 pose, double metres) {
    for (int i = 0; i < points.length; i += 2) {
      if (squared(points, i, pose) <= metres * metres) {
        return true;
      }
    }
    return false;
  }

  static double nearest(double[] points, Pose2 pose) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i += 2) {
      least = Math.min(least, squared(points, i, pose));
    }
    return Math.sqrt(least);
  }

  /** A point that is already within the disc blocks only moves that come nearer to it. */
  private static double sweep(
      double[] points, Pose2 start, Velocity move, double behind, double radius, double limit) {
    int steps = 0;
    while (along(steps) < limit) {
      steps++;
    }
    Pose2[] discs = new Pose2[steps + 1];
    Arrays.setAll(discs, step -> move.from(start, along(step)).advanced(-behind));
    double reach = radius + limit * (1 + behind * Math.abs(move.turn())) + STEP_METRES;
    int free = steps;
    for (int i = 0; i < points.length; i += 2) {
      double now = squared(points, i, discs[0]);
      if (now < reach * reach) {
        double least = Math.min(radius * radius, now);
        for (int step = 1; step <= free; step++) {
          if (squared(points, i, discs[step]) < least) {
            free = step - 1;
          }
        }
      }
    }
    return free == steps ? limit : along(free);
  }

  /** The first steps are finer, since in a bend the person moves twice as far as the robot. */
  private static double along(int step) {
    return Math.min(step, FINE_STEPS) * STEP_METRES / 4
        + Math.max(0, step - FINE_STEPS) * STEP_METRES;
  }

  private static double squared(double[] points, int at, Pose2 pose) {
    double dx = points[at] - pose.x();
    double dy = points[at + 1] - pose.y();
    return dx * dx + dy * dy;
  }
}
