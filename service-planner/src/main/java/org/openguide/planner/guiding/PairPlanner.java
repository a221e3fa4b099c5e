package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;

/**
 * Hybrid A* for the robot and the person behind it, with forward arcs and turns on the spot. A
 * person with a stiff arm swings wide of a bend and must stay clear. One with a slack arm cuts the
 * corner, and is kept clear where that can be done.
 */
final class PairPlanner {
  /** Headings are counted in 512ths of a turn from the start's. */
  private static final int HEADINGS = 512;

  private static final double HEADING_RADIANS = 2 * Math.PI / HEADINGS;
  private static final double STEP_METRES = 0.15;
  private static final int[] BENDS = {0, 4, -4, 8, -8, 16, -16, 32, -32};

  private static final int SPIN = 16;
  private static final double SPIN_START_COST = 2;

  /** A sharp bend is taken slowly: this far could be walked in the time that it takes. */
  private static final double METRES_PER_RADIAN = 0.9;

  private static final double DEAD_END_COST = 5;
  private static final double CUT_CORNER_COST = 4;
  private static final double DETOUR_COST = 15;
  private static final int EXPANSIONS_TO_IMPROVE = 6_000;
  private static final double BEHIND = Body.PERSON_BEHIND_METRES;

  /** A hard way floods a careful search with cheap detours, so a greedier one takes over. */
  private record Effort(double greed, int expansions) {
    static final List<Effort> IN_TURN =
        List.of(new Effort(1.5, 12_000), new Effort(4, 20_000), new Effort(20, 30_000));
  }

  /** A pose on the way. The slack-armed person is at (slackX, slackY). */
  private record Node(
      double x,
      double y,
      int heading,
      double slackX,
      double slackY,
      int bend,
      boolean spun,
      int steps,
      double cost,
      double rank,
      @Nullable Node parent) {}

  private final Elbowroom room;
  private final Destination destination;
  private final Margins margins;
  private final CostToGo toGo;
  private final double[] cos = new double[HEADINGS];
  private final double[] sin = new double[HEADINGS];
  private final PriorityQueue<Node> open =
      new PriorityQueue<>((a, b) -> Double.compare(a.rank, b.rank));
  private final Set<Long> closed = new HashSet<>();
  private double firstYaw;
  private double robotLeast = Double.POSITIVE_INFINITY;
  private double personLeast = Double.POSITIVE_INFINITY;
  private boolean rolling;

  private Effort effort = Effort.IN_TURN.getFirst();
  private double mostCost = Double.POSITIVE_INFINITY;
  private double slackLeast = Double.POSITIVE_INFINITY;
  private boolean notesFurthest;
  private @Nullable Node furthest;
  private boolean trapped;

  PairPlanner(Elbowroom room, Destination destination, Margins margins) {
    this.room = room;
    this.destination = destination;
    this.margins = margins;
    toGo = new CostToGo(room, destination, margins);
  }

  /** Returns the poses from the robot's on, or none. One that rolls must go on gently at first. */
  List<Pose2> from(Pose2 start, Point2 slack, boolean isRolling) {
    rolling = isRolling;
    face(start.yawRadians());
    // The pair may stand tighter than it would be led, and must still get away.
    robotLeast = room.at(start.position()) - 0.001;
    personLeast = room.at(Body.personBehind(start).position()) - 0.001;
    slackLeast = room.at(slack) - 0.01;
    mostCost =
        margins.clearsASlackArm() ? 1.3 * toGo.from(start.x(), start.y()) + DETOUR_COST : mostCost;
    Node first = first(start.position(), 0, slack, 0);
    if (notesFurthest) {
      furthest = first;
      trapped = !canLeave(first);
    }
    return search(List.of(first));
  }

  /** Has {@link #from} note how near it comes, which slows it, for {@link #asFarAsItGoes}. */
  void noteFurthest() {
    notesFurthest = true;
  }

  /**
   * After a search that failed, returns the poses to as near as it came, or none. It leads nobody
   * into a trap unless they are in one already.
   */
  List<Pose2> asFarAsItGoes() {
    return furthest == null || furthest.steps < 2 ? List.of() : walkTo(furthest);
  }

