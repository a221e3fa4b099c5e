package org.openguide.planner.route;

import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.robot.Body;

/**
 * What a route must leave room for.
 *
 * @param blockedBy the floor plan's bits that are in the way
 * @param clearanceMetres the least distance to the centre of such a cell
 */
public record Footprint(int blockedBy, double clearanceMetres) {
  /** The robot's radius, and the half diagonal of a cell, anywhere in which the obstacle may be. */
  public static final Footprint ROBOT =
      new Footprint(FloorPlan.OBSTACLE, Body.ROBOT_RADIUS_METRES + 0.035);
}
