package org.openguide.planner.guiding;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.robot.Body;

/** Where a walk may end. Costs are in metres of walking, and infinite where it may not. */
public final class Destination {
  private static final double NOWHERE = Double.POSITIVE_INFINITY;
  private static final double ARM_METRES = 0.5;
  private static final double FARTHEST_METRES = 2.5;

  private final ToDoubleFunction<Point2> placeCost;
  private final ToDoubleFunction<Pose2> poseCost;

  private Destination(ToDoubleFunction<Point2> placeCost, ToDoubleFunction<Pose2> poseCost) {
    this.placeCost = placeCost;
    this.poseCost = poseCost;
  }

  /** The robot is to end at a point, or as near as is comfortable. */
  public static Destination near(Point2 goal, double withinMetres) {
    ToDoubleFunction<Point2> cost =
        place ->
            place.distanceTo(goal) > withinMetres
                ? NOWHERE
                : 6 * Math.max(0, place.distanceTo(goal) - 0.1);
    return new Destination(cost, robot -> cost.applyAsDouble(robot.position()));
  }

  /** The robot is to look one way from a point, or to come as close to that as it can. */
  public static Destination viewpoint(Point2 goal, @Nullable Double faceRadians) {
    Destination place = near(goal, 1);
    return new Destination(
        place.placeCost,
        robot ->
            place.costOf(robot)
                + (faceRadians == null
                    ? 0
                    : 6 * Math.max(0, Angles.between(robot.yawRadians(), faceRadians) - 0.12)));
  }

  /**
   * The person is to end with a thing at arm's length, and not behind them. The robot would be in
   * their way if it faced the thing, so this brings them alongside.
   */
  public static Destination reaching(SeenObject thing, Solids solids) {
    ToDoubleFunction<Point2> cost =
        place -> {
          if (!thing.extent().covers(place.x(), place.y(), FARTHEST_METRES)) {
            return NOWHERE;
          }
          Point2 nearest = thing.nearestPointTo(place);
          double metres = place.distanceTo(nearest);
          return metres > FARTHEST_METRES
                  || solids.hasWallBefore(
                      place, new Point3(nearest.x(), nearest.y(), thing.extent().minZ()), 0.12)
              ? NOWHERE
              : 15 * Math.max(0, metres - ARM_METRES);
        };
    return new Destination(
        cost,
        robot -> {
          Pose2 person = Body.personBehind(robot);
          double turn = Math.abs(person.turnTowards(thing.position().onFloor()));
          return cost.applyAsDouble(person.position()) + 4 * Math.max(0, turn - 1.3);
        });
  }

  /** Returns about what ending here costs, whatever the heading. */
  double costNear(Point2 place) {
    return placeCost.applyAsDouble(place);
  }

  double costOf(Pose2 robot) {
    return poseCost.applyAsDouble(robot);
  }
}
