package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.strategy.Situation;

/**
 * Plans the next strides and turns by beam search. Every frame on the way counts, so the robot
 * passes along furniture and glances aside where a tour would stop and turn.
 */
final class Sweep {
  private static final int HORIZON_STEPS = 14;
  private static final int BEAM = 48;

  /** What a second look at a stake adds, against one that is independent of the first. */
  private static final float SECOND_LOOK = 0.4f;

  /**
   * What is seen now counts this much more than at the horizon, or it could be put off for ever.
   */
  private static final double URGENCY = 0.08;

  /**
   * The weight of each step's outlook beside the last one's, so that idle steps never come first.
   */
  private static final double HASTE = 0.04;

  /** What following the earlier plan for one more step is worth, in steps. It stops dithering. */
  private static final double LOYALTY_STEPS = 0.35;

  /** A sweep must do better than to stand still for all but so many of its steps. */
  private static final double LEAST_PROGRESS_STEPS = 3;

  private static final double SAME_OUTLOOK_METRES = 0.09;
  private static final double SAME_NODE_METRES = 0.2;
  private static final float WHOLE = 255;

  private record Outlook(Sightlines.Fan fan, Itinerary.Departures departures, int faced) {}

  /** The end of a sequence of steps. */
  private static final class Node {
    private final Point2 position;
    private final int heading;
    private final Outlook outlook;
    private @Nullable Node parent;
    private Step step = Step.FORWARD;

    /**
     * A bit for each heading that was faced from here, before the sweep or since its last stride.
     */
    private int faced;

    /**
     * How much of each stake has been seen, in 255ths. It is the parent's until the node is kept.
     */
    private byte[] seen = new byte[0];

    private float[] left = new float[0];
    private double collected;
    private double score;
    private double earlierScores;
    private boolean isLoyal;
    private double loyalty;

    Node(Point2 position, int heading, Outlook outlook) {
      this.position = position;
      this.heading = heading;
      this.outlook = outlook;
    }

    void rewardLoyalty(double bonus) {
      isLoyal = true;
      loyalty += bonus;
    }

    double rank() {
      return score + loyalty + HASTE * earlierScores;
    }
  }

  private final Situation now;
  private final Sightlines sightlines;
  private final Itinerary itinerary;
  private final PastViews past;
  private final int[] nearby;
  private final float[] shares;
  private final float[] secondLook;
  private final Map<Long, Outlook> outlooks = new HashMap<>();
  private final Point2[] strides = new Point2[Sightlines.HEADINGS];

  Sweep(
      Situation now, Sightlines sightlines, double[] weights, Itinerary itinerary, PastViews past) {
    this.past = past;
    this.now = now;
    this.sightlines = sightlines;
    this.itinerary = itinerary;
    nearby = sightlines.around(now.position(), HORIZON_STEPS * Step.FORWARD_METRES);
    shares = new float[sightlines.stakes().size()];
    secondLook = new float[shares.length];
    for (int i : nearby) {
      Stake stake = sightlines.stakes().get(i);
      shares[i] = (float) stake.value(weights);
      secondLook[i] = stake.isOnAPlace() ? SECOND_LOOK : 0;
    }
    Arrays.setAll(
        strides,
        heading -> new Point2(0, 0).moved(sightlines.radians(heading), Step.FORWARD_METRES));
  }

