package org.openguide.benchmark.guide;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.openguide.benchmark.search.ShortestWalk;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.truth.Obstacles;
import org.openguide.simulator.truth.ReachableFloor;

/** A home, and the truth about where a person fits in it. */
final class Venue {
  private static final double APART_METRES = 5;

  /** Nobody stands with a shoulder against the wall. Places and ways have no such margin. */
  private static final double STANDING_METRES = Body.PERSON_RADIUS_METRES + 0.1;

  private static final int DRAWS = 400;
  private static final int HEADINGS = 100;

  /** Two places. The robot starts at the first, with the person behind it. */
  record Trip(Pose2 start, Point2 goal) {}

  private final int number;
  private final Home home;
  private final ReachableFloor floor;
  private final Obstacles obstacles;

  Venue(int number, Home home) {
    this.number = number;
    this.home = home;
    floor = new ReachableFloor(home, Body.PERSON_RADIUS_METRES, Body.PERSON_HEIGHT_METRES);
    obstacles = new Obstacles(home, Body.PERSON_HEIGHT_METRES);
  }

  int number() {
    return number;
  }

  Home home() {
    return home;
  }

  double clearanceMetres(Point2 point) {
    return obstacles.clearanceMetres(point);
  }

  /** Returns the length of the shortest way that a person fits through, or infinity. */
  double shortestMetres(Point2 from, Point2 to) {
    int first = floor.grid().cellAt(from);
    int last = floor.grid().cellAt(to);
    return floor.contains(first) && floor.contains(last)
        ? ShortestWalk.metres(floor, first, List.of(IntStream.of(last)))
        : Double.POSITIVE_INFINITY;
  }

  /** Returns nothing if the home seems too small. */
  Optional<Trip> draw(RandomGenerator random) {
    int[] cells = floor.cells().toArray();
    for (int draw = 0; draw < DRAWS && cells.length > 0; draw++) {
      Point2 start = floor.grid().centre(cells[random.nextInt(cells.length)]);
      Point2 goal = floor.grid().centre(cells[random.nextInt(cells.length)]);
      for (int tried = 0; tried < HEADINGS && start.distanceTo(goal) >= APART_METRES; tried++) {
        Pose2 pose = Pose2.at(start, random.nextDouble(2 * Math.PI));
        if (canSetOff(pose, 1) || canSetOff(pose, -1)) {
          return Optional.of(new Trip(pose, goal));
        }
      }
    }
    return Optional.empty();
  }

  /** A pair that faces into a corner could leave only by reversing, which is forbidden. */
  private boolean canSetOff(Pose2 start, int side) {
    double radius = Math.min(STANDING_METRES, clearanceMetres(start.position()) - 1e-6);
    if (obstacles.touches(Body.personBehind(start).position(), STANDING_METRES)) {
      return false;
    }
    for (int step = 0; step < 32; step++) {
      Pose2 turned = start.turned(side * step * 0.1);
      if (obstacles.blocks(Body.personBehind(turned).position(), start.position(), radius)) {
        return false;
      }
      if (!obstacles.blocks(start.position(), turned.advanced(1).position(), radius)) {
        return true;
      }
    }
    return false;
  }
}
