package org.openguide.api.talk;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.protocol.Arrival;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Said;
import org.openguide.api.settings.HomeSettings;
import org.openguide.contracts.BadInputException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

@RestController
@RequestMapping("/api/v1/utterances")
@Tag(name = "Conversation")
final class UtteranceRoutes {
  private static final String SUMMARY = "Pass on whatever the user said, and get what to say back";
  private static final String DESCRIPTION =
      "The body is JSON, or a recording of up to 60 s: by itself, or as the one file of a form. With a recording, the options go in the query.";

  /** What goes with a recording. */
  @ParameterObject
  record Options(
      @Parameter(description = "With a recording, where there are several robots")
          @Nullable String robot,
      @Parameter(description = "With a recording: scout or together") @Nullable String mode,
      @Parameter(description = "With a recording: brief, normal or full") @Nullable String detail,
      @Parameter(description = "With a recording: metres or feet") @Nullable String units) {
    Said withoutText() {
      return new Said(null, robot, mode, detail, units);
    }
  }

  private final Fleet fleet;
  private final Conversation conversation;
  private final HomeSettings settings;

  UtteranceRoutes(Fleet fleet, Conversation conversation, HomeSettings settings) {
    this.fleet = fleet;
    this.conversation = conversation;
    this.settings = settings;
  }

  @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
  @Needs(Permission.DRIVE)
  @Operation(operationId = "hearUtterance", summary = SUMMARY, description = DESCRIPTION)
  Reply hearText(Caller caller, @RequestBody Said body, HttpServletRequest request) {
    return conversation.hear(turn(caller, body, request), body.words());
  }

  @PostMapping(
      consumes = {
        "audio/*",
        "video/*",
        "application/ogg",
        MediaType.APPLICATION_OCTET_STREAM_VALUE
      })
  @Needs(Permission.DRIVE)
  @Operation(operationId = "hearUtterance", summary = SUMMARY, description = DESCRIPTION)
  Reply hearRecording(
      Caller caller,
      Options options,
      @RequestBody @Schema(type = "string", format = "binary") byte[] audio,
      HttpServletRequest request) {
    return conversation.hear(turn(caller, options.withoutText(), request), audio);
  }

  @Hidden
  @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
  @Needs(Permission.DRIVE)
  Reply hearForm(Caller caller, Options options, MultipartHttpServletRequest form)
      throws IOException {
    Collection<MultipartFile> files = form.getFileMap().values();
    if (files.size() != 1) {
      throw new BadInputException("The form needs one file: the recording.");
    }
    return conversation.hear(
        turn(caller, options.withoutText(), form), files.iterator().next().getBytes());
  }

  private Turn turn(Caller caller, Said said, HttpServletRequest request) {
    return new Turn(
        fleet.named(caller.home(), said.robot()),
        caller.name(),
        said.preferences(settings.of(caller.home())),
        Arrival.nanosOf(request));
  }
}
