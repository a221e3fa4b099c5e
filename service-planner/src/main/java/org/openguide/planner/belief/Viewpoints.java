package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;

/** Picks the looks that together cover most of the belief. */
final class Viewpoints {
  private static final int STOPS = 28;
  private static final int MAX_EVALUATIONS = 400;

  /** Added to each trip's steps, so that good far looks are offered beside poor near ones. */
  private static final double PATIENCE_STEPS = 70;

  /**
   * A stake is left for another stop if this one gives less than such a share of its best chance.
   */
  private static final double FAIR_LOOK = 0.4;

  /** Candidates this close together share one list of the stakes round them. */
  private static final double NEIGHBOURHOOD_METRES = 1.5;

  /** What a look from a tight gap counts, since getting in is slow and may fail. */
  private static final double SQUEEZED_SHARE = 0.6;

  private static final double LEAST_SQUEEZED_GAIN = 0.012;

  private static final class Candidate {
    private final Point2 point;
    private final Spots.Way way;
    private final int[] around;
    private double ease = 1;
    private Sightlines.@Nullable Fan checked;
    private double score;
    private int heading;
    private int faced;

    Candidate(Point2 point, Spots.Way way, int[] around) {
      this.point = point;
      this.way = way;
      this.around = around;
    }
  }

  private final Situation now;
  private final Sightlines sightlines;
  private final int targets;
  private final PastViews past;

  /** The weighted share of each stake that no stop has taken. */
  private final float[] open;

  private final float[] fairChances;

  Viewpoints(Situation now, Sightlines sightlines, double[] weights, PastViews past) {
    this.now = now;
    this.sightlines = sightlines;
    this.past = past;
    targets = weights.length;
    open = new float[sightlines.stakes().size()];
    fairChances = new float[open.length];
    for (int i = 0; i < open.length; i++) {
      open[i] = (float) sightlines.stakes().get(i).value(weights);
    }
  }

