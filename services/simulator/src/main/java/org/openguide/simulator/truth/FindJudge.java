package org.openguide.simulator.truth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Segment;
import org.openguide.simulator.home.Thing;

/** Judges the claim to have found a thing. Closed doors count as walls. Immutable. */
public final class FindJudge {
  public static final double FOUND_WITHIN_METRES = 1;

  private static final double OUTLINE_STEP_METRES = 0.1;

  /** A claim's worth. The wrong ones come in order of how near they are to being right. */
  public enum Verdict {
    RIGHT,
    /** An instance is near enough, but behind a wall. */
    WALL_BETWEEN,
    /** An instance is within twice the allowed distance, with no wall between. */
    TOO_FAR,
    /** There is no instance about: something else was taken for it. */
    WRONG_LABEL
  }

  private record Barrier(Segment line, int thingId) {}

  private final Home home;
  private final List<Barrier> barriers = new ArrayList<>();

  public FindJudge(Home home) {
    this.home = home;
    for (Box wall : home.walls()) {
      if (wall.bottom() == 0) {
        barriers.add(new Barrier(wall.centreLine(), -1));
      }
    }
    for (Thing door : home.thingsCalled(Thing.DOOR)) {
      barriers.add(new Barrier(door.bounds().centreLine(), door.id()));
    }
  }

  public Verdict judge(String label, Point2 robot) {
    return home.thingsCalled(label).stream()
        .map(thing -> judge(thing, robot))
        .min(Comparator.naturalOrder())
        .orElse(Verdict.WRONG_LABEL);
  }

  public Verdict judge(Thing thing, Point2 robot) {
    if (isWithin(thing, robot, FOUND_WITHIN_METRES)) {
      return Verdict.RIGHT;
    }
    if (thing.distanceTo(robot) <= FOUND_WITHIN_METRES) {
      return Verdict.WALL_BETWEEN;
    }
    return isWithin(thing, robot, 2 * FOUND_WITHIN_METRES) ? Verdict.TOO_FAR : Verdict.WRONG_LABEL;
  }

  /** Tells whether some point of a thing's footprint is so near, with no wall between. */
  public boolean isWithin(Thing thing, Point2 robot, double metres) {
    if (thing.distanceTo(robot) > metres) {
      return false;
    }
    List<Segment> walls = new ArrayList<>();
    for (Barrier barrier : barriers) {
      if (barrier.thingId() != thing.id()
          && barrier.line().distanceTo(robot) <= metres + 2 * thing.bounds().radius()) {
        walls.add(barrier.line());
      }
    }
    for (Box part : thing.parts()) {
      if (part.distanceTo(robot.x(), robot.y()) <= metres && isOpen(part, robot, metres, walls)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOpen(Box part, Point2 robot, double metres, List<Segment> walls) {
    if (isOpen(part, part.nearestTo(robot), robot, walls)) {
      return true;
    }
    // A door post may hide the nearest point and leave others in reach.
    List<Point2> corners = part.corners();
    for (int i = 0; i < corners.size(); i++) {
      Segment edge = new Segment(corners.get(i), corners.get((i + 1) % corners.size()));
      for (int step = 0; step * OUTLINE_STEP_METRES < edge.length(); step++) {
        Point2 point = edge.at(step * OUTLINE_STEP_METRES);
        if (point.distanceTo(robot) <= metres && isOpen(part, point, robot, walls)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isOpen(Box part, Point2 point, Point2 robot, List<Segment> walls) {
    Segment sight = new Segment(robot, point);
    // A corner that pokes through a wall does not bring the thing into the next room.
    Segment inwards = new Segment(point, part.centre().onFloor());
    for (Segment wall : walls) {
      if (sight.crosses(wall) || inwards.crosses(wall)) {
        return false;
      }
    }
    return true;
  }
}