  /** Plans from whichever of these places, in any heading, has the handle nearest to a person. */
  List<Pose2> fromBeside(Point2 person, List<Point2> places, Predicate<Pose2> allowed) {
    face(0);
    List<Node> starts = new ArrayList<>();
    for (Point2 place : places) {
      for (int heading = 0; heading < HEADINGS; heading += 2 * SPIN) {
        Point2 handle = place.moved(heading * HEADING_RADIANS, -BEHIND);
        if (allowed.test(Pose2.at(place, heading * HEADING_RADIANS))) {
          starts.add(first(place, heading, handle, 8 * handle.distanceTo(person)));
        }
      }
    }
    return search(starts);
  }

  private void face(double yawRadians) {
    firstYaw = yawRadians;
    Arrays.setAll(cos, heading -> Math.cos(yawRadians + heading * HEADING_RADIANS));
    Arrays.setAll(sin, heading -> Math.sin(yawRadians + heading * HEADING_RADIANS));
  }

  private Node first(Point2 place, int heading, Point2 slack, double cost) {
    double rank = cost + effort.greed * toGo.from(place.x(), place.y());
    return new Node(
        place.x(), place.y(), heading, slack.x(), slack.y(), 0, false, 0, cost, rank, null);
  }

  private List<Pose2> search(List<Node> starts) {
    // A robot that rolls cannot wait for a long search.
    for (Effort next : Effort.IN_TURN.subList(0, rolling || margins.clearsASlackArm() ? 2 : 3)) {
      effort = next;
      open.clear();
      closed.clear();
      starts.forEach(
          node ->
              open.add(
                  first(
                      new Point2(node.x, node.y),
                      node.heading,
                      new Point2(node.slackX, node.slackY),
                      node.cost)));
      List<Pose2> walk = search();
      if (!walk.isEmpty() || open.isEmpty()) {
        return walk;
      }
    }
    return List.of();
  }

  private List<Pose2> search() {
    Node best = null;
    double bestRank = Double.POSITIVE_INFINITY;
    int budget = effort.expansions;
    while (!open.isEmpty() && budget > 0 && (best == null || open.element().rank < bestRank)) {
      Node node = open.remove();
      if (!closed.add(key(node.x, node.y, node.heading, node.slackX, node.slackY))) {
        continue;
      }
      budget--;
      double rank = node.cost + effort.greed * destination.costOf(pose(node));
      if (rank < bestRank && !(rolling && node.steps < 2)) {
        rank += canLeave(node) ? 0 : DEAD_END_COST;
        if (rank < bestRank) {
          best = node;
          bestRank = rank;
          budget = Math.min(budget, EXPANSIONS_TO_IMPROVE);
        }
      }
      if (furthest != null
          && toGo.from(node.x, node.y) < toGo.from(furthest.x, furthest.y)
          && (trapped || canLeave(node))) {
        furthest = node;
      }
      boolean cramped = fineness(node.x, node.y, node.heading) > 1;
      for (int bend : BENDS) {
        boolean needlesslyFine = Math.abs(bend) == 4 && !cramped;
        if (!needlesslyFine && (!rolling || node.steps > 1 || Math.abs(bend) <= 8 << node.steps)) {
          move(node, bend, false);
        }
      }
      if (!rolling || node.steps > 1) {
        move(node, SPIN, true);
        move(node, -SPIN, true);
      }
    }
    return best == null ? List.of() : walkTo(best);
  }

