package org.openguide.api.settings;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.robot.Pace;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}/settings")
@Tag(name = "Settings")
final class SettingsRoutes {
  private static final double SLOWEST_SPEECH = 0.5;
  private static final double FASTEST_SPEECH = 4;

  record SettingsChange(
      @Schema(allowableValues = {"scout", "together"}) @Nullable String mode,
      @Schema(allowableValues = {"brief", "normal", "full"}) @Nullable String detail,
      @Schema(allowableValues = {"metres", "feet"}) @Nullable String units,
      @Schema(minimum = "0.1", maximum = "0.6", example = "0.3")
          @Nullable Double speedMetresPerSecond,
      @Schema(minimum = "0.5", maximum = "4", example = "1.5") @Nullable Double speechRate) {}

  private final HomeSettings settings;
  private final Audit audit;

  SettingsRoutes(HomeSettings settings, Audit audit) {
    this.settings = settings;
    this.audit = audit;
  }

  @GetMapping
  @Needs(Permission.READ)
  @Operation(summary = "Get the settings")
  Settings getSettings(Caller caller) {
    return settings.of(caller.home());
  }

  @PatchMapping
  @Needs(Permission.EDIT)
  @Operation(
      summary = "Change some settings",
      description = "The speed changes at once. Mode, detail and units count from the next search.")
  Settings changeSettings(Caller caller, @RequestBody SettingsChange body) {
    Settings next =
        settings.change(
            caller.home(),
            old ->
                Settings.of(
                    Settings.choose(old.preferences(), body.mode(), body.detail(), body.units()),
                    within(
                            "speedMetresPerSecond",
                            body.speedMetresPerSecond(),
                            Pace.SLOWEST,
                            Pace.FASTEST)
                        .orElse(old.speedMetresPerSecond()),
                    within("speechRate", body.speechRate(), SLOWEST_SPEECH, FASTEST_SPEECH)
                        .orElse(old.speechRate())));
    audit.record(
        caller,
        Action.CHANGED,
        "Set "
            + next.mode()
            + ", "
            + next.detail()
            + " detail, "
            + next.units()
            + ", "
            + next.speedMetresPerSecond()
            + " m/s and speech rate "
            + next.speechRate()
            + ".");
    return next;
  }

  private static Optional<Double> within(
      String field, @Nullable Double value, double least, double most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new BadInputException("\"" + field + "\" must be from " + least + " to " + most + ".");
    }
    return Optional.ofNullable(value);
  }
}
