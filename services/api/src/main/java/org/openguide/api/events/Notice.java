package org.openguide.api.events;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.openguide.api.alerts.Alert;

/** An entry that is not spoken: what someone said, or an alert that was raised or acknowledged. */
public record Notice(
    Entry.Type type,
    long id,
    Instant at,
    String home,
    String robot,
    @Nullable Heard heard,
    @Nullable Alert alert)
    implements Entry {
  /** Someone's words. */
  public record Heard(
      @Schema(example = "find my keys") String text, @Schema(example = "Dad's phone") String by) {}
}
