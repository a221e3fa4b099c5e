package org.openguide.api.talk;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Event;
import org.openguide.api.events.Spoken;
import org.openguide.contracts.language.Request;

/** What to say back. */
public record Reply(
    String intent,
    Spoken speech,
    @Schema(description = "The event that carries the same words, so that they are said once")
        long eventId,
    @Nullable UUID searchId,
    @Schema(description = "What the user said; for audio, what was heard") String text) {
  static Reply to(Request request, Event answer, @Nullable UUID searchId) {
    return new Reply(
        request.intent().name().toLowerCase(Locale.ROOT),
        answer.speech(),
        answer.id(),
        searchId,
        request.text());
  }
}
