package org.openguide.api.events;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.openguide.contracts.search.Speech;

/** Words for the user, as the API gives them. */
public record Spoken(
    String text, @Schema(allowableValues = {"safety", "answer", "progress"}) String priority) {
  public static Spoken of(Speech speech) {
    return new Spoken(speech.text(), speech.priority().name().toLowerCase(Locale.ROOT));
  }
}