  private void move(Node from, int bend, boolean spin) {
    if (spin && from.spun && bend != from.bend) {
      return;
    }
    boolean leaving = from.steps < 4;
    double least = margins.at(from.x, from.y);
    double half = spin ? 0 : STEP_METRES / 2;
    double leastForRobot = least - margins.robotLessMetres();
    double x = from.x;
    double y = from.y;
    int heading = from.heading;
    double discomfort = 0;
    for (int part = 0; part < 2; part++) {
      x += half * cos[wrap(heading + bend / 4)];
      y += half * sin[wrap(heading + bend / 4)];
      heading = wrap(heading + bend / 2);
      double personX = x - BEHIND * cos[heading];
      double personY = y - BEHIND * sin[heading];
      if (room.at(personX, personY) < (leaving ? Math.min(personLeast, least) : least)
          || (!spin
              && room.at(x, y) < (leaving ? Math.min(robotLeast, leastForRobot) : leastForRobot))) {
        return;
      }
      discomfort += Elbowroom.STIFF_WEIGHT * room.discomfort(personX, personY) / 2;
      discomfort += spin ? 0 : Elbowroom.ROBOT_WEIGHT * room.discomfort(x, y) / 2;
    }

    double pull =
        BEHIND
            / Math.sqrt(
                (x - from.slackX) * (x - from.slackX) + (y - from.slackY) * (y - from.slackY));
    double slackX = x + pull * (from.slackX - x);
    double slackY = y + pull * (from.slackY - y);
    boolean cutsCorner =
        room.at(slackX, slackY)
            < Math.min(leaving ? slackLeast : 1, Body.PERSON_RADIUS_METRES + 0.01);
    if ((cutsCorner && margins.clearsASlackArm())
        || !room.isFloor(x, y)
        || closed.contains(key(x, y, heading, slackX, slackY))) {
      return;
    }
    double cost = from.cost + STEP_METRES * (1 + discomfort);
    if (spin) {
      cost += from.spun ? 0 : SPIN_START_COST;
    } else {
      cost +=
          STEP_METRES * Elbowroom.SLACK_WEIGHT * room.discomfort(slackX, slackY)
              + Math.max(
                  0.0001 * bend * bend,
                  METRES_PER_RADIAN * Math.abs(bend) * HEADING_RADIANS - STEP_METRES);
      cost += cutsCorner ? CUT_CORNER_COST : 0;
      cost += from.spun ? 0 : 0.004 * Math.abs(bend - from.bend);
    }
    double left = toGo.from(x, y);
    if (cost + left < mostCost || leaving) {
      int steps = from.steps + (spin ? 0 : 1);
      open.add(
          new Node(
              x,
              y,
              heading,
              slackX,
              slackY,
              bend,
              spin,
              steps,
              cost,
              cost + effort.greed * left,
              from));
    }
  }

  /** Tells whether the pair could turn to some open way from here, since it may never reverse. */
  private boolean canLeave(Node node) {
    for (int turn : new int[] {SPIN, -SPIN}) {
      for (int step = 0; step <= HEADINGS / SPIN / 2; step++) {
        int heading = wrap(node.heading + step * turn);
        if (!isRoomy(node, heading, -BEHIND)) {
          break;
        }
        if (IntStream.rangeClosed(1, 5).allMatch(ahead -> isRoomy(node, heading, 0.2 * ahead))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isRoomy(Node node, int heading, double aheadMetres) {
    return room.at(node.x + aheadMetres * cos[heading], node.y + aheadMetres * sin[heading])
        > Elbowroom.LEAST_METRES + 0.02;
  }

  /** Poses are told apart more finely while the pair is in a gap. */
  private int fineness(double x, double y, int heading) {
    double width = room.widestNear(x, y);
    width = Math.min(width, room.widestNear(x - BEHIND * cos[heading], y - BEHIND * sin[heading]));
    return width < 0.35 ? 4 : width < 0.47 ? 2 : 1;
  }

  private long key(double x, double y, int heading, double slackX, double slackY) {
    double aside = (slackY - y) * cos[heading] - (slackX - x) * sin[heading];
    long trail = margins.clearsASlackArm() ? Math.round(4 * aside) & 7 : 0;
    int fineness = fineness(x, y, heading);
    long column = (long) Math.floor(x * 10 * fineness) & 0xfffff;
    long row = (long) Math.floor(y * 10 * fineness) & 0xfffff;
    // The odd multiplier spreads neighbours over the hash table.
    return (trail << 51 | column << 31 | row << 11 | (heading * fineness / SPIN) << 3 | fineness)
        * 0x9e3779b97f4a7c15L;
  }

  private List<Pose2> walkTo(Node last) {
    List<Pose2> poses = new ArrayList<>();
    for (Node node = last; node != null; node = node.parent) {
      poses.add(pose(node));
      if (node.parent != null) {
        double quarter = node.bend * HEADING_RADIANS / 4;
        poses.add(
            pose(node.parent)
                .turned(quarter)
                .advanced(node.spun ? 0 : STEP_METRES / 2)
                .turned(quarter));
      }
    }
    return poses.reversed();
  }

  private Pose2 pose(Node node) {
    return new Pose2(node.x, node.y, firstYaw + node.heading * HEADING_RADIANS);
  }

  private static int wrap(int heading) {
    return heading & (HEADINGS - 1);
  }
}
