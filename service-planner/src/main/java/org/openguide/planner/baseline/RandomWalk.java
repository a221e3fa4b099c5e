package org.openguide.planner.baseline;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/** Random steps, never into a known obstacle, until a target is detected. */
public final class RandomWalk implements Strategy {
  private final Trust trust;
  private final RandomGenerator random;

  public RandomWalk(Trust trust, long seed) {
    this.trust = trust;
    random = new SplittableRandom(seed);
  }

  @Override
  public boolean accepts(SeenObject object, Sought sought, Situation now) {
    return trust.accepts(object, sought);
  }

  @Override
  public Optional<Goal> choose(Situation now) {
    while (true) {
      Step step = List.of(Step.values()).get(random.nextInt(Step.values().length));
      Pose2 after = step.from(now.view().robot());
      if (step != Step.FORWARD
          || now.terrain().isPassable(now.terrain().grid().cellAt(after.position()))) {
        return Optional.of(
            new Goal(after.position(), after.yawRadians(), after.position(), Goal.Purpose.INSPECT));
      }
    }
  }

  @Override
  public boolean keeps(Goal goal, Situation now) {
    return true;
  }

  @Override
  public boolean opensWithFullTurn() {
    return false;
  }
}
