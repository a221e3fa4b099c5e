package org.openguide.api.settings;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openguide.api.protocol.Texts;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.search.Preferences;

/** A home's settings, which all its devices share. */
public record Settings(
    @Schema(allowableValues = {"scout", "together"}) String mode,
    @Schema(allowableValues = {"brief", "normal", "full"}) String detail,
    @Schema(allowableValues = {"metres", "feet"}) String units,
    @Schema(example = "0.4") double speedMetresPerSecond,
    @Schema(description = "For the device that speaks; 1 is its usual rate", example = "1")
        double speechRate) {
  static final Settings USUAL = of(Preferences.USUAL, Pace.USUAL, 1);

  static Settings of(Preferences preferences, double speedMetresPerSecond, double speechRate) {
    return new Settings(
        word(preferences.mode()),
        word(preferences.detail()),
        word(preferences.units()),
        speedMetresPerSecond,
        speechRate);
  }

  /** Returns the usual preferences, but for those that are named. */
  public static Preferences choose(
      Preferences usual, @Nullable String mode, @Nullable String detail, @Nullable String units) {
    return new Preferences(
        Texts.choice("mode", mode, usual.mode()),
        Texts.choice("detail", detail, usual.detail()),
        Texts.choice("units", units, usual.units()));
  }

  public Preferences preferences() {
    return choose(Preferences.USUAL, mode, detail, units);
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
