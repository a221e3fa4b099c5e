package org.openguide.api.data;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.home.Zones;
import org.openguide.api.protocol.Downloads;
import org.openguide.api.protocol.Texts;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.memory.HomeMemory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1/homes/{id}")
@Tag(name = "Export and erase")
final class DataRoutes {
  private static final String ZIP = "application/zip";
  private static final String GZIP = "application/gzip";

  @Schema(requiredProperties = {"confirm"})
  record Erasure(@Schema(description = "The home's id") @Nullable String confirm) {}

  private final HomeData data;
  private final HomeMemory memory;
  private final Dispatcher dispatcher;
  private final Zones zones;
  private final Audit audit;

  DataRoutes(HomeData data, HomeMemory memory, Dispatcher dispatcher, Zones zones, Audit audit) {
    this.zones = zones;
    this.data = data;
    this.memory = memory;
    this.dispatcher = dispatcher;
    this.audit = audit;
  }

  @GetMapping("/export")
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Get everything that is stored about the home",
      description = "Passwords, tokens and signing secrets are left out.")
  @ApiResponse(
      responseCode = "200",
      description = "One archive",
      content = @Content(mediaType = ZIP))
  ResponseEntity<byte[]> exportHome(Caller caller) {
    audit.record(caller, Action.EXPORTED, "Everything.");
    return Downloads.of("openguide-export.zip", ZIP, data.export(caller.home()));
  }

  @GetMapping("/memory")
  @Needs(Permission.ADMIN)
  @Operation(summary = "Get the map and all that the robot remembers, as one file")
  @ApiResponse(
      responseCode = "200",
      description = "A file that can be imported",
      content = @Content(mediaType = GZIP))
  ResponseEntity<byte[]> exportMemory(Caller caller) {
    byte[] file =
        memory
            .exportFile(caller.home())
            .orElseThrow(
                () ->
                    new ResponseStatusException(HttpStatus.NOT_FOUND, "The home has no map yet."));
    audit.record(caller, Action.EXPORTED, "The map and the things.");
    return Downloads.of(HomeData.MEMORY_FILE, GZIP, file);
  }

  @PutMapping("/memory")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Replace the map and all that the robot remembers",
      description =
          "A search under way ends. Keep-out zones keep their coordinates, so check them afterwards.",
      requestBody =
          @io.swagger.v3.oas.annotations.parameters.RequestBody(
              content =
                  @Content(mediaType = GZIP, schema = @Schema(type = "string", format = "binary"))))
  void importMemory(Caller caller, @RequestBody byte[] file) {
    memory.importFile(caller.home(), file);
    dispatcher.standDown(caller.home(), "my map has changed");
    zones.mapReplaced(caller.home());
    audit.record(caller, Action.CHANGED, "Imported a map.");
  }

  @PostMapping("/erase")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Erase everything about the home, for good",
      description = "The robot stops. Only the caller's own account stays.")
  void eraseHome(Caller caller, @RequestBody Erasure body) {
    if (!caller.home().equalsIgnoreCase(Texts.required("confirm", body.confirm()).strip())) {
      throw new BadInputException("To erase the home, \"confirm\" must be " + caller.home() + ".");
    }
    dispatcher.standDown(caller.home(), "this home's data is being erased");
    data.erase(caller);
    audit.record(caller, Action.ERASED, null);
  }
}
