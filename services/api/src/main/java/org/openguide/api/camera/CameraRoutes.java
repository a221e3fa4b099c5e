package org.openguide.api.camera;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.robot.RobotId;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Camera")
final class CameraRoutes {
  private static final int MOST_MINUTES = 7 * 24 * 60;

  record Allowance(
      @Schema(
              description = "By default, until it is withdrawn or the server restarts",
              example = "30")
          @Nullable Integer minutes) {}

  private final Fleet fleet;
  private final Viewing viewing;
  private final NewestFrames frames;

  CameraRoutes(Fleet fleet, Viewing viewing, NewestFrames frames) {
    this.fleet = fleet;
    this.viewing = viewing;
    this.frames = frames;
  }

  @GetMapping("/homes/{id}/camera")
  @Needs(Permission.READ)
  @Operation(summary = "Learn whether the camera is allowed, and who is watching")
  Viewing.Consent getConsent(Caller caller) {
    return viewing.consent(caller.home());
  }

  @PutMapping("/homes/{id}/camera")
  @Needs(Permission.CONSENT)
  @Operation(summary = "Let caregivers look through the camera")
  Viewing.Consent allowCamera(
      Caller caller, @RequestBody(required = false) @Nullable Allowance body) {
    Integer minutes = body == null ? null : body.minutes();
    if (minutes != null && (minutes < 1 || minutes > MOST_MINUTES)) {
      throw new BadInputException("\"minutes\" must be from 1 to " + MOST_MINUTES + ".");
    }
    viewing.allow(
        caller, minutes == null ? Instant.MAX : Instant.now().plus(Duration.ofMinutes(minutes)));
    return getConsent(caller);
  }

  @DeleteMapping("/homes/{id}/camera")
  @Needs(Permission.EDIT)
  @Operation(summary = "Let nobody look through the camera")
  Viewing.Consent refuseCamera(Caller caller) {
    viewing.withdraw(caller);
    return getConsent(caller);
  }

  @GetMapping("/robots/{id}/camera")
  @Needs(Permission.CARE)
  @Operation(
      summary = "Get the camera's newest picture",
      description = "Only while the user allows it. They are told who is watching.")
  @ApiResponse(
      responseCode = "200",
      description = "In colour, or else depth in grey",
      content = @Content(mediaType = MediaType.IMAGE_JPEG_VALUE))
  ResponseEntity<byte[]> getCameraPicture(Caller caller, @PathVariable String id) {
    RobotId robot = fleet.named(caller.home(), id).id();
    viewing.requireConsent(caller.home());
    byte[] jpeg =
        frames
            .jpeg(robot)
            .orElseThrow(
                () ->
                    new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "The camera is sending no pictures."));
    viewing.admit(caller, robot);
    return ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(jpeg);
  }
}
