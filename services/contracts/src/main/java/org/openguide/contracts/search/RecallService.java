package org.openguide.contracts.search;

import java.util.List;
import java.util.Optional;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotId;

/** The planner's answers from the memory of the home. Nothing here moves a robot. */
public interface RecallService {
  /** What is to be done about a request. */
  sealed interface Answer {
    /**
     * Say this. It may end with an offer, which {@link SearchService#offer} then shows.
     *
     * @param things the instances that the words are about
     */
    record Say(String words, List<TargetResult> things) implements Answer {
      public Say(String words) {
        this(words, List.of());
      }
    }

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
