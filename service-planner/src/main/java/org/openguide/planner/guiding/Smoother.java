package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;

/**
 * Eases one curve of a plan. The search's arcs come in coarse steps, which sway a person from side
 * to side and miss the middle of a gap. This nudges stretches of the curve sideways, long ones and
 * short ones, and keeps each nudge that makes the walk roomier or gentler. The ends stay as they
 * are.
 */
final class Smoother {
  /** Half the length of a stretch, in poses. */
  private static final int[] REACHES = {24, 14, 8, 5};

  private static final double[] NUDGES = {1, 1, 0.5, 0.5, 0.25, 0.25, 0.12, 0.12, 0.06, 0.06, 0.03};
  private static final double NUDGE_METRES_PER_SQUARE_POSE = 0.00025;
  private static final int MOST_REPEATS = 6;

  /** A slack arm has forgotten a nudge after this many poses. */
  private static final int SLACK_POSES = 14;

  private static final double SHARPEST_CURVATURE = 2.7;
  private static final double BEND_COST = 0.25;
  private static final double SWAY_COST = 0.03;
  private static final double CRAMPED = 2;
  private static final double MOST_FOR_SLACK = 20;
  private static final double BEHIND = Body.PERSON_BEHIND_METRES;

  /** Each pose of a curve, with where the slack arm leaves the person, and what the pose costs. */
  private static final class Curve {
    final double[] x;
    final double[] y;
    final double[] cos;
    final double[] sin;
    final double[] slackX;
    final double[] slackY;
    final double[] curvature;
    final double[] cost;
    final double[][] all;

    Curve(int size) {
      all = new double[8][size];
      x = all[0];
      y = all[1];
      cos = all[2];
      sin = all[3];
      slackX = all[4];
      slackY = all[5];
      curvature = all[6];
      cost = all[7];
    }

    void copy(Curve other, int first, int last) {
      for (int i = 0; i < all.length; i++) {
        System.arraycopy(other.all[i], first, all[i], first, last - first + 1);
      }
    }

    double costOf(int first, int last) {
      double sum = 0;
      for (int i = first; i <= last; i++) {
        sum += cost[i];
      }
      return sum;
    }
  }

  private final Elbowroom room;
  private final int end;
  private final Curve kept;
  private final Curve tried;

  private Smoother(List<Pose2> poses, Point2 slack, Elbowroom room) {
    this.room = room;
    end = poses.size() - 1;
    kept = new Curve(poses.size());
    tried = new Curve(poses.size());
    for (int i = 0; i <= end; i++) {
      kept.x[i] = poses.get(i).x();
      kept.y[i] = poses.get(i).y();
      kept.cos[i] = Math.cos(poses.get(i).yawRadians());
      kept.sin[i] = Math.sin(poses.get(i).yawRadians());
    }
    kept.slackX[0] = slack.x();
    kept.slackY[0] = slack.y();
    measure(kept, 1, end);
    tried.copy(kept, 0, end);
  }

  /** Returns a whole plan with each curve eased. Turns on the spot stay where they are. */
  static List<Pose2> ease(List<Pose2> plan, Point2 slack, Elbowroom room) {
    List<Pose2> eased = new ArrayList<>(plan.subList(0, 1));
    Point2 trailing = slack;
    int first = 0;
    for (int i = 1; i <= plan.size(); i++) {
      if (i == plan.size()
          || plan.get(i).position().distanceTo(plan.get(i - 1).position()) < 1e-6) {
        var smoother = new Smoother(plan.subList(first, i), trailing, room);
        for (Pose2 pose : smoother.run()) {
          eased.add(pose);
          trailing = Walk.trailing(trailing, pose);
        }
        eased.addAll(plan.subList(i, Math.min(i + 1, plan.size())));
        first = i;
      }
    }
    return eased;
  }

  /** Returns the poses after the first. */
  private List<Pose2> run() {
    for (double share : NUDGES) {
      for (int reach : REACHES) {
        double metres = share * NUDGE_METRES_PER_SQUARE_POSE * reach * reach;
        int stride = Math.max(2, reach / 2);
        for (int middle = reach; middle + reach <= end; middle += stride) {
          push(middle, reach, metres);
        }
        if (2 * reach < end) {
          push(end - reach, reach, metres);
        }
      }
    }
    return IntStream.rangeClosed(1, end)
        .mapToObj(i -> new Pose2(kept.x[i], kept.y[i], Math.atan2(kept.sin[i], kept.cos[i])))
        .toList();
  }

