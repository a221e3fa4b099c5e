package org.openguide.mapping.drift;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.FloorPlan;

/**
 * Keeps a robot's frames in the frame of its own map. Each view is matched to the surfaces seen
 * before by point-to-line ICP, with odometry as the prior, which decides whatever the view leaves
 * open, such as the way along a bare corridor. It belongs to one thread.
 */
public final class DriftCorrector {
  private static final double MOVED_METRES = 0.1;
  private static final double MOVED_RADIANS = 0.1;
  private static final double TOP_SPEED = 0.7;
  private static final double TOP_TURN = Math.PI;
  private static final double BRAKING = 1.5;
  private static final double TURN_BRAKING = 4;
  private static final int FEWEST_MATCHES = 15;

  /** Over less time than this, as in a burst of late frames, a pose's error passes for speed. */
  private static final double LEAST_PACING_SECONDS = 0.09;

  /** Residuals this large count half. The first rounds reach far, and the last shut out clutter. */
  private static final double[] SCALES_METRES = {0.2, 0.1, 0.05, 0.03, 0.03};

  /** Neighbouring facets share their errors, so this many count as one measurement. */
  private static final double FACETS_PER_MEASUREMENT = 8;

  private final FacetMap map;
  private Transform3 correction = Transform3.IDENTITY;
  private @Nullable Frame last;
  private @Nullable Frame pacedAt;
  private @Nullable Pose2 matchedAt;
  private boolean motionKnown;
  private double speed;
  private double turn;
  private double placeVariance;
  private double headingVariance;

  public DriftCorrector() {
    this(new FacetMap(), Transform3.IDENTITY, 0);
  }

  /** Goes on in a saved map. */
  public DriftCorrector(List<Facet> known) {
    this();
    known.forEach(map::add);
  }

  private DriftCorrector(FacetMap map, Transform3 correction, double doubtMetres) {
    this.map = map;
    this.correction = correction;
    placeVariance = square(doubtMetres);
    headingVariance = square(doubtMetres / 2);
  }

  /** Returns the robot's pose at which its facets best lie on the map's, near a rough guess. */
  static Pose2 settle(FacetMap map, List<Facet> facets, Pose2 robot, Transform3 guess) {
    Transform3 motion = guess;
    for (int pass = 0; pass < 2; pass++) {
      var matcher = new DriftCorrector(map, motion, 0.3);
      matcher.match(facets, robot);
      motion = matcher.correction;
    }
    return robot.movedBy(motion);
  }

  /** Starts afresh from a correction that is right to a few centimetres. */
  public void restart(Transform3 found) {
    correction = found;
    last = null;
    pacedAt = null;
    matchedAt = null;
    motionKnown = false;
    placeVariance = square(0.08);
    headingVariance = square(0.01);
  }

  /** Adds the surfaces of a frame whose pose needs no correction. */
  public void learn(Frame frame) {
    Facet.of(frame).forEach(map::add);
  }

  /** Returns the surfaces seen so far, less those of things that have left the floor plan. */
  public List<Facet> save(FloorPlan floor) {
    return map.all().filter(facet -> facet.isBeside(floor)).toList();
  }

  /** Returns the motion from reported poses to corrected ones. */
  public Transform3 correction() {
    return correction;
  }

  /** Returns the frame at its corrected pose. One whose pose is not finite is left as it is. */
  public Frame correct(Frame frame) {
    Pose2 reported = frame.robot();
    if (!frame.cameraToWorld().isFinite() || !Transform3.of(reported).isFinite()) {
      return frame;
    }
    Transform3 steady = correction;
    boolean jumped = last != null && predict(last, frame);
    pace(frame, jumped);
    last = frame;
    if (matchedAt == null
        || matchedAt.position().distanceTo(reported.position()) > MOVED_METRES
        || Angles.between(matchedAt.yawRadians(), reported.yawRadians()) > MOVED_RADIANS) {
      matchedAt = reported;
      List<Facet> facets = Facet.of(frame);
      match(facets, reported);
      if (jumped) {
        undoJumpThatWallsDeny(steady, facets, reported);
      }
      facets.forEach(facet -> map.add(facet.moved(correction)));
    }
    return frame.movedBy(correction);
  }

  /** A jump that is wrongly taken for one would leave the robot lost in its own map for good. */
  private void undoJumpThatWallsDeny(Transform3 steady, List<Facet> facets, Pose2 reported) {
    var rival = new DriftCorrector(map, steady, 0.1);
    rival.match(facets, reported);
    if (rival.agreeing(facets) > FEWEST_MATCHES + 1.2 * agreeing(facets)) {
      correction = rival.correction;
    }
  }

  private long agreeing(List<Facet> facets) {
    return facets.stream().map(seen -> seen.moved(correction)).filter(map::bearsOut).count();
  }

  private void pace(Frame now, boolean jumped) {
    Frame from = pacedAt;
    double seconds = from == null ? 0 : (now.stampNanos() - from.stampNanos()) / 1e9;
    if (from == null || jumped || seconds < 0) {
      pacedAt = now;
      motionKnown = false;
      speed = 0;
      turn = 0;
    } else if (seconds >= LEAST_PACING_SECONDS) {
      Pose2 before = from.robot();
      Point2 here = now.robot().position();
      pacedAt = now;
      motionKnown = true;
      speed = before.position().distanceTo(here) * Math.cos(before.turnTowards(here)) / seconds;
      turn = Angles.wrap(now.robot().yawRadians() - before.yawRadians()) / seconds;
    }
  }

