package org.openguide.planner.guiding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  private Pickup() {}

  /**
   * Returns a pose with the handle near the person, from which there is room to lead them there.
   */
  public static Optional<Pose2> choose(Sight sight, Point2 person, Destination destination) {
    Terrain alone = terrain(sight, person);
    Grid grid = alone.grid();
    List<Point2> places =
        Sight.disc(grid, person, FARTHEST_METRES).stream()
            .filter(place -> grid.column(place.x()) % 3 == 0 && grid.row(place.y()) % 3 == 0)
            .filter(place -> place.distanceTo(person) >= NEAREST_METRES)
            .filter(place -> alone.isReachable(grid.cellAt(place)))
            .filter(place -> !sight.solids().hasWallBetween(place, person, 0.4))
            .toList();
    var room = new Elbowroom(sight, Set.of(), person, null);
    return new PairPlanner(room, destination, List.of())
        .fromBeside(person, places)
        .map(walk -> walk.poses().getFirst());
  }

  /** Returns the robot's own way to a pose, round the person. */
  public static Optional<Route> routeTo(Pose2 pose, Sight sight, Point2 person) {
    return RoutePlanner.plan(terrain(sight, person), pose.position())
        .map(way -> new Route(way, pose.yawRadians()));
  }

  private static Terrain terrain(Sight sight, Point2 person) {
    List<Point2> taken = Sight.disc(sight.floor().grid(), person, Body.PERSON_RADIUS_METRES);
    return new Terrain(
        Sight.blocked(sight.floor(), taken), Footprint.ROBOT, sight.from().position());
  }
}
