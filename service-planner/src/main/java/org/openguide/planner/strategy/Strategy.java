package org.openguide.planner.strategy;

import java.util.List;
import java.util.Optional;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.search.Whereabouts;

/** A way to search. One instance serves one search; maps, routes and the approach are shared. */
public interface Strategy {
  /** Tells whether an object is the target, so that the robot should go and say so. */
  boolean accepts(SeenObject object, Sought sought, Situation now);

  /** Returns where to look next, or nothing to give up. */
  Optional<Goal> choose(Situation now);

  /** Tells whether the goal last chosen is still worth going on with. */
  boolean keeps(Goal goal, Situation now);

  /** Hears that the robot stands at the goal last chosen, and has looked. */
  default void reached(Goal goal, Situation now) {}

  /** Returns where the strategy believes each sought target to be, if it keeps a belief. */
  default List<Whereabouts> belief() {
    return List.of();
  }

  /** Tells whether {@link #accepts} weighs the colour asked for, so that no filter is needed. */
  default boolean weighsColour(Sought sought, Situation now) {
    return false;
  }

  default boolean opensWithFullTurn() {
    return true;
  }
}
