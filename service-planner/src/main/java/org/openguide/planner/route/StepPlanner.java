package org.openguide.planner.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.robot.Step;

/**
 * Follows routes with the stepping robot. Its 30° turns and 0.25 m strides cannot trace a line, so
 * it searches for the fewest safe steps to a point some way along the route.
 */
public final class StepPlanner {
  private static final double LOOK_AHEAD_METRES = 2.5;
  private static final double PASSING_METRES = 0.3;
  private static final double ARRIVAL_METRES = 0.15;
  private static final int MAX_EXPANSIONS = 6000;
  private static final int MAX_TIGHT_EXPANSIONS = 15_000;
  private static final double SAME_POSE_METRES = 0.04;

  /** Lining up for a gap is a matter of centimetres. */
  private static final double TIGHT_POSE_METRES = 0.015;

  private static final double CRAMPED_METRES = 0.3;
  private static final int HEADINGS = 12;

  private record Node(Pose2 pose, int heading, double cost, @Nullable Node parent, Step step) {}

  private record Aim(
      Point2 point, double toleranceMetres, @Nullable Double faceRadians, boolean isEnd) {}

  private final Deque<Node> plan = new ArrayDeque<>();
  private @Nullable Point2 plannedEnd;
  private boolean planReachesEnd;
  private boolean isSqueezing;

  /** Returns the next step, or nothing if no safe steps follow the route. */
  public Optional<Step> next(Terrain terrain, Pose2 pose, Route route) {
    if (route.waypoints().isEmpty()) {
      double turn =
          Angles.wrap(Objects.requireNonNullElse(route.faceRadians(), 0.0) - pose.yawRadians());
      return Optional.of(turn >= 0 ? Step.LEFT : Step.RIGHT);
    }
    double needed = terrain.footprint().clearanceMetres();
    if (!route.waypoints().getLast().equals(plannedEnd) || !isStillGood(terrain, pose, needed)) {
      Aim aim = aim(pose, route);
      plannedEnd = route.waypoints().getLast();
      planReachesEnd = aim.isEnd;
      if (!search(terrain, pose, aim, needed, false)
          && !searchTighter(terrain, pose, aim, needed)) {
        return Optional.empty();
      }
    }
    return Optional.of(plan.removeFirst().step);
  }

  private boolean searchTighter(Terrain terrain, Pose2 pose, Aim aim, double needed) {
    return terrain.takesNarrows()
        ? search(terrain, pose, aim, needed, true)
        : search(terrain, pose, aim, needed - 0.03, false);
  }

  private boolean isStillGood(Terrain terrain, Pose2 pose, double needed) {
    if (plan.isEmpty() || (!planReachesEnd && plan.size() < 6)) {
      return false;
    }
    Pose2 at = pose;
    for (Node node : plan) {
      Pose2 after = node.step.from(at);
      if (after.position().distanceTo(node.pose.position()) > 0.01
          || Angles.between(after.yawRadians(), node.pose.yawRadians()) > 0.01
          || (node.step == Step.FORWARD
              && terrain.strideCost(at.position(), after.position(), needed, isSqueezing)
                  == Double.POSITIVE_INFINITY)) {
        return false;
      }
      at = after;
    }
    return true;
  }

  private static Aim aim(Pose2 pose, Route route) {
    double left = LOOK_AHEAD_METRES;
    List<Point2> waypoints = route.waypoints();
    for (int i = 1; i < waypoints.size() && route.lengthMetres() > LOOK_AHEAD_METRES + 0.5; i++) {
      Point2 from = waypoints.get(i - 1);
      double metres = from.distanceTo(waypoints.get(i));
      if (metres > left) {
        return new Aim(
            from.moved(from.bearingTo(waypoints.get(i)), left), PASSING_METRES, null, false);
      }
      left -= metres;
    }
    // Still being asked to drive so close to the end means that closer is needed.
    double tolerance =
        Math.min(ARRIVAL_METRES, 0.7 * pose.position().distanceTo(waypoints.getLast()));
    return new Aim(waypoints.getLast(), Math.max(0.04, tolerance), route.faceRadians(), true);
  }

  private boolean search(Terrain terrain, Pose2 pose, Aim aim, double needed, boolean squeezes) {
    isSqueezing = squeezes;
    plan.clear();
    List<Node> nodes = new ArrayList<>(List.of(new Node(pose, 0, 0, null, Step.FORWARD)));
    Set<Long> closed = new HashSet<>();
    MinHeap open = new MinHeap();
    open.add(0, 0);
    while (!open.isEmpty() && closed.size() < (squeezes ? MAX_TIGHT_EXPANSIONS : MAX_EXPANSIONS)) {
      Node node = nodes.get(open.remove());
      if (node.parent != null && stepsLeft(node.pose, aim) == 0) {
        for (Node at = node; at.parent != null; at = at.parent) {
          plan.addFirst(at);
        }
        return true;
      }
      if (!closed.add(
          key(node, squeezes && isCramped(terrain, node) ? TIGHT_POSE_METRES : SAME_POSE_METRES))) {
        continue;
      }
      for (Step step : Step.values()) {
        Pose2 after = step.from(node.pose);
        double cost =
            node.cost
                + (step == Step.FORWARD
                    ? terrain.strideCost(node.pose.position(), after.position(), needed, squeezes)
                    : 1);
        int heading =
            Math.floorMod(
                node.heading + (step == Step.LEFT ? 1 : step == Step.RIGHT ? -1 : 0), HEADINGS);
        if (cost < Double.POSITIVE_INFINITY) {
          open.add((float) (cost + 1.15 * stepsLeft(after, aim)), nodes.size());
          nodes.add(new Node(after, heading, cost, node, step));
        }
      }
    }
    return false;
  }

  private static boolean isCramped(Terrain terrain, Node node) {
    return terrain.clearanceMetres(node.pose.x(), node.pose.y()) < CRAMPED_METRES;
  }

  private static long key(Node node, double metres) {
    return (Math.round(node.pose.x() / metres) * 1_000_003 + Math.round(node.pose.y() / metres))
            * HEADINGS
        + node.heading;
  }

  private static double stepsLeft(Pose2 pose, Aim aim) {
    double metres = pose.position().distanceTo(aim.point) - aim.toleranceMetres;
    double steps = 0;
    double heading = pose.yawRadians();
    if (metres > 0) {
      double turn = pose.turnTowards(aim.point);
      steps = metres / Step.FORWARD_METRES + Math.max(0, Math.abs(turn) / Step.TURN_RADIANS - 0.7);
      heading += turn;
    }
    if (aim.faceRadians != null) {
      steps +=
          Math.max(
              0,
              Angles.between(heading, aim.faceRadians) / Step.TURN_RADIANS
                  - (metres > 0 ? 1 : 0.51));
    }
    return steps;
  }
}