  private void push(int middle, int reach, double metres) {
    double helpful = helps(middle, reach, metres) ? metres : -metres;
    int repeats = 0;
    while (repeats < MOST_REPEATS && helps(middle, reach, helpful)) {
      repeats++;
    }
  }

  private boolean helps(int middle, int reach, double metres) {
    for (int i = middle - reach + 1; i < middle + reach; i++) {
      double off = (double) (i - middle) / reach;
      double aside = metres * (1 - off * off) * (1 - off * off) * (1 - off * off);
      tried.x[i] -= aside * kept.sin[i];
      tried.y[i] += aside * kept.cos[i];
    }
    int first = Math.max(1, middle - reach);
    int last = Math.min(end, middle + reach + SLACK_POSES);
    measure(tried, first, last);
    boolean better = tried.costOf(first, last) < kept.costOf(first, last) - 1e-4;
    if (better) {
      kept.copy(tried, first, last);
    } else {
      tried.copy(kept, first, last);
    }
    return better;
  }

  private void measure(Curve curve, int first, int last) {
    for (int i = first; i <= last; i++) {
      double inX = curve.x[i] - curve.x[i - 1];
      double inY = curve.y[i] - curve.y[i - 1];
      double metres = length(inX, inY);
      curve.curvature[i] = curve.curvature[i - 1];
      if (i < end) {
        double outX = curve.x[i + 1] - curve.x[i];
        double outY = curve.y[i + 1] - curve.y[i];
        double chord = length(inX + outX, inY + outY);
        curve.cos[i] = (inX + outX) / chord;
        curve.sin[i] = (inY + outY) / chord;
        curve.curvature[i] = 2 * (inX * outY - inY * outX) / (metres * length(outX, outY) * chord);
      }
      double pull =
          BEHIND / length(curve.x[i] - curve.slackX[i - 1], curve.y[i] - curve.slackY[i - 1]);
      curve.slackX[i] = curve.x[i] + pull * (curve.slackX[i - 1] - curve.x[i]);
      curve.slackY[i] = curve.y[i] + pull * (curve.slackY[i - 1] - curve.y[i]);
      double bend = curve.curvature[i];
      double sway = bend - curve.curvature[i - 1];
      double excess = Math.max(0, Math.abs(bend) - SHARPEST_CURVATURE);
      curve.cost[i] =
          metres * (1 + discomfort(curve, i) + BEND_COST * bend * bend + 1000 * excess * excess)
              + SWAY_COST * sway * sway / metres;
    }
  }

  private double discomfort(Curve curve, int i) {
    double personX = curve.x[i] - BEHIND * curve.cos[i];
    double personY = curve.y[i] - BEHIND * curve.sin[i];
    double person = room.discomfort(personX, personY);
    double robot = room.discomfort(curve.x[i], curve.y[i]);
    double touching =
        robot > CRAMPED
            ? touching(room.at(curve.x[i], curve.y[i]) + Elbowroom.ROBOT_LESS_METRES)
            : 0;
    if (person > CRAMPED) {
      // In a bend the person's steps are long enough to clip a corner between two of them.
      double beforeX = curve.x[i - 1] - BEHIND * curve.cos[i - 1];
      double beforeY = curve.y[i - 1] - BEHIND * curve.sin[i - 1];
      touching +=
          touching(
              Math.min(
                  room.at(personX, personY),
                  room.at((personX + beforeX) / 2, (personY + beforeY) / 2)));
    }
    double slack = room.discomfort(curve.slackX[i], curve.slackY[i]);
    if (slack > CRAMPED) {
      // A near miss is worth mending. A deep cut cannot be, and must not push the others aside.
      touching +=
          Math.min(MOST_FOR_SLACK, touching(room.at(curve.slackX[i], curve.slackY[i]) + 0.02) / 4);
    }
    return touching
        + Elbowroom.STIFF_WEIGHT * person
        + Elbowroom.ROBOT_WEIGHT * robot
        + Elbowroom.SLACK_WEIGHT * slack;
  }

  /** No comfort, and no care for a slack arm, is worth the last of a body's margin. */
  private static double touching(double roomMetres) {
    double lack = Math.max(0, Elbowroom.LEAST_METRES + 0.004 - roomMetres) / 0.0015;
    return lack * lack;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
