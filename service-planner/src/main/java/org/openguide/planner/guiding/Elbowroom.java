package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.robot.Body;
import org.openguide.planner.route.Terrain;

/** How much room a person has at each place. What was never seen counts as a wall. */
final class Elbowroom {
  static final double LEAST_METRES = Body.PERSON_RADIUS_METRES + 0.028;

  /** In a gap the robot, which is narrower, may pass this much closer than the person. */
  static final double ROBOT_LESS_METRES = 0.045;

  // What the discomfort of each body counts for. The stiff arm is the rule, the slack arm a habit.
  static final double STIFF_WEIGHT = 1.2;
  static final double SLACK_WEIGHT = 0.6;
  static final double ROBOT_WEIGHT = 0.5;

  private static final double BRUSHING_METRES = Body.PERSON_RADIUS_METRES + 0.06;
  private static final double TIGHT_METRES = Body.PERSON_RADIUS_METRES + 0.12;
  private static final double AMPLE_METRES = Terrain.COMFORTABLE_METRES + 0.05;

  /** A level camera cannot see the floor this near to where it starts. */
  private static final double BLIND_METRES = 1.5;

  private final FloorPlan floor;
  private final Point2 start;
  private final NearestPoints sure;
  private final NearestPoints wary;
  private final float[] widest;

  /**
   * Measures a floor plan.
   *
   * @param suspects places where something unseen may stand
   * @param start round which floor need not have been seen
   * @param joined the robot's pose when the person took the handle. What the map shows where they
   *     stood was the person.
   */
  Elbowroom(Sight sight, Set<Point2> suspects, Point2 start, @Nullable Pose2 joined) {
    floor = sight.floor();
    this.start = start;
    widest = new float[floor.grid().size()];
    List<Point2> surfaces = new ArrayList<>(sight.surfaces().apply(floor));
    if (joined != null) {
      Point2 person = Body.personBehind(joined).position();
      surfaces.removeIf(point -> point.distanceTo(person) < Body.PERSON_RADIUS_METRES + 0.02);
    }
    surfaces.addAll(KeepOuts.outlines(sight.zones(), floor.grid()));
    sure = measure(surfaces, joined).spread();
    if (suspects.isEmpty()) {
      wary = sure;
    } else {
      wary = measure(surfaces, joined);
      suspects.forEach(wary::add);
      wary.spread();
    }
  }

  private NearestPoints measure(List<Point2> surfaces, @Nullable Pose2 joined) {
    Grid grid = floor.grid();
    var nearest = new NearestPoints(grid);
    surfaces.forEach(nearest::add);
    List<Point2> unseen = new ArrayList<>();
    for (int cell = grid.width(); cell < grid.size() - grid.width(); cell++) {
      // The cell in front of a surface may go unmarked, and hides nothing.
      if (!isSeen(cell)
          && !nearest.hasPointBeside(cell)
          && (isSeen(cell - 1)
              || isSeen(cell + 1)
              || isSeen(cell - grid.width())
              || isSeen(cell + grid.width()))) {
        unseen.add(grid.centre(cell));
      }
    }
    if (joined != null) {
      // The pair stands there, so there is room for it whether that was seen or not.
      Point2 middle = joined.advanced(-Body.PERSON_BEHIND_METRES / 2).position();
      unseen.removeIf(point -> point.distanceTo(middle) < Body.PERSON_BEHIND_METRES);
    }
    unseen.forEach(nearest::add);
    return nearest;
  }

  private boolean isSeen(int cell) {
    return floor.has(cell, FloorPlan.EXPLORED);
  }

  Grid grid() {
    return floor.grid();
  }

  double at(double x, double y) {
    return sure.metresFrom(x, y);
  }

  double at(Point2 point) {
    return at(point.x(), point.y());
  }

  /** Returns the most room a short step from here: little in a gap, more beside a single wall. */
  double widestNear(double x, double y) {
    int cell = floor.grid().cellAt(x, y);
    if (cell >= 0 && widest[cell] == 0) {
      Point2 centre = floor.grid().centre(cell);
      for (int way = 0; way < 16; way++) {
        widest[cell] =
            (float)
                Math.max(
                    widest[cell], at(centre.moved(way * Math.PI / 8, way % 2 == 0 ? 0.2 : 0.05)));
      }
    }
    return cell < 0 ? 0 : widest[cell];
  }

  double ifSuspectsAreThere(Point2 point) {
    return wary.metresFrom(point.x(), point.y());
  }

  /** Returns the lesser room of robot and person, if all that is suspect were really there. */
  double forBoth(Pose2 robot) {
    return Math.min(
        ifSuspectsAreThere(robot.position()),
        ifSuspectsAreThere(Body.personBehind(robot).position()));
  }

  /** Returns what a metre through here costs on top of its length. */
  double discomfort(double x, double y) {
    double metres = wary.metresFrom(x, y);
    double lack = Math.max(0, AMPLE_METRES - metres) / Body.PERSON_RADIUS_METRES;
    if (metres >= TIGHT_METRES) {
      return lack * lack;
    }
    double squeeze = (TIGHT_METRES - metres) / 0.035;
    double brush = Math.max(0, BRUSHING_METRES - (wary.equals(sure) ? metres : at(x, y))) / 0.012;
    // Squared all the way, these would outweigh any detour.
    return lack * lack + squeeze * Math.min(squeeze, 3) + brush * Math.min(brush, 6);
  }

  boolean isFloor(double x, double y) {
    int cell = floor.grid().cellAt(x, y);
    return floor.has(cell, FloorPlan.FLOOR)
        || (floor.has(cell, FloorPlan.EXPLORED)
            && start.distanceTo(new Point2(x, y)) < BLIND_METRES);
  }
}
