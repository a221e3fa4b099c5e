package org.openguide.contracts.search;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.RobotId;

/**
 * Something that happened in a search.
 *
 * @param state of the search afterwards
 * @param result the answer for a target, if this event settles one
 */
public record SearchEvent(
    UUID searchId,
    RobotId robot,
    SearchState state,
    Speech speech,
    @Nullable TargetResult result) {}
