package org.openguide.planner.guiding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.route.RoutePlanner;
import org.openguide.planner.route.Terrain;

/** Where the robot, on its own, meets a person whom it is going to lead. */
public final class Pickup {
  private static final double NEAREST_METRES = 0.6;
  private static final double FARTHEST_METRES = 1.8;
  private static final double PERSONAL_METRES = Body.PERSON_RADIUS_METRES + 0.035;

  /** The robot parks less exactly than it leads. */
  private static final double PARKED_METRES = Elbowroom.LEAST_METRES + 0.06;

  private Pickup() {}

  /**
   * Returns a pose from which there is room to lead the person there. The handle is near them, and
   * the straight way to it is clear, since they take it without help.
   */
  public static Optional<Pose2> choose(
      Sight sight, Newcomers newcomers, Pose2 standing, Destination destination) {
    Point2 person = standing.position();
    Terrain alone = terrain(sight, newcomers, person);
    Grid grid = alone.grid();
    var room =
        new Elbowroom(
            sight, newcomers.suspects(), person, standing.advanced(Body.PERSON_BEHIND_METRES));
    List<Point2> places =
        Sight.disc(grid, person, FARTHEST_METRES).stream()
            .filter(place -> grid.column(place.x()) % 2 == 0 && grid.row(place.y()) % 2 == 0)
            .filter(place -> place.distanceTo(person) >= NEAREST_METRES)
            .filter(place -> alone.isReachable(grid.cellAt(place)))
            .filter(place -> !sight.solids().hasWallBetween(place, person, 0.4))
            .toList();
    return Stream.of(Margins.sure(List.of()), Margins.hopeful(List.of(person), List.of()))
        .map(margins -> new PairPlanner(room, destination, margins))
        .map(planner -> planner.fromBeside(person, places, robot -> canStepUp(person, robot, room)))
        .filter(plan -> !plan.isEmpty())
        .map(List::getFirst)
        .findFirst();
  }

  private static boolean canStepUp(Point2 person, Pose2 robot, Elbowroom room) {
    if (room.forBoth(robot) < PARKED_METRES) {
      return false;
    }
    Point2 handle = Body.personBehind(robot).position();
    double least = Math.min(PARKED_METRES, room.ifSuspectsAreThere(person) - 0.001);
    double bearing = person.bearingTo(handle);
    for (double along = 0; along < person.distanceTo(handle); along += 0.05) {
      Point2 step = person.moved(bearing, along);
      if (room.ifSuspectsAreThere(step) < least || step.distanceTo(robot.position()) < 0.53) {
        return false;
      }
    }
    return true;
  }

  /** Returns the robot's own way to a pose, round the person. */
  public static Optional<Route> routeTo(
      Pose2 pose, Sight sight, Newcomers newcomers, Point2 person) {
    return RoutePlanner.plan(terrain(sight, newcomers, person), pose.position())
        .map(way -> new Route(way, pose.yawRadians()));
  }

  private static Terrain terrain(Sight sight, Newcomers newcomers, Point2 person) {
    List<Point2> taken = Sight.disc(sight.floor().grid(), person, PERSONAL_METRES);
    taken.addAll(newcomers.suspects());
    return new Terrain(
        Sight.blocked(sight.floor(), taken), Footprint.ROBOT, sight.from().position());
  }
}
