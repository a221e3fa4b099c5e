package org.openguide.benchmark.guide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.random.RandomGenerator;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;
import org.openguide.mapping.grid.ObstacleMap;
import org.openguide.mapping.surfaces.SurfaceMap;
import org.openguide.simulator.camera.DepthSensor;
import org.openguide.simulator.camera.Renderer;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.truth.ReachableFloor;

/** The simulator's noisy depth camera, mounted as docs/robot.md advises, and without a detector. */
final class DepthCamera {
  private static final Intrinsics LENS = Intrinsics.ofFieldOfView(128, 96, Math.toRadians(79));
  private static final Transform3 MOUNT =
      Transform3.cameraMount(Body.CAMERA_HEIGHT_METRES, Math.toRadians(15));
  private static final double VIEWPOINT_METRES = 1.25;
  private static final int HEADINGS = 6;

  private final Renderer renderer;
  private final RandomGenerator noise;

  DepthCamera(Home home, RandomGenerator noise) {
    renderer = new Renderer(home, LENS);
    this.noise = noise;
  }

  Frame capture(Pose2 robot, long stampNanos) {
    Transform3 camera = Transform3.of(robot).after(MOUNT);
    renderer.render(camera);
    return new Frame(
        stampNanos, LENS, renderer.depth(DepthSensor.NOISY, noise), null, camera, robot, null);
  }

  /** Maps a home by looking all round from a lattice of places where the robot fits. */
  static Chart survey(Home home, RandomGenerator random) {
    ReachableFloor floor = ReachableFloor.ofRobot(home);
    Map<Point2, Point2> viewpoints = new LinkedHashMap<>();
    floor
        .cells()
        .mapToObj(floor.grid()::centre)
        .forEach(
            place -> {
              var node = new Point2(onLattice(place.x()), onLattice(place.y()));
              viewpoints.merge(
                  node, place, BinaryOperator.minBy(Comparator.comparingDouble(node::distanceTo)));
            });
    var camera = new DepthCamera(home, random);
    var map = new Chart(new ObstacleMap(), new SurfaceMap());
    for (Point2 place : viewpoints.values()) {
      double first = random.nextDouble(2 * Math.PI);
      for (int heading = 0; heading < HEADINGS; heading++) {
        map.add(camera.capture(Pose2.at(place, first + 2 * Math.PI * heading / HEADINGS), 0));
      }
    }
    return map;
  }

  private static double onLattice(double metres) {
    return Math.round(metres / VIEWPOINT_METRES) * VIEWPOINT_METRES;
  }
}
