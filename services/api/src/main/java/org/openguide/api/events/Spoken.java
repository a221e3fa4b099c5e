package org.openguide.api.events;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.openguide.contracts.search.Speech;

/** Words for the user, as the API gives them. */
public record Spoken(
    String text,
    @Schema(allowableValues = {"safety", "answer", "progress"}) String priority,
    @Schema(description = "Times on and off, in turn") List<Integer> vibrationMillis) {
  public Spoken {
    // An event stored without a pattern has none.
    vibrationMillis = vibrationMillis == null ? List.of() : List.copyOf(vibrationMillis);
  }

  public static Spoken of(Speech speech) {
    return new Spoken(
        speech.text(),
        speech.priority().name().toLowerCase(Locale.ROOT),
        speech.vibration().millis());
  }
}
