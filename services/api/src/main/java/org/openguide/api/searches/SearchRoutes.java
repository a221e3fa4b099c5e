package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.events.Journal;
import org.openguide.api.protocol.Arrival;
import org.openguide.api.protocol.Forms;
import org.openguide.api.protocol.Paging;
import org.openguide.api.robots.Fleet;
import org.openguide.api.settings.HomeSettings;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.teaching.Photo;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1/searches")
@Tag(name = "Searches")
final class SearchRoutes {
  record SearchList(List<Search> searches, @Nullable String next) {}

  record PictureForm(
      @Schema(
              requiredMode = Schema.RequiredMode.REQUIRED,
              description =
                  "Names one thing, whose kind gives the size to expect and the places to look",
              maxLength = 2000,
              example = "find the mug")
          String text,
      @ArraySchema(
              minItems = 1,
              maxItems = PicturedThings.MOST_PHOTOS,
              schema = @Schema(type = "string", format = "binary"))
          List<String> photos,
      @Schema(description = "Needed only where there are several robots") @Nullable String robot,
      @Schema(allowableValues = {"scout", "together"}) @Nullable String mode,
      @Schema(allowableValues = {"brief", "normal", "full"}) @Nullable String detail,
      @Schema(allowableValues = {"metres", "feet"}) @Nullable String units) {}

  record PictureSearch(
      Search search,
      @Schema(description = "How to take better photos, in words that need no sight")
          List<String> advice) {}

  private final Fleet fleet;
  private final LanguageService language;
  private final Dispatcher dispatcher;
  private final SearchStore store;
  private final HomeSettings settings;
  private final Journal journal;
  private final PicturedThings pictured;

  SearchRoutes(
      Fleet fleet,
      LanguageService language,
      Dispatcher dispatcher,
      SearchStore store,
      HomeSettings settings,
      Journal journal,
      PicturedThings pictured) {
    this.fleet = fleet;
    this.language = language;
    this.dispatcher = dispatcher;
    this.store = store;
    this.settings = settings;
    this.journal = journal;
    this.pictured = pictured;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.DRIVE)
  @Operation(summary = "Start a search", description = "The robot's earlier search is cancelled.")
  ResponseEntity<Search> startSearch(
      Caller caller, @RequestBody Said body, HttpServletRequest http) {
    Fleet.Member robot = fleet.named(caller.home(), body.robot());
    Request request = understand(body, robot);
    Preferences preferences = body.preferences(settings.of(caller.home()));
    journal.heard(robot.id(), request.text(), caller.name());
    UUID id = dispatcher.start(robot, request, preferences, Arrival.nanosOf(http));
    return ResponseEntity.created(URI.create("/api/v1/searches/" + id)).body(getSearch(caller, id));
  }

  @PostMapping("/by-picture")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.DRIVE)
  @Operation(
      summary = "Start a search for the very thing in some photos",
      description =
          "The thing counts as taught until ten minutes after the search, or until the robot's next one. The robot's earlier search is cancelled.",
      requestBody =
          @io.swagger.v3.oas.annotations.parameters.RequestBody(
              content =
                  @Content(
                      mediaType = MediaType.MULTIPART_FORM_DATA_VALUE,
                      schema = @Schema(implementation = PictureForm.class))))
  ResponseEntity<PictureSearch> startSearchByPicture(Caller caller, HttpServletRequest http)
      throws IOException {
    List<Photo> photos = Forms.photos(http, "text");
    var said =
        new Said(
            http.getParameter("text"),
            http.getParameter("robot"),
            http.getParameter("mode"),
            http.getParameter("detail"),
            http.getParameter("units"));
    Fleet.Member robot = fleet.named(caller.home(), said.robot());
    Request request = understand(said, robot);
    if (request.targets().size() != 1) {
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "The photos show one thing, so name just one.");
    }
    Preferences preferences = said.preferences(settings.of(caller.home()));
    PicturedThings.Started started =
        pictured.search(
            caller.home(),
            request.targets().getFirst(),
            photos,
            target -> {
              journal.heard(robot.id(), request.text(), caller.name());
              return dispatcher.start(
                  robot, request.withTargets(List.of(target)), preferences, Arrival.nanosOf(http));
            });
    return ResponseEntity.created(URI.create("/api/v1/searches/" + started.searchId()))
        .body(new PictureSearch(getSearch(caller, started.searchId()), started.advice()));
  }

  @GetMapping
  @Needs(Permission.READ)
  @Operation(summary = "List the home's searches, newest first")
  SearchList listSearches(Caller caller, Paging paging) {
    var page = store.page(caller.home(), paging);
    return new SearchList(page.rows(), page.next());
  }

  @GetMapping("/{id}")
  @Needs(Permission.READ)
  @Operation(summary = "Get a search, with its results and all its events")
  Search getSearch(Caller caller, @PathVariable UUID id) {
    return store.get(caller.home(), id);
  }

  @PostMapping("/{id}/cancel")
  @Needs(Permission.DRIVE)
  @Operation(summary = "End a search", description = "One that is over is left as it is.")
  Search cancelSearch(Caller caller, @PathVariable UUID id) {
    dispatcher
        .robotOn(id)
        .filter(robot -> robot.home().equals(caller.home()))
        .ifPresent(_ -> dispatcher.cancel(id));
    return getSearch(caller, id);
  }

  private Request understand(Said body, Fleet.Member robot) {
    Request request;
    try {
      request = language.understand(body.words());
    } catch (OutageException e) {
      // The text may say to stop.
      dispatcher.stop(robot.id());
      throw e;
    }
    if (request.intent() == Intent.STOP || request.intent() == Intent.PAUSE) {
      dispatcher.stop(robot.id());
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "That text says to stop, so I stopped.");
    }
    if (!Dispatcher.isSearch(request)) {
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "That names nothing to find. Try \"find my keys\".");
    }
    return request;
  }
}
