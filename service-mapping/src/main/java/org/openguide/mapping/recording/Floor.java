package org.openguide.mapping.recording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.openguide.contracts.geometry.Transform3;

/**
 * The floor of a recording, in the recording's frame.
 *
 * @param origin the point of the floor under the first camera
 * @param wasSeen false if the floor is only a guess from the lowest thing in view
 */
record Floor(Vector3D origin, Vector3D up, boolean wasSeen) {
  private static final double LEVEL = Math.cos(Math.toRadians(15));
  private static final double LAYER_METRES = 0.1;
  private static final double MIN_SHARE_OF_LARGEST_LAYER = 0.1;
  private static final int MIN_PATCHES = 10;
  private static final double MAX_SHARE_BELOW = 0.05;
  private static final double WELL_BELOW_METRES = 0.25;
  private static final double MIN_SPREAD_METRES = 0.3;

  /** Finds the lowest large level surface. There must be at least one patch and one pose. */
  static Floor find(List<Patch> patches, List<Transform3> poses) {
    Vector3D camera = Poses.position(poses.getFirst());
    Floor atCamera = new Floor(camera, Vertical.find(patches, poses), false);
    List<Patch> level =
        patches.stream()
            .filter(patch -> patch.normal().dotProduct(atCamera.up) > LEVEL)
            .sorted(Comparator.comparingDouble(atCamera::heightOf))
            .toList();
    double[] heights = patches.stream().mapToDouble(atCamera::heightOf).sorted().toArray();
    OptionalDouble layer = atCamera.lowestLargeLayer(level);
    // A table top has the rest of the room below it.
    if (layer.isEmpty()
        || heights[(int) (MAX_SHARE_BELOW * heights.length)]
            < layer.getAsDouble() - WELL_BELOW_METRES) {
      return new Floor(camera.add(heights[heights.length / 100], atCamera.up), atCamera.up, false);
    }
    Floor floor = new Floor(camera.add(layer.getAsDouble(), atCamera.up), atCamera.up, true);
    for (double bandMetres : new double[] {0.15, 0.1, 0.05, 0.05}) {
      floor = floor.fittedTo(level, bandMetres);
    }
    return new Floor(camera.subtract(floor.heightOf(camera), floor.up), floor.up, true);
  }

  /**
   * Returns the motion into a world with z up and this floor at zero, turning no more than needed.
   */
  Transform3 recordingToWorld() {
    Rotation turn = new Rotation(up, Vector3D.PLUS_K);
    double[][] r = turn.getMatrix();
    Vector3D t = turn.applyTo(origin).negate();
    return new Transform3(
        r[0][0], r[0][1], r[0][2], t.getX(), r[1][0], r[1][1], r[1][2], t.getY(), r[2][0], r[2][1],
        r[2][2], t.getZ());
  }

  double heightOf(Vector3D point) {
    return point.subtract(origin).dotProduct(up);
  }

  private double heightOf(Patch patch) {
    return heightOf(patch.centre());
  }

  /** Returns the middle height of that layer, from patches in rising order. */
  private OptionalDouble lowestLargeLayer(List<Patch> rising) {
    double[] heights = rising.stream().mapToDouble(this::heightOf).toArray();
    double[] areaBelow = new double[heights.length + 1];
    for (int i = 0; i < heights.length; i++) {
      areaBelow[i + 1] = areaBelow[i] + Math.pow(rising.get(i).rangeMetres(), 2);
    }
    double[] areas = new double[heights.length];
    int[] ends = new int[heights.length];
    for (int first = 0, end = 0; first < heights.length; first++) {
      while (end < heights.length && heights[end] < heights[first] + LAYER_METRES) {
        end++;
      }
      ends[first] = end;
      areas[first] = end - first < MIN_PATCHES ? 0 : areaBelow[end] - areaBelow[first];
    }
    double enough = MIN_SHARE_OF_LARGEST_LAYER * Arrays.stream(areas).max().orElse(0);
    return IntStream.range(0, heights.length)
        .filter(first -> areas[first] > enough)
        .mapToDouble(first -> heights[(first + ends[first]) / 2])
        .findFirst();
  }

  /** Places across a room give the tilt far more exactly than normals do. */
  private Floor fittedTo(List<Patch> level, double bandMetres) {
    Vector3D east = up.orthogonal();
    Vector3D north = up.crossProduct(east);
    PlaneFit fit = new PlaneFit();
    for (Patch patch : level) {
      if (Math.abs(heightOf(patch)) < bandMetres) {
        Vector3D offset = patch.centre().subtract(origin);
        fit.add(offset.dotProduct(east), offset.dotProduct(north), heightOf(patch));
      }
    }
    if (fit.count() < MIN_PATCHES) {
      return this;
    }
    PlaneFit.Plane plane = fit.solve(MIN_SPREAD_METRES);
    return new Floor(
        origin.add(plane.at(0, 0), up),
        new Vector3D(1, up, -plane.slopeX(), east, -plane.slopeY(), north).normalize(),
        wasSeen);
  }
}
