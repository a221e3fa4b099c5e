package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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
            defaultValue = "scout")
        @Nullable String mode,
    @Schema(
            allowableValues = {"brief", "normal", "full"},
            defaultValue = "normal")
        @Nullable String detail,
    @Schema(
            allowableValues = {"metres", "feet"},
            defaultValue = "metres")
        @Nullable String units) {

  /** Returns how a search that these words start is to go. */
  public Preferences preferences() {
    Preferences usual = Preferences.USUAL;
    return new Preferences(
        choice("mode", mode, usual.mode()),
        choice("detail", detail, usual.detail()),
        choice("units", "meters".equalsIgnoreCase(units) ? "metres" : units, usual.units()));
  }

  private static <E extends Enum<E>> E choice(String field, @Nullable String given, E usual) {
    if (given == null) {
      return usual;
    }
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    return all.stream()
        .filter(each -> each.name().equalsIgnoreCase(given.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + field
                        + "\" must be one of "
                        + all.toString().toLowerCase(Locale.ROOT)
                        + "."));
  }

  public String words() {
    if (text == null) {
      throw new BadInputException("The body needs a \"text\", such as \"find my keys\".");
    }
    return text;
  }
}