  /** Tells whether the robot's frame seems to have jumped. */
  private boolean predict(Frame before, Frame now) {
    double seconds = Math.max(0, now.stampNanos() - before.stampNanos()) / 1e9;
    double metres = before.robot().position().distanceTo(now.robot().position());
    double radians = Angles.between(before.robot().yawRadians(), now.robot().yawRadians());
    Pose2 expected =
        before
            .robot()
            .turned(turn * seconds / 2)
            .advanced(speed * seconds)
            .turned(turn * seconds / 2);
    boolean tooFast = metres > 0.08 + TOP_SPEED * seconds || radians > 0.08 + TOP_TURN * seconds;
    boolean tooSudden =
        motionKnown
            && (expected.position().distanceTo(now.robot().position())
                    > 0.06 + BRAKING * seconds * seconds
                || Angles.between(expected.yawRadians(), now.robot().yawRadians())
                    > 0.06 + TURN_BRAKING * seconds * seconds);
    if (tooFast || tooSudden) {
      // No robot moves like that: its frame has jumped, and it is about where it was heading.
      correction =
          correction.after(Transform3.of(expected)).after(Transform3.of(now.robot()).inverse());
      placeVariance += square(0.05 + TOP_SPEED * Math.min(seconds, 1));
      headingVariance += square(0.05 + Math.min(seconds, 0.5));
      matchedAt = null;
    } else {
      placeVariance += square(0.02) * metres + headingVariance * metres * metres;
      headingVariance += square(0.02) * metres + square(0.01) * radians;
    }
    return tooFast || tooSudden;
  }

  private void match(List<Facet> facets, Pose2 reported) {
    Pose2 prior = reported.movedBy(correction);
    Pose2 pose = prior;
    double[] doubt = {placeVariance + 1e-8, placeVariance + 1e-8, headingVariance + 1e-8};
    double[][] system = new double[3][4];
    for (double scale : SCALES_METRES) {
      double[] strayed = {
        pose.x() - prior.x(),
        pose.y() - prior.y(),
        Angles.wrap(pose.yawRadians() - prior.yawRadians())
      };
      system = new double[3][4];
      for (int i = 0; i < 3; i++) {
        system[i][i] = 1 / doubt[i];
        system[i][3] = -strayed[i] / doubt[i];
      }
      if (addMatches(system, facets, reported, pose, scale) < FEWEST_MATCHES) {
        return;
      }
      double whole = determinant(system, 0, 1, 2);
      pose =
          new Pose2(
              pose.x() + determinant(system, 3, 1, 2) / whole,
              pose.y() + determinant(system, 0, 3, 2) / whole,
              pose.yawRadians() + determinant(system, 0, 1, 3) / whole);
    }
    correction = Transform3.of(pose).after(Transform3.of(reported).inverse());
    // The place stays as unsure as its worse direction, and never gets surer than the map is.
    double whole = determinant(system, 0, 1, 2);
    double worse = (minor(system, 1, 2) + minor(system, 0, 2)) / whole;
    placeVariance = Math.max(square(0.01), Math.min(placeVariance, worse));
    headingVariance = Math.max(square(0.003), minor(system, 0, 1) / whole);
  }

  /** Adds each matched facet to the normal equations, and returns how many there were. */
  private int addMatches(
      double[][] system, List<Facet> facets, Pose2 reported, Pose2 pose, double scaleMetres) {
    Transform3 trial = Transform3.of(pose).after(Transform3.of(reported).inverse());
    int matches = 0;
    for (Facet seen : facets) {
      Facet facet = seen.moved(trial);
      Facet known = map.match(facet);
      if (known != null) {
        matches++;
        double facing = known.facingRadians();
        double residual = Facet.beyond(facet.at(), known.at(), facing);
        double variance = square(facet.noiseMetres()) + square(known.noiseMetres());
        double weight =
            1
                / (FACETS_PER_MEASUREMENT
                    * variance
                    * square(1 + 0.41 * square(residual / scaleMetres)));
        double lever = Facet.beyond(facet.at(), pose.position(), facing - Math.PI / 2);
        double[] row = {Math.cos(facing), Math.sin(facing), lever, -residual};
        for (int i = 0; i < 3; i++) {
          for (int j = 0; j < 4; j++) {
            system[i][j] += weight * row[i] * row[j];
          }
        }
      }
    }
    return matches;
  }

  /** Of three of the columns, for Cramer's rule. */
  private static double determinant(double[][] m, int a, int b, int c) {
    return m[0][a] * (m[1][b] * m[2][c] - m[1][c] * m[2][b])
        - m[0][b] * (m[1][a] * m[2][c] - m[1][c] * m[2][a])
        + m[0][c] * (m[1][a] * m[2][b] - m[1][b] * m[2][a]);
  }

  private static double minor(double[][] m, int a, int b) {
    return m[a][a] * m[b][b] - m[a][b] * m[b][a];
  }

  private static double square(double value) {
    return value * value;
  }
}
