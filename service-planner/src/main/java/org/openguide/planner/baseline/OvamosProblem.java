package org.openguide.planner.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.planner.pouct.FastRandom;
import org.openguide.planner.pouct.Problem;

/**
 * OVAMOS's POMDP: the target is at one of the candidates, and the robot moves between them and one
 * frontier (equations 5 and 6). A state holds the robot's point, the target's, and whether the
 * frontier has paid.
 */
public final class OvamosProblem implements Problem {
  private static final double MOVE_COST_PER_METRE = 20;
  private static final double FRONTIER_REWARD = 500;
  private static final double TARGET_REWARD = 500;
  private static final double DISCOUNT = 0.95;
  private static final double REACH_METRES = 1;
  private static final double DETECTION_DECAY_PER_METRE = 1;
  private static final long FRONTIER_PAID = 1L << 16;

  private final int actions;
  private final int frontierAction;
  private final boolean episodic;
  private final float[] cumulativeBelief;
  private final float[] moveCost;
  private final float[] detectionChance;

  /**
   * Makes the problem whose actions are the candidates, in order, and then the frontier.
   *
   * @param weights in proportion to the belief in each candidate
   * @param episodic whether the frontier pays once and reaching the target ends a history. As the
   *     paper prints it neither holds, and staying at the frontier for ever is then the best policy
   */
  public OvamosProblem(
      Point2 start,
      List<Point2> candidates,
      double[] weights,
      @Nullable Point2 frontier,
      boolean episodic) {
    this.episodic = episodic;
    List<Point2> points = new ArrayList<>(candidates);
    frontierAction = frontier == null ? -1 : points.size();
    if (frontier != null) {
      points.add(frontier);
    }
    actions = points.size();
    points.add(start);
    moveCost = new float[points.size() * actions];
    detectionChance = new float[points.size() * actions];
    for (int from = 0; from < points.size(); from++) {
      for (int to = 0; to < actions; to++) {
        double metres = points.get(from).distanceTo(points.get(to));
        moveCost[from * actions + to] = (float) (MOVE_COST_PER_METRE * metres);
        detectionChance[from * actions + to] =
            (float) Math.exp(-DETECTION_DECAY_PER_METRE * Math.max(0, metres - REACH_METRES));
      }
    }
    cumulativeBelief = new float[weights.length];
    double total = Arrays.stream(weights).sum();
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i];
      cumulativeBelief[i] = (float) (sum / total);
    }
  }

  @Override
  public int actionCount() {
    return actions;
  }

  @Override
  public long sampleState(FastRandom random) {
    float draw = random.nextFloat();
    long target = 0;
    for (int i = 0; i < cumulativeBelief.length - 1; i++) {
      target += draw >= cumulativeBelief[i] ? 1 : 0;
    }
    return target << 8 | actions;
  }

  @Override
  public long step(long state, int action, FastRandom random, Outcome outcome) {
    int robot = (int) state & 0xFF;
    int target = ((int) state >> 8) & 0xFF;
    float chance = detectionChance[target * actions + action];
    boolean reached = chance == 1;
    boolean frontierPays = action == frontierAction && (state & FRONTIER_PAID) == 0;
    outcome.reward =
        (reached ? TARGET_REWARD : 0)
            + (frontierPays ? FRONTIER_REWARD : 0)
            - moveCost[robot * actions + action];
    outcome.observation = random.nextFloat() < chance ? 1 : 0;
    outcome.discount = DISCOUNT;
    outcome.terminal = episodic && reached;
    return (state & ~0xFFL) | action | (episodic && frontierPays ? FRONTIER_PAID : 0);
  }
}
