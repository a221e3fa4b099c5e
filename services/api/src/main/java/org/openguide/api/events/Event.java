package org.openguide.api.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.TargetResult;

/**
 * One thing said to the user.
 *
 * @param id rises with each event, across restarts too, and may leave gaps
 * @param searchId absent for a reply that belongs to no search
 * @param state of the search afterwards
 */
public record Event(
    long id,
    Instant at,
    String home,
    String robot,
    @Nullable UUID searchId,
    @Nullable String state,
    Spoken speech,
    @Nullable TargetResult result)
    implements Entry {

  @Override
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public Entry.Type type() {
    return Entry.Type.SPEECH;
  }

  /** Tells whether its search is in this state afterwards. */
  public boolean leaves(SearchState other) {
    return nameOf(other).equals(state);
  }

  public static String nameOf(SearchState state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  public boolean endsSearch() {
    return state != null && SearchState.valueOf(state.toUpperCase(Locale.ROOT)).isFinal();
  }

  public boolean isAbout(RobotId other) {
    return home.equals(other.home()) && robot.equals(other.robot());
  }
}
