package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.events.Journal;
import org.openguide.api.protocol.Arrival;
import org.openguide.api.protocol.Paging;
import org.openguide.api.robots.Fleet;
import org.openguide.api.settings.HomeSettings;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.search.Preferences;
import org.springframework.http.HttpStatus;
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

  private final Fleet fleet;
  private final LanguageService language;
  private final Dispatcher dispatcher;
  private final SearchStore store;
  private final HomeSettings settings;
  private final Journal journal;

  SearchRoutes(
      Fleet fleet,
      LanguageService language,
      Dispatcher dispatcher,
      SearchStore store,
      HomeSettings settings,
      Journal journal) {
    this.fleet = fleet;
    this.language = language;
    this.dispatcher = dispatcher;
    this.store = store;
    this.settings = settings;
    this.journal = journal;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.DRIVE)
  @Operation(summary = "Start a search", description = "The robot's earlier search is cancelled.")
  ResponseEntity<Search> startSearch(
      Caller caller, @RequestBody Said body, HttpServletRequest http) {
    Fleet.Member robot = fleet.named(caller.home(), body.robot());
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
    Preferences preferences = body.preferences(settings.of(caller.home()));
    journal.heard(robot.id(), request.text(), caller.name());
    UUID id = dispatcher.start(robot, request, preferences, Arrival.nanosOf(http));
    return ResponseEntity.created(URI.create("/api/v1/searches/" + id)).body(getSearch(caller, id));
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
}
