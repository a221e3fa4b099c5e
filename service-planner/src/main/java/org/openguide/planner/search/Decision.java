package org.openguide.planner.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.robot.Step;
import org.openguide.contracts.search.TargetResult;

/** What a search wants done next. */
public sealed interface Decision {
  /**
   * Follow this route, and ask again soon.
   *
   * @param firstStep for a robot that moves in steps, or null to leave that to its follower
   */
  record Drive(Route route, @Nullable Step firstStep) implements Decision {
    public Drive(Route route) {
      this(route, null);
    }
  }

  /**
   * The robot faces a target. Asking again goes on to the next.
   *
   * @param inReach false if the robot is as close as it can get, and that is not close enough to
   *     touch
   */
  record Found(Target target, SeenObject object, TargetResult result, boolean inReach)
      implements Decision {}

  /**
   * The search is over.
   *
   * @param missing an answer for each target that was needed and not found
   */
  record Finished(List<TargetResult> missing) implements Decision {}
}
