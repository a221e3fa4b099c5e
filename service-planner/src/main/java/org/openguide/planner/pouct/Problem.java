package org.openguide.planner.pouct;

/** A generative model of a POMDP whose states fit in a long. No method may allocate. */
public interface Problem {
  /** What one simulated action brought. The solver reuses one instance. */
  final class Outcome {
    public double reward;

    /** The factor on all later rewards, which may depend on how long the action took. */
    public double discount;

    public int observation;
    public boolean terminal;
  }

  /** Returns the number of actions, at most 63. */
  int actionCount();

  /** Draws a state from the current belief. */
  long sampleState(FastRandom random);

  /** Returns the next state, and fills in every field of the outcome. */
  long step(long state, int action, FastRandom random, Outcome outcome);

  /** Returns a bit for each action that may be taken. It must follow from the history alone. */
  default long allowedActions(long state) {
    return (1L << actionCount()) - 1;
  }

  /** Chooses an allowed action beyond the tree. */
  default int rolloutAction(long state, FastRandom random) {
    return random.nextInt(actionCount());
  }
}
