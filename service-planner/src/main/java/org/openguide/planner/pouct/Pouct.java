package org.openguide.planner.pouct;

import java.util.Arrays;

/**
 * The POUCT solver. The tree lives in arrays that are kept between plans, so a simulation allocates
 * nothing. A budget counts simulations, which makes a plan repeatable. Not thread-safe.
 */
public final class Pouct {
  /** How an action's value follows from the simulations through it. */
  public enum Backup {
    /** Their mean return, as in the paper. */
    MEAN,
    /**
     * The best known way on from each observation (MaxUCT, Keller and Helmert, 2013). Where most
     * actions are poor, as in a tour, a mean is swamped by the tries of those.
     */
    BEST
  }

  private final Backup backup;
  private final int maxDepth;
  private final int simulations;
  private final FastRandom random;
  private final Problem.Outcome outcome = new Problem.Outcome();
  private final float[] inverseRoot;
  private final float[] rootOfLog;
  private final int[] nodeVisits;
  private final long[] untried;
  private final int[] pathEdges;
  private final double[] pathRewards;
  private final double[] pathDiscounts;

  // An edge is node * actions + action. Its children are a linked list, by observation.
  private int[] edgeVisits = new int[0];
  private float[] edgeValues = new float[0];
  private int[] firstChild = new int[0];
  private float[] edgeRewards = new float[0];
  private final float[] nodeValues;
  private final int[] nextSibling;
  private final int[] nodeObservations;
  private final long[] allowed;
  private int actions;
  private int nodes;

  public Pouct(int maxDepth, int simulations, Backup backup, long seed) {
    this.backup = backup;
    this.maxDepth = maxDepth;
    this.simulations = simulations;
    random = new FastRandom(seed);
    inverseRoot = new float[simulations + 1];
    rootOfLog = new float[simulations + 1];
    for (int visits = 1; visits <= simulations; visits++) {
      inverseRoot[visits] = (float) (1 / Math.sqrt(visits));
      rootOfLog[visits] = (float) Math.sqrt(Math.log(visits));
    }
    nodeVisits = new int[simulations + 1];
    untried = new long[simulations + 1];
    allowed = new long[simulations + 1];
    nodeValues = new float[simulations + 1];
    nextSibling = new int[simulations + 1];
    nodeObservations = new int[simulations + 1];
    pathEdges = new int[maxDepth];
    pathRewards = new double[maxDepth];
    pathDiscounts = new double[maxDepth];
  }

  /** Grows a fresh tree and returns the action of the highest value. */
  public int plan(Problem problem, double exploration) {
    actions = problem.actionCount();
    int edges = (simulations + 1) * actions;
    if (edgeVisits.length < edges) {
      edgeVisits = new int[edges];
      edgeValues = new float[edges];
      firstChild = new int[edges];
      edgeRewards = new float[edges];
    }
    nodes = 0;
    addNode(problem.allowedActions(problem.sampleState(random)));
    for (int i = 0; i < simulations; i++) {
      simulate(problem, (float) exploration);
    }
    int best = -1;
    for (int action = 0; action < actions; action++) {
      if (edgeVisits[action] > 0 && (best < 0 || edgeValues[action] > edgeValues[best])) {
        best = action;
      }
    }
    return best;
  }

  /** Returns the last plan's estimate of an action's return. */
  public double value(int action) {
    return edgeValues[action];
  }

  private void simulate(Problem problem, float exploration) {
    long state = problem.sampleState(random);
    int node = 0;
    int depth = 0;
    double future = 0;
    while (true) {
      int action = select(node, exploration);
      int edge = node * actions + action;
      state = problem.step(state, action, random, outcome);
      nodeVisits[node]++;
      pathEdges[depth] = edge;
      pathRewards[depth] = outcome.reward;
      pathDiscounts[depth] = outcome.discount;
      if (++depth == maxDepth || outcome.terminal) {
        break;
      }
      node = firstChild[edge];
      while (node != 0 && nodeObservations[node] != outcome.observation) {
        node = nextSibling[node];
      }
      if (node == 0) {
        int child = addNode(problem.allowedActions(state));
        nodeObservations[child] = outcome.observation;
        nextSibling[child] = firstChild[edge];
        firstChild[edge] = child;
        future = rollout(problem, state, maxDepth - depth);
        nodeValues[child] = (float) future;
        break;
      }
    }
    while (--depth >= 0) {
      int edge = pathEdges[depth];
      if (backup == Backup.MEAN) {
        future = pathRewards[depth] + pathDiscounts[depth] * future;
        edgeValues[edge] += ((float) future - edgeValues[edge]) / ++edgeVisits[edge];
      } else {
        backUpBest(edge, (float) pathRewards[depth], (float) pathDiscounts[depth]);
      }
    }
  }

  private void backUpBest(int edge, float reward, float discount) {
    int visits = ++edgeVisits[edge];
    edgeRewards[edge] =
        visits == 1 ? reward : edgeRewards[edge] + (reward - edgeRewards[edge]) / visits;
    float onward = 0;
    for (int child = firstChild[edge]; child != 0; child = nextSibling[child]) {
      onward += (nodeVisits[child] + 1) * nodeValues[child];
    }
    edgeValues[edge] = edgeRewards[edge] + discount * onward / visits;
    int node = edge / actions;
    // Until every action has been tried, the rollout's own way on may still be the best.
    float best = untried[node] != 0 ? nodeValues[node] : Float.NEGATIVE_INFINITY;
    for (long rest = allowed[node] & ~untried[node]; rest != 0; rest &= rest - 1) {
      best = Math.max(best, edgeValues[node * actions + Long.numberOfTrailingZeros(rest)]);
    }
    nodeValues[node] = best;
  }

  private int select(int node, float exploration) {
    int firstEdge = node * actions;
    if (nodeVisits[node] == 0) {
      // Most nodes are never entered again, so their edges are cleared only now.
      Arrays.fill(edgeVisits, firstEdge, firstEdge + actions, 0);
    }
    long fresh = untried[node];
    if (fresh != 0) {
      int action = Long.numberOfTrailingZeros(fresh);
      untried[node] = fresh & (fresh - 1);
      edgeValues[firstEdge + action] = 0;
      firstChild[firstEdge + action] = 0;
      return action;
    }
    float bonus = exploration * rootOfLog[nodeVisits[node]];
    float best = Float.NEGATIVE_INFINITY;
    int choice = 0;
    for (long rest = allowed[node]; rest != 0; rest &= rest - 1) {
      int action = Long.numberOfTrailingZeros(rest);
      float bound =
          edgeValues[firstEdge + action] + bonus * inverseRoot[edgeVisits[firstEdge + action]];
      if (bound > best) {
        best = bound;
        choice = action;
      }
    }
    return choice;
  }

  private double rollout(Problem problem, long start, int steps) {
    long state = start;
    double total = 0;
    double weight = 1;
    for (int i = 0; i < steps; i++) {
      state = problem.step(state, problem.rolloutAction(state, random), random, outcome);
      total += weight * outcome.reward;
      weight *= outcome.discount;
      if (outcome.terminal) {
        break;
      }
    }
    return total;
  }

  private int addNode(long allowedActions) {
    nodeVisits[nodes] = 0;
    allowed[nodes] = allowedActions;
    untried[nodes] = allowedActions;
    return nodes++;
  }
}
