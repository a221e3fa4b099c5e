package org.openguide.planner.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.strategy.Goal;

class LegTest {
  @Property(seed = "1")
  void aLegNeverEndsWhereItBegan(@ForAll @Size(min = 1, max = 14) List<Step> steps) {
    Pose2 start = new Pose2(1, 2, 0.3);
    Goal goal = new Leg(start, steps, Goal.Purpose.INSPECT).goal();

    assertThat(goal.firstStep()).isEqualTo(steps.getFirst());
    assertThat(
            goal.position().distanceTo(start.position()) > 0.2
                || Angles.between(goal.faceRadians(), start.yawRadians()) > 0.5)
        .isTrue();
  }
}