  /** Lazy greedy cover: a score can only fall, so only the leading candidate needs a true one. */
  List<Stop> pick() {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.score));
    Sightlines.Fan scratch = new Sightlines.Fan();
    float[] bestChances = new float[open.length];
    for (Candidate candidate : candidates()) {
      score(candidate, sightlines.fanThroughWalls(scratch, candidate.point, candidate.around));
      noteChances(candidate, scratch, bestChances);
      if (candidate.score > 0) {
        queue.add(candidate);
      }
    }
    for (int i = 0; i < fairChances.length; i++) {
      fairChances[i] = (float) FAIR_LOOK * bestChances[i];
    }
    List<Stop> stops = new ArrayList<>();
    int evaluations = 0;
    while (!queue.isEmpty()
        && stops.size() < STOPS
        && (evaluations < MAX_EVALUATIONS || stops.size() < 3)) {
      Candidate leader = queue.remove();
      if (leader.checked == null) {
        // What other stops have taken may rule it out before any line of sight is tested.
        score(leader, sightlines.fanThroughWalls(scratch, leader.point, leader.around));
        if (!leads(leader, queue)) {
          queue.add(leader);
          continue;
        }
        evaluations++;
        leader.faced = past.headingsAt(leader.point, sightlines);
        leader.checked =
            sightlines.fan(
                leader.point,
                Arrays.stream(scratch.stakes, 0, scratch.count).filter(i -> open[i] > 0).toArray());
      }
      Sightlines.Fan fan = leader.checked;
      score(leader, fan);
      if (leader.score > 0) {
        if (leads(leader, queue)) {
          stops.add(take(leader, fan));
        }
        queue.add(leader);
      }
    }
    return stops;
  }

  /**
   * Keeps each stake's best chance from anywhere that the robot can stand. Measured against an
   * ideal look, a thing in a corner would never get one. Only objects are few enough to test for
   * sight.
   */
  private void noteChances(Candidate candidate, Sightlines.Fan fan, float[] best) {
    for (int i = 0; i < fan.count; i++) {
      int index = fan.stakes[i];
      if (fan.chances[i] > best[index]) {
        Stake stake = sightlines.stakes().get(index);
        if (stake.kind() != Stake.Kind.CANDIDATE
            || Sightlines.isInSight(now.view(), candidate.point, stake)) {
          best[index] = fan.chances[i];
        }
      }
    }
  }

  private static boolean leads(Candidate candidate, PriorityQueue<Candidate> others) {
    return others.isEmpty() || candidate.score >= 0.75 * others.element().score;
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(
        new Candidate(
            now.position(), new Spots.Way(0, 0, 0), sightlines.around(now.position(), 0)));
    Map<Point2, int[]> neighbourhoods = new HashMap<>();
    Spots spots = now.spots();
    for (int spot = 0; spot < spots.count(); spot++) {
      // Small things are seen only from beside the furniture; elsewhere few spots will do.
      int spacing = spots.clearanceMetres(spot) < 0.45 ? (spots.metresTo(spot) > 4 ? 2 : 1) : 3;
      Point2 point = spots.point(spot);
      if (spots.isOnLattice(spot, spots.isInSlot(spot) ? 1 : spacing)
          && point.distanceTo(now.position()) > 0.2
          && !now.isSetAside(point)) {
        Point2 middle =
            new Point2(
                Math.rint(point.x() / NEIGHBOURHOOD_METRES) * NEIGHBOURHOOD_METRES,
                Math.rint(point.y() / NEIGHBOURHOOD_METRES) * NEIGHBOURHOOD_METRES);
        int[] around =
            neighbourhoods.computeIfAbsent(
                middle, _ -> sightlines.around(middle, 0.71 * NEIGHBOURHOOD_METRES));
        Candidate candidate = new Candidate(point, spots.wayTo(spot), around);
        candidate.ease = now.terrain().needsSqueeze(point) ? SQUEEZED_SHARE : 1;
        candidates.add(candidate);
      }
    }
    return candidates;
  }

  private boolean isFair(Sightlines.Fan fan, int entry) {
    int stake = fan.stakes[entry];
    return open[stake] > 0 && fan.chances[entry] >= fairChances[stake];
  }

  private void score(Candidate candidate, Sightlines.Fan fan) {
    double[] gains = new double[Sightlines.HEADINGS];
    for (int i = 0; i < fan.count; i++) {
      if (isFair(fan, i)) {
        for (int rest = fan.headings[i]; rest != 0; rest &= rest - 1) {
          gains[Integer.numberOfTrailingZeros(rest)] +=
              open[fan.stakes[i]] * fan.chances[i] * candidate.ease;
        }
      }
    }
    candidate.score = 0;
    for (int heading = candidate.way.metres() == 0 ? 1 : 0; heading < gains.length; heading++) {
      if (gains[heading] >= (candidate.ease < 1 ? LEAST_SQUEEZED_GAIN : 0)
          && gains[heading] / (PATIENCE_STEPS + candidate.way.metres() / Step.FORWARD_METRES)
              > candidate.score) {
        double face = sightlines.radians(heading);
        double score =
            gains[heading]
                / (PATIENCE_STEPS
                    + Effort.steps(now.view().robot().yawRadians(), candidate.way, face));
        if (score > candidate.score && ((candidate.faced >> heading) & 1) == 0) {
          candidate.score = score;
          candidate.heading = heading;
        }
      }
    }
  }

  private Stop take(Candidate candidate, Sightlines.Fan fan) {
    int[] entries =
        IntStream.range(0, fan.count)
            .filter(i -> fan.shows(i, candidate.heading) && isFair(fan, i))
            .toArray();
    int[] taken = new int[entries.length];
    float[] takes = new float[entries.length];
    double[] chances = new double[targets];
    Map<Stake.Kind, Double> gains = new EnumMap<>(Stake.Kind.class);
    for (int i = 0; i < entries.length; i++) {
      taken[i] = fan.stakes[entries[i]];
      takes[i] = fan.chances[entries[i]];
      Stake stake = sightlines.stakes().get(taken[i]);
      chances[stake.target()] += stake.share() * takes[i];
      gains.merge(stake.kind(), (double) open[taken[i]] * takes[i], Double::sum);
      open[taken[i]] = 0;
    }
    Goal.Purpose purpose =
        switch (Collections.max(gains.entrySet(), Map.Entry.comparingByValue()).getKey()) {
          case PLACE, SURFACE -> Goal.Purpose.INSPECT;
          case UNSEEN -> Goal.Purpose.EXPLORE;
          case CANDIDATE -> Goal.Purpose.VERIFY;
        };
    double face = sightlines.radians(candidate.heading);
    return new Stop(
        new Goal(candidate.point, face, candidate.point.moved(face, 1), purpose),
        chances,
        candidate.ease * gains.values().stream().mapToDouble(Double::doubleValue).sum(),
        taken,
        takes,
        now.spots().waysTo(candidate.point));
  }
}
