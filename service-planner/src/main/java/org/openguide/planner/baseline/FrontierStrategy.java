package org.openguide.planner.baseline;

import java.util.Optional;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/** A method that always goes to the frontier that it values most. */
public final class FrontierStrategy implements Strategy {
  private static final double NEIGHBOUR_RANGE_METRES = 2;

  private interface Valuation {
    double of(Goal frontier, Situation now);
  }

  private final FrontierChoice frontiers = new FrontierChoice();
  private final Trust trust;
  private final boolean oneAtATime;
  private final Valuation valuation;

  private FrontierStrategy(Trust trust, boolean oneAtATime, Valuation valuation) {
    this.trust = trust;
    this.oneAtATime = oneAtATime;
    this.valuation = valuation;
  }

  /** The nearest frontier, with no semantics. */
  public static Strategy nearest(Trust trust) {
    return new FrontierStrategy(trust, false, (frontier, now) -> -now.metresTo(frontier));
  }

  /** VLFM: one target at a time, by its own value layer. */
  public static Strategy vlfm(Trust trust) {
    return new FrontierStrategy(
        trust,
        true,
        (frontier, now) ->
            FrontierChoice.valueAt(frontier, now.view().values(), now.sought().getFirst().layer()));
  }

  /** Finder, reconstructed: all the layers, plus how related the objects near a frontier are. */
  public static Strategy finder(Trust trust) {
    return new FrontierStrategy(
        trust,
        false,
        (frontier, now) -> FrontierChoice.meanValueAt(frontier, now) + objectScore(frontier, now));
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    return (!oneAtATime || sought.layer() == now.sought().getFirst().layer())
        && trust.accepts(object, sought);
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    return frontiers.best(frontiers.open(now), now, frontier -> valuation.of(frontier, now));
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    return frontiers.keeps(goal, now);
  }

  @Override
  public void reached(Goal goal, Situation now) {
    frontiers.reached(goal);
  }

  private static double objectScore(Goal frontier, Situation now) {
    double sum = 0;
    for (Sought sought : now.sought()) {
      double best = 0;
      for (SeenObject object : now.view().objects()) {
        double metres = object.position().onFloor().distanceTo(frontier.subject());
        best =
            Math.max(
                best,
                sought.kind().neighbours().getOrDefault(object.label(), 0.0)
                    * Math.exp(-metres / NEIGHBOUR_RANGE_METRES));
      }
      sum += best;
    }
    return sum / now.sought().size();
  }
}
