package org.openguide.planner.memory;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Recall;
import org.openguide.planner.baseline.FrontierStrategy;
import org.openguide.planner.baseline.Trust;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/**
 * What OpenIN, LOSAE and their kin have in common. They start from a home that was explored
 * beforehand, so in any other they first go to every frontier. They seek one target at a time, and
 * take a thing for it once it is seen afresh with the right label and colour.
 */
final class KnownHomeSearch implements Strategy {

  /** One paper's way to find one target. */
  interface Method {
    /** Returns where to look next, or nothing to give the target up. */
    Optional<Goal> next(Situation now);

    void reached(Goal goal);

    /** Tells whether something was seen that calls for a new choice. */
    default boolean isInterrupted(Situation now) {
      return false;
    }
  }

  private final Trust trust;
  private final BiFunction<Sought, Situation, Method> methods;
  private final Map<Integer, Method> byLayer = new HashMap<>();
  private @Nullable Strategy exploring;
  private @Nullable Method current;
  private boolean hasBegun;

  KnownHomeSearch(Trust trust, BiFunction<Sought, Situation, Method> methods) {
    this.trust = trust;
    this.methods = methods;
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    Recall recall = now.view().recall();
    return trust.accepts(object, sought)
        && ColourNames.of(sought.target()).stream()
            .allMatch(colour -> colour.equals(object.colour()))
        && recall
            .graph()
            .thing(object.id())
            .filter(thing -> recall.isSeenInThisSearch(thing) && !thing.isGone())
            .isPresent();
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    if (!hasBegun && !now.view().recall().knowsHome()) {
      exploring = FrontierStrategy.nearest(trust);
    }
    hasBegun = true;
    Optional<Goal> goal = exploring == null ? Optional.empty() : exploring.choose(now);
    if (goal.isEmpty()) {
      exploring = null;
    }
    for (int i = 0; goal.isEmpty() && i < now.sought().size(); i++) {
      Sought sought = now.sought().get(i);
      current = byLayer.computeIfAbsent(sought.layer(), _ -> methods.apply(sought, now));
      goal = current.next(now);
    }
    return goal;
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    return exploring != null
        ? exploring.keeps(goal, now)
        : current != null && !current.isInterrupted(now);
  }

  @Override
  public void reached(Goal goal, Situation now) {
    if (exploring != null) {
      exploring.reached(goal, now);
    } else if (current != null) {
      current.reached(goal);
    }
  }

  @Override
  public boolean opensWithFullTurn() {
    return false;
  }
}
