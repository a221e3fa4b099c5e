package org.openguide.gateway.checkup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;

/** Compares the camera's declared mount with the floor that it sees. */
final class MountCheck {
  private static final String NAME = "camera mount";
  private static final double ON_PLANE_METRES = 0.015;
  private static final double HEIGHT_SLACK_METRES = 0.03;
  private static final double ANGLE_SLACK_DEGREES = 1;
  private static final int LEAST_POINTS = 150;

  /** The plane z = a x + b y + c, about the point below the camera. */
  private record Plane(double a, double b, double c) {
    /** Fits by least squares. */
    static Plane through(List<Point3> points) {
      Point3 mean =
          new Point3(mean(points, Point3::x), mean(points, Point3::y), mean(points, Point3::z));
      double xx = mean(points, p -> (p.x() - mean.x()) * (p.x() - mean.x()));
      double xy = mean(points, p -> (p.x() - mean.x()) * (p.y() - mean.y()));
      double yy = mean(points, p -> (p.y() - mean.y()) * (p.y() - mean.y()));
      double xz = mean(points, p -> (p.x() - mean.x()) * (p.z() - mean.z()));
      double yz = mean(points, p -> (p.y() - mean.y()) * (p.z() - mean.z()));
      double a = (xz * yy - yz * xy) / (xx * yy - xy * xy);
      double b = (yz * xx - xz * xy) / (xx * yy - xy * xy);
      return new Plane(a, b, mean.z() - a * mean.x() - b * mean.y());
    }

    private static double mean(List<Point3> points, ToDoubleFunction<Point3> value) {
      return points.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    double above(Point3 point) {
      return point.z() - a * point.x() - b * point.y() - c;
    }

    /** Nothing lies under a floor, which tells it from a table or a bed. */
    long support(List<Point3> points) {
      return points.stream()
          .mapToDouble(this::above)
          .mapToLong(z -> Math.abs(z) < ON_PLANE_METRES ? 1 : z < -0.06 ? -5 : 0)
          .sum();
    }
  }

  private MountCheck() {}

  static Finding of(Frame frame, RandomGenerator random) {
    Transform3 mount = Transform3.of(frame.robot()).inverse().after(frame.cameraToWorld());
    Plane floor = floor(pointsBelow(frame, mount), random);
    if (floor == null) {
      return Finding.warning(
          NAME,
          "it sees too little floor to tell",
          "Face the robot towards 3 m of clear floor, and check again.");
    }
    double slope = Math.sqrt(1 + floor.a * floor.a + floor.b * floor.b);
    double height = (mount.tz() - floor.c) / slope;
    double declaredTilt = Math.toDegrees(Math.asin(-mount.zz()));
    double tilt = declaredTilt + Math.toDegrees(Math.atan(floor.a));
    double roll = Math.toDegrees(Math.atan(floor.b));
    String detail =
        String.format(
            Locale.ROOT,
            "declared %.2f m high and %.1f° down; the floor shows %.2f m, %.1f° down and %.1f° of roll",
            mount.tz(),
            tenths(declaredTilt),
            height,
            tenths(tilt),
            tenths(roll));
    if (Math.abs(roll) > 2 * ANGLE_SLACK_DEGREES) {
      return Finding.fault(NAME, detail, "Level the camera from side to side.");
    }
    if (Math.abs(height - mount.tz()) > HEIGHT_SLACK_METRES
        || Math.abs(tilt - declaredTilt) > ANGLE_SLACK_DEGREES) {
      return Finding.fault(
          NAME,
          detail,
          String.format(
              Locale.ROOT,
              "Launch with camera_height:=%.2f camera_tilt:=%.3f, or put \"mount: {height: %.2f,"
                  + " tiltDownDegrees: %.1f}\" in a profile.",
              height,
              Math.toRadians(tenths(tilt)),
              height,
              tenths(tilt)));
    }
    return Finding.ok(NAME, detail);
  }

  private static List<Point3> pointsBelow(Frame frame, Transform3 mount) {
    List<Point3> points = new ArrayList<>();
    int stride = Math.max(1, frame.depth().width() / 100);
    for (int v = 0; v < frame.depth().height(); v += stride) {
      for (int u = 0; u < frame.depth().width(); u += stride) {
        float metres = frame.depth().at(u, v);
        Point3 point = mount.apply(frame.intrinsics().backProject(u, v, metres));
        if (metres > 0 && metres < 3.5 && point.z() < mount.tz()) {
          points.add(new Point3(point.x() - mount.tx(), point.y() - mount.ty(), point.z()));
        }
      }
    }
    return points;
  }

  private static @Nullable Plane floor(List<Point3> points, RandomGenerator random) {
    Plane best = null;
    long most = LEAST_POINTS;
    for (int attempt = 0; attempt < 2000 && points.size() > LEAST_POINTS; attempt++) {
      Plane plane = Plane.through(random.ints(3, 0, points.size()).mapToObj(points::get).toList());
      long support = Math.hypot(plane.a, plane.b) < 0.8 ? plane.support(points) : 0;
      if (support > most) {
        most = support;
        best = plane;
      }
    }
    Plane rough = best;
    return rough == null
        ? null
        : Plane.through(
            points.stream().filter(p -> Math.abs(rough.above(p)) < ON_PLANE_METRES).toList());
  }

  /** Rounds, so that a level camera does not read -0.0. */
  private static double tenths(double degrees) {
    return Math.round(10 * degrees) / 10.0;
  }
}
