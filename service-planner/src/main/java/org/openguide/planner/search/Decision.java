package org.openguide.planner.search;

import java.util.List;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.TargetResult;

/** What a search wants done next. */
public sealed interface Decision {
  /** Follow this route, and ask again soon. */
  record Drive(Route route) implements Decision {}

  /** The robot stands within reach of a target and faces it. Asking again goes on to the next. */
  record Found(Target target, SeenObject object, TargetResult result) implements Decision {}

  /**
   * The search is over.
   *
   * @param missing an answer for each target that was needed and not found
   */
  record Finished(List<TargetResult> missing) implements Decision {}
}
