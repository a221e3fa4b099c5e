package org.openguide.contracts.search;

import java.util.Optional;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotId;

/** The planner's answers from the memory of the home. Nothing here moves a robot. */
public interface RecallService {
  /** What is to be done about a request. */
  sealed interface Answer {
    /** Say this. It may end with an offer, which {@link SearchService#offer} then shows. */
    record Say(String words) implements Answer {}

    /** Take up this offer at once, with {@link SearchService#lead}. */
    record Lead(Request offer) implements Answer {}
  }

  /**
   * Answers {@code where}, {@code describe} and {@code tell}, and a {@code goto} or {@code find}
   * that names a room or a named place. For anything else, and for what memory lacks but a search
   * might find, it returns nothing.
   */
  Optional<Answer> answer(RobotId robot, Request request, Preferences preferences);
}
