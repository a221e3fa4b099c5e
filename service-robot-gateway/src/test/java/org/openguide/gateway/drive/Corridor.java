package org.openguide.gateway.drive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;

/** A pilot with ideal wheels among boxes, in simulated time. It starts at the origin, facing +x. */
final class Corridor {
  static final long STEP_NANOS = 50_000_000L;
  private static final Intrinsics LENS = Intrinsics.ofFieldOfView(80, 60, Math.toRadians(79));

  record Block(double x0, double y0, double z0, double x1, double y1, double z1) {
    double distanceTo(Point2 p) {
      return Math.hypot(p.x() - Math.clamp(p.x(), x0, x1), p.y() - Math.clamp(p.y(), y0, y1));
    }

    double hit(Point3 from, Point3 ray) {
      double[] x = span(from.x(), ray.x(), x0, x1);
      double[] y = span(from.y(), ray.y(), y0, y1);
      double[] z = span(from.z(), ray.z(), z0, z1);
      double enter = Math.max(x[0], Math.max(y[0], z[0]));
      return enter > 0 && enter < Math.min(x[1], Math.min(y[1], z[1])) ? enter : 99;
    }

    private static double[] span(double from, double ray, double low, double high) {
      double a = (low - from) / ray;
      double b = (high - from) / ray;
      return new double[] {Math.min(a, b), Math.max(a, b)};
    }
  }

  final Pilot pilot = new Pilot(true);
  final List<Block> blocks = new ArrayList<>();
  final List<Velocity> sent = new ArrayList<>();
  final Set<String> silent = new HashSet<>();
  private final SplittableRandom noise = new SplittableRandom(1);
  Route route = new Route(List.of(new Point2(0, 0), new Point2(8, 0)), null);
  Pose2 pose = new Pose2(0, 0, 0);
  BaseSensors base = BaseSensors.CLEAR;
  Float everyPixel;
  double edgeX = 99;
  boolean darkBeyondEdge;
  boolean frozen;
  double leastGap = 99;
  double leastPersonGap = 99;
  long now;
  private DepthImage depth;

  Corridor(boolean leading) {
    pilot.connected(true);
    pilot.lead(leading);
    pilot.resume(now);
    pilot.step(now);
  }

  Velocity last() {
    return sent.isEmpty() ? Velocity.ZERO : sent.getLast();
  }

  Corridor run(double seconds) {
    for (int step = 0; step < Math.round(seconds * 20); step++) {
      now += STEP_NANOS;
      Velocity wheels = silent.contains("wheels") ? Velocity.ZERO : last();
      pose = wheels.from(pose, 0.05);
      blocks.forEach(block -> leastGap = Math.min(leastGap, block.distanceTo(pose.position())));
      Point2 person = Body.personBehind(pose).position();
      blocks.forEach(block -> leastPersonGap = Math.min(leastPersonGap, block.distanceTo(person)));
      unless("odometry", () -> pilot.moved(new Odometry(now, pose, wheels)));
      unless("sensors", () -> pilot.sensed(base, now));
      unless("planner", () -> pilot.follow(route, now));
      unless("handle", () -> pilot.held(now));
      unless("phone", () -> pilot.phoneHeard(now));
      if (sent.size() % 3 == 0) {
        unless("camera", () -> pilot.saw(look()));
      }
      sent.add(pilot.step(now));
    }
    return this;
  }

  private void unless(String source, Runnable report) {
    if (!silent.contains(source)) {
      report.run();
    }
  }

  private Frame look() {
    Transform3 camera = Transform3.of(pose).after(Transform3.cameraMount(0.88, 0));
    if (!frozen) {
      float[] metres = new float[80 * 60];
      for (int i = 0; i < metres.length; i++) {
        int row = i / 80;
        metres[i] = everyPixel != null ? everyPixel : measure(camera, i % 80, row);
      }
      depth = new DepthImage(80, 60, metres);
    }
    return new Frame(now, LENS, depth, null, camera, pose, null);
  }

  private float measure(Transform3 camera, int u, int v) {
    Point3 from = camera.translation();
    Point3 to = camera.apply(LENS.backProject(u, v, 1));
    var ray = new Point3(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
    double z = ray.z() < 0 ? -from.z() / ray.z() : 99;
    if (ray.z() < 0 && from.x() + z * ray.x() > edgeX) {
      if (darkBeyondEdge) {
        return Float.NaN;
      }
      z = -(from.z() + 0.17) / ray.z();
    }
    for (Block block : blocks) {
      z = Math.min(z, block.hit(from, ray));
    }
    if (z < 0.3 || z > 5) {
      return z > 5 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
    }
    return (float) (z + 0.004 * z * z * noise.nextGaussian());
  }
}
