package org.openguide.gateway.drive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Body;

/** Turns depth frames, posed in the odometry frame, into the safety stage's own surroundings. */
final class Lookout {
  private static final int COLUMNS_SAMPLED = 160;
  private static final double HAZARD_RANGE_METRES = 2.5;
  private static final double FLOOR_RANGE_METRES = 4;
  private static final double NEAR_METRES = 2;
  private static final double LEAST_KNOWN_SHARE = 0.1;
  private static final double TOO_CLOSE_SHARE = 0.02;

  /** The tangent of the half angle in which something at the least depth is in the robot's way. */
  private static final double AHEAD = 0.55;

  private final ObstacleMemory obstacles = new ObstacleMemory();
  private final FloorMemory floor = new FloorMemory();
  private @Nullable Frame firstOfItsKind;

  /** Returns null for a picture that has stayed the very same while the robot moved. */
  synchronized @Nullable Surroundings see(Frame frame) {
    int stride = Math.max(1, frame.depth().width() / COLUMNS_SAMPLED);
    int all = 0;
    int known = 0;
    int close = 0;
    Intrinsics lens = frame.intrinsics();
    for (int v = 0; v < lens.height(); v += stride) {
      for (int u = 0; u < lens.width(); u += stride) {
        float metres = frame.depth().at(u, v);
        all++;
        known += Float.isNaN(metres) || metres == 0 ? 0 : 1;
        close += metres < 0 && Math.abs(u - lens.cx()) < AHEAD * lens.fx() ? 1 : 0;
      }
    }
    boolean blank = known < LEAST_KNOWN_SHARE * all;
    boolean tooClose = close > TOO_CLOSE_SHARE * all;
    if (!blank) {
      if (!tooClose && isFrozen(frame)) {
        return null;
      }
      obstacles.forgetWhatIsGone(frame);
      for (int v = 0; v < lens.height(); v += stride) {
        traceRow(frame, v, stride);
      }
      floor.settle(frame.robot().position());
    }
    Point2 here = frame.robot().position();
    double[] low = obstacles.near(here, NEAR_METRES, Body.ROBOT_HEIGHT_METRES + 0.03);
    // Encodings without "too close" go blank in front of a wall that we know to be there.
    boolean atWall = blank && Surroundings.nearest(low, frame.robot().advanced(0.2)) < 0.17;
    return new Surroundings(
        frame.stampNanos(),
        blank && !atWall,
        tooClose || atWall,
        low,
        obstacles.near(here, NEAR_METRES, Body.PERSON_HEIGHT_METRES),
        floor.near(here, NEAR_METRES, FloorMemory.Ray.LANDED),
        floor.near(here, NEAR_METRES, FloorMemory.Ray.FELL),
        floor.near(here, NEAR_METRES, FloorMemory.Ray.LOST));
  }

  /** What was seen where somebody now holds the handle was that person. */
  synchronized void forgetPersonAt(Point2 place) {
    obstacles.forgetWithin(place, Body.PERSON_RADIUS_METRES + 0.03);
  }

  private boolean isFrozen(Frame frame) {
    Frame first = firstOfItsKind;
    if (first == null || !Arrays.equals(first.depth().metres(), frame.depth().metres())) {
      firstOfItsKind = frame;
      return false;
    }
    return first.robot().position().distanceTo(frame.robot().position()) > 0.01
        || Angles.between(first.robot().yawRadians(), frame.robot().yawRadians()) > 0.02;
  }

  private void traceRow(Frame frame, int v, int stride) {
    Transform3 camera = frame.cameraToWorld();
    Intrinsics lens = frame.intrinsics();
    double down = (v - lens.cy()) / lens.fy();
    double perPixel = 1 / lens.fx();
    double rowX = camera.xy() * down + camera.xz();
    double rowY = camera.yy() * down + camera.yz();
    double rowZ = camera.zy() * down + camera.zz();
    DepthImage depth = frame.depth();
    for (int u = 0; u < lens.width() - 1; u += stride) {
      double right = (u - lens.cx()) * perPixel;
      double dx = camera.xx() * right + rowX;
      double dy = camera.yx() * right + rowY;
      double dz = camera.zx() * right + rowZ;
      float metres = depth.at(u, v);
      double height = camera.tz() + dz * metres;
      // A speck that its neighbour does not bear out is stereo noise.
      if (metres > 0
          && metres < HAZARD_RANGE_METRES
          && height > tolerance(metres)
          && height < Body.PERSON_HEIGHT_METRES
          && Math.abs(depth.at(u + 1, v) - metres) < 0.1) {
        double steady = steadied(depth, u, v);
        obstacles.add(camera.tx() + dx * steady, camera.ty() + dy * steady, height);
      }
      if (camera.tz() > 0 && camera.tz() + dz * FLOOR_RANGE_METRES < 0) {
        double toFloor = -camera.tz() / dz;
        FloorMemory.Ray fate = fate(metres, height, toFloor);
        if (toFloor < HAZARD_RANGE_METRES || fate == FloorMemory.Ray.LANDED) {
          floor.add(camera.tx() + dx * toFloor, camera.ty() + dy * toFloor, fate);
        }
      }
    }
  }

  private static FloorMemory.Ray fate(float metres, double height, double toFloor) {
    if (Float.isNaN(metres) || metres == 0) {
      return FloorMemory.Ray.LOST;
    } else if (metres < 0 || height > tolerance(toFloor)) {
      return FloorMemory.Ray.INTERRUPTED;
    }
    return height < -tolerance(toFloor) ? FloorMemory.Ray.FELL : FloorMemory.Ray.LANDED;
  }

  /** Averages a pixel with those above and below on the same surface, or noise thickens walls. */
  private static double steadied(DepthImage depth, int u, int v) {
    float[] pixels = depth.metres();
    int width = depth.width();
    float metres = pixels[v * width + u];
    float sameSurface = 0.005f + 0.02f * metres * metres;
    int last = Math.min(depth.height() - 1, v + 3) * width + u;
    float sum = 0;
    int count = 0;
    for (int at = Math.max(0, v - 3) * width + u; at <= last; at += width) {
      if (Math.abs(pixels[at] - metres) < sameSurface) {
        sum += pixels[at];
        count++;
      }
    }
    return sum / count;
  }

  /** Leaves room for depth noise and for a mount that is a degree off. */
  private static double tolerance(double rangeMetres) {
    return 0.03 + 0.02 * rangeMetres;
  }
}
