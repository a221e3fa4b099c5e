package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.openguide.api.settings.Settings;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.search.Preferences;

/** A body that carries a person's words. */
public record Said(
    @Schema(
            requiredMode = Schema.RequiredMode.REQUIRED,
            maxLength = 2000,
            example = "find my keys and my mug")
        @Nullable String text,
    @Schema(description = "Needed only where there are several robots", example = "robot")
        @Nullable String robot,
    @Schema(
            allowableValues = {"scout", "together"},
            description = "By default, the home's setting")
        @Nullable String mode,
    @Schema(
            allowableValues = {"brief", "normal", "full"},
            description = "By default, the home's setting")
        @Nullable String detail,
    @Schema(
            allowableValues = {"metres", "feet"},
            description = "By default, the home's setting")
        @Nullable String units) {

  /** Returns how a search that these words start is to go. */
  public Preferences preferences(Settings usual) {
    return Settings.choose(usual.preferences(), mode, detail, units);
  }

  public String words() {
    if (text == null) {
      throw new BadInputException("The body needs a \"text\", such as \"find my keys\".");
    }
    return text;
  }
}
