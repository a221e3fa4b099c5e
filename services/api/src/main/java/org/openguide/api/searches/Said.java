package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** A body that carries a person's words. */
public record Said(
    @Schema(
            requiredMode = Schema.RequiredMode.REQUIRED,
            maxLength = 2000,
            example = "find my keys and my mug")
        @Nullable String text,
    @Schema(description = "Needed only where there are several robots", example = "robot")
        @Nullable String robot) {

  public String words() {
    if (text == null) {
      throw new BadInputException("The body needs a \"text\", such as \"find my keys\".");
    }
    return text;
  }
}