  /**
   * Returns the best steps, or none if no steps make headway.
   *
   * @param earlier what is left of the last plan
   */
  List<Step> plan(List<Step> earlier) {
    Node start = new Node(now.position(), 0, outlook(now.position()));
    start.faced = start.outlook.faced | 1;
    start.isLoyal = true;
    start.seen = new byte[shares.length];
    start.left = itinerary.gains();
    List<Node> beam = List.of(start);
    for (int depth = 1; depth <= HORIZON_STEPS && !beam.isEmpty(); depth++) {
      Map<Long, Node> byPose = new LinkedHashMap<>();
      for (Node node : beam) {
        for (Step step : Step.values()) {
          Node child = child(node, step, depth);
          if (child != null) {
            if (node.isLoyal && depth <= earlier.size() && earlier.get(depth - 1) == step) {
              child.rewardLoyalty(LOYALTY_STEPS * itinerary.lossPerStep());
            }
            long key = cell(child.position, SAME_NODE_METRES) * Sightlines.HEADINGS + child.heading;
            byPose.merge(
                key,
                child,
                (old, fresh) ->
                    fresh.isLoyal || (!old.isLoyal && fresh.rank() > old.rank()) ? fresh : old);
          }
        }
      }
      beam =
          byPose.values().stream()
              .sorted(
                  Comparator.comparing((Node node) -> !node.isLoyal)
                      .thenComparingDouble(node -> -node.rank()))
              .limit(BEAM)
              .toList();
      beam.forEach(this::keep);
    }
    Node best = beam.stream().max(Comparator.comparingDouble(Node::rank)).orElse(null);
    double standingStill =
        itinerary.discountAfter(HORIZON_STEPS)
            * itinerary.value(start.outlook.departures, 0, start.left);
    if (best == null
        || best.score < standingStill + LEAST_PROGRESS_STEPS * itinerary.lossPerStep()) {
      return List.of();
    }
    List<Step> steps = new ArrayList<>();
    for (Node at = best; at.parent != null; at = at.parent) {
      steps.add(at.step);
    }
    return steps.reversed();
  }

  private @Nullable Node child(Node node, Step step, int depth) {
    Node child;
    if (step == Step.FORWARD) {
      Point2 to =
          new Point2(
              node.position.x() + strides[node.heading].x(),
              node.position.y() + strides[node.heading].y());
      double cost =
          now.terrain().strideCost(node.position, to, now.terrain().footprint().clearanceMetres());
      if (cost == Double.POSITIVE_INFINITY || now.spots().spotAt(to) < 0) {
        return null;
      }
      child = new Node(to, node.heading, outlook(to));
      child.faced = child.outlook.faced;
      child.collected = -0.5 * (cost - 1) * itinerary.lossPerStep();
    } else {
      child =
          new Node(
              node.position,
              Math.floorMod(node.heading + (step == Step.LEFT ? 1 : -1), Sightlines.HEADINGS),
              node.outlook);
      child.faced = node.faced;
    }
    child.parent = node;
    child.step = step;
    child.loyalty = node.loyalty;
    child.earlierScores = node.earlierScores + node.score;
    child.seen = node.seen;
    child.left = node.left.clone();
    double urgency = 1 + URGENCY * (HORIZON_STEPS - depth) / HORIZON_STEPS;
    child.collected +=
        node.collected + itinerary.discountAfter(depth) * urgency * look(child, false);
    child.score =
        child.collected
            + itinerary.discountAfter(depth)
                * itinerary.value(child.outlook.departures, child.heading, child.left);
    return child;
  }

  private void keep(Node node) {
    node.seen = node.seen.clone();
    look(node, true);
    node.faced |= 1 << node.heading;
  }

  /** Returns the gain of a node's own frame. It is either noted as seen, or taken off the stops. */
  private double look(Node node, boolean notes) {
    Sightlines.Fan fan = node.outlook.fan;
    float gain = 0;
    for (int i = 0; i < fan.count && ((node.faced >> node.heading) & 1) == 0; i++) {
      if (fan.shows(i, node.heading)) {
        int stake = fan.stakes[i];
        float before = (node.seen[stake] & 0xFF) * (1 / WHOLE);
        float chance = fan.chances[i];
        float more = chance > before ? chance : before;
        float after = more + secondLook[stake] * (chance + before - more) * (0.9f - more);
        if (after > before) {
          gain += shares[stake] * (after - before);
          if (notes) {
            node.seen[stake] = (byte) (int) (after * WHOLE + 0.99f);
          } else {
            itinerary.forestall(node.left, stake, shares[stake], before, after);
          }
        }
      }
    }
    return gain;
  }

  private Outlook outlook(Point2 point) {
    return outlooks.computeIfAbsent(
        cell(point, SAME_OUTLOOK_METRES),
        _ ->
            new Outlook(
                sightlines.fan(point, nearby),
                itinerary.from(point),
                past.headingsAt(point, sightlines)));
  }

  private static long cell(Point2 point, double metres) {
    return Math.round(point.x() / metres) * 1_000_003 + Math.round(point.y() / metres);
  }
}
