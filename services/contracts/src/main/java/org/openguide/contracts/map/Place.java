package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.geometry.Point3;

/**
 * A patch of surface or floor where a thing could lie, or an unnamed bump that could be one. Nobody
 * writes to the array.
 *
 * @param exposure for each tracked target and each side, the sum of −ln(1 − P(detect)) over views
 * @param likeness for a bump, how well its size suits each tracked target, where 1 is indifferent
 * @param headroomMetres the lowest level over it that depth showed to be empty, or infinity
 * @param depthExposure like the exposure, for the chance that the target would have made a bump
 */
@SuppressWarnings("ArrayRecordComponent") // Read for every pair of place and viewpoint.
public record Place(
    int id,
    Point3 position,
    float[] exposure,
    List<Double> likeness,
    double headroomMetres,
    float[] depthExposure) {

  public static final int SIDES = 6;
  public static final double SURFACE_METRES = 0.25;
  public static final double FLOOR_METRES = 0.5;

  /** How often a thing is hidden or mistaken from one side, however long one looks. */
  private static final double BLIND_SHARE = 0.12;

  /** How often a thing makes no bump from one side, since it is hidden or merges with another. */
  private static final double MERGED_SHARE = 0.3;

  public Place(int id, Point3 position, float[] exposure, List<Double> likeness) {
    this(id, position, exposure, likeness, Double.POSITIVE_INFINITY);
  }

  public Place(
      int id, Point3 position, float[] exposure, List<Double> likeness, double headroomMetres) {
    this(id, position, exposure, likeness, headroomMetres, new float[exposure.length]);
  }

  public boolean isBump() {
    return !likeness.isEmpty();
  }

  public boolean isFloor() {
    return position.z() == 0;
  }

  /** Returns the side on which a viewer stands, given the offset from the place to the viewer. */
  public static int side(double dx, double dy) {
    int third = Math.abs(dy) > Math.sqrt(3) * Math.abs(dx) ? 1 : (dx > 0) == (dy > 0) ? 0 : 2;
    return dy > 0 ? third : third + 3;
  }

  /** Returns the chance that the target, if it is here, was missed in every view so far. */
  public double missChance(int target) {
    return missChance(exposure, BLIND_SHARE, target);
  }

  /** Returns the chance that the target, if it is here, has made no bump so far. */
  public double missChanceInDepth(int target) {
    return missChance(depthExposure, MERGED_SHARE, target);
  }

  /** Returns the chance that one more look from a side is not blind, given the misses so far. */
  public double freshness(int target, int side) {
    double visible = stillVisible(exposure[target * SIDES + side], BLIND_SHARE);
    return visible / (BLIND_SHARE + visible);
  }

  public double freshnessInDepth(int target, int side) {
    double visible = stillVisible(depthExposure[target * SIDES + side], MERGED_SHARE);
    return visible / (MERGED_SHARE + visible);
  }

  private static double missChance(float[] sums, double blindShare, int target) {
    double chance = 1;
    for (int side = 0; side < SIDES; side++) {
      chance *= blindShare + stillVisible(sums[target * SIDES + side], blindShare);
    }
    return chance;
  }

  private static double stillVisible(float sum, double blindShare) {
    return (1 - blindShare) * (sum == 0 ? 1 : Math.exp(-sum));
  }
}
