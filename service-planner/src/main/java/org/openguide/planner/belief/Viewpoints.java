package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;

/** Picks a handful of looks that together cover most of the belief, near ones first. */
final class Viewpoints {
  private static final int OPTIONS = 16;
  private static final int MAX_EVALUATIONS = 500;

  /** Added to each trip's steps, so that good far looks are offered beside poor near ones. */
  private static final double PATIENCE_STEPS = 7;

  private static final class Candidate {
    private final Point2 point;
    private final Spots.Way way;
    private Sightlines.@Nullable Fan checked;
    private double score;
    private int heading;

    Candidate(Point2 point, Spots.Way way) {
      this.point = point;
      this.way = way;
    }
  }

  private final Situation now;
  private final Sightlines sightlines;
  private final double[] weights;
  private final List<Goal> done;

  /**
   * Prepares a choice.
   *
   * @param done looks that were taken already
   */
  Viewpoints(Situation now, Sightlines sightlines, double[] weights, List<Goal> done) {
    this.now = now;
    this.sightlines = sightlines;
    this.weights = weights;
    this.done = done;
  }

  /** Returns what an earlier goal is worth now. */
  Option reassess(Goal goal) {
    int heading =
        Math.floorMod(
            Math.round(
                (goal.faceRadians() - now.view().robot().yawRadians())
                    / (2 * Math.PI)
                    * Sightlines.HEADINGS),
            Sightlines.HEADINGS);
    return sightlines.take(goal.position(), sightlines.fan(goal.position(), true), heading);
  }

  /** Lazy greedy cover: a score can only fall, so only the leading candidate needs a true one. */
  List<Option> pick() {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.score));
    for (Candidate candidate : candidates()) {
      score(candidate, sightlines.fan(candidate.point, false));
      if (candidate.score > 0) {
        queue.add(candidate);
      }
    }
    List<Option> options = new ArrayList<>();
    for (int i = 0;
        !queue.isEmpty() && options.size() < OPTIONS && (i < MAX_EVALUATIONS || options.size() < 3);
        i++) {
      Candidate leader = queue.remove();
      Sightlines.Fan fan =
          leader.checked != null ? leader.checked : sightlines.fan(leader.point, true);
      leader.checked = fan;
      score(leader, fan);
      if (leader.score > 0) {
        if (queue.isEmpty() || leader.score >= 0.9 * queue.element().score) {
          options.add(sightlines.take(leader.point, fan, leader.heading));
        }
        queue.add(leader);
      }
    }
    return options;
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate(now.position(), new Spots.Way(0, 0, 0))));
    Spots spots = now.spots();
    for (int spot = 0; spot < spots.count(); spot++) {
      // Small things are seen only from beside the furniture; elsewhere few spots will do.
      boolean beside = spots.clearanceMetres(spot) < 0.45;
      int spacing = (beside ? 1 : 2) * (spots.metresTo(spot) > 5 ? 2 : 1);
      Point2 point = spots.point(spot);
      if (spots.isOnLattice(spot, spacing)
          && point.distanceTo(now.position()) > 0.2
          && !now.isSetAside(point)) {
        candidates.add(new Candidate(point, spots.wayTo(spot)));
      }
    }
    return candidates;
  }

  private void score(Candidate candidate, Sightlines.Fan fan) {
    double[] gains = sightlines.gains(fan, weights);
    candidate.score = 0;
    for (int heading = candidate.way.metres() == 0 ? 1 : 0; heading < gains.length; heading++) {
      if (gains[heading] / (PATIENCE_STEPS + candidate.way.metres() / Step.FORWARD_METRES)
          > candidate.score) {
        double face = sightlines.radians(heading);
        double score =
            gains[heading]
                / (PATIENCE_STEPS
                    + Effort.steps(now.view().robot().yawRadians(), candidate.way, face));
        if (score > candidate.score && !wasDone(candidate.point, face)) {
          candidate.score = score;
          candidate.heading = heading;
        }
      }
    }
  }

  private boolean wasDone(Point2 point, double faceRadians) {
    for (Goal goal : done) {
      if (goal.position().distanceTo(point) < 0.25
          && Angles.between(goal.faceRadians(), faceRadians) < 0.3) {
        return true;
      }
    }
    return false;
  }
}
