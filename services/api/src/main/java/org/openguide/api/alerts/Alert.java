package org.openguide.api.alerts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.protocol.Word;

/** Something that needs a caregiver. It stays open until one acknowledges it. */
public record Alert(
    UUID id,
    Kind kind,
    String robot,
    @Nullable UUID searchId,
    @Schema(example = "Dad's phone called for help.") String text,
    Instant raisedAt,
    @Nullable Instant acknowledgedAt,
    @Nullable String acknowledgedBy) {

  /** What happened. */
  public enum Kind implements Word {
    HELP,
    STUCK,
    OFFLINE,
    SEARCH_FAILED
  }

  Alert acknowledged(String by) {
    return new Alert(id, kind, robot, searchId, text, raisedAt, Instant.now(), by);
  }
}
