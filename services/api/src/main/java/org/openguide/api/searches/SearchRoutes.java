package org.openguide.api.searches;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.UUID;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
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
  private final Fleet fleet;
  private final LanguageService language;
  private final Dispatcher dispatcher;
  private final SearchStore store;

  SearchRoutes(Fleet fleet, LanguageService language, Dispatcher dispatcher, SearchStore store) {
    this.fleet = fleet;
    this.language = language;
    this.dispatcher = dispatcher;
    this.store = store;
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Start a search", description = "The robot's earlier search is cancelled.")
  ResponseEntity<Search> startSearch(@RequestBody Said body) {
    long askedAtNanos = System.nanoTime();
    Fleet.Member robot = fleet.named(body.robot());
    Request request = language.understand(body.words());
    if (request.intent() == Intent.STOP || request.intent() == Intent.PAUSE) {
      dispatcher.stop(robot.id());
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "That text says to stop, so I stopped.");
    }
    if (!Dispatcher.isSearch(request)) {
      throw new ResponseStatusException(
          HttpStatus.UNPROCESSABLE_CONTENT, "That names nothing to find. Try \"find my keys\".");
    }
    UUID id = dispatcher.start(robot, request, body.preferences(), askedAtNanos);
    return ResponseEntity.created(URI.create("/api/v1/searches/" + id)).body(getSearch(id));
  }

  @GetMapping("/{id}")
  @Operation(summary = "Get a search, with its results and all its events")
  Search getSearch(@PathVariable UUID id) {
    return store
        .find(id)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such search."));
  }

  @PostMapping("/{id}/cancel")
  @Operation(summary = "End a search", description = "One that is over is left as it is.")
  Search cancelSearch(@PathVariable UUID id) {
    dispatcher.cancel(id);
    return getSearch(id);
  }
}
