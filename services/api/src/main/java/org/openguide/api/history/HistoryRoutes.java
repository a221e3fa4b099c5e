package org.openguide.api.history;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Downloads;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.SearchStore;
import org.openguide.contracts.BadInputException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Searches")
final class HistoryRoutes {
  private static final int MOST_WEEKS = 520;

  private final Fleet fleet;
  private final SearchStore searches;
  private final Tracks tracks;
  private final Audit audit;

  HistoryRoutes(Fleet fleet, SearchStore searches, Tracks tracks, Audit audit) {
    this.fleet = fleet;
    this.searches = searches;
    this.tracks = tracks;
    this.audit = audit;
  }

  @GetMapping("/searches/{id}/track")
  @Needs(Permission.READ)
  @Operation(summary = "Get the way that the robot went in a search, to replay it")
  Track getTrack(Caller caller, @PathVariable UUID id) {
    return tracks.of(searches.get(caller.home(), id));
  }

  @GetMapping("/homes/{id}/statistics")
  @Needs(Permission.READ)
  @Operation(summary = "Get success and time for each week, and the things most often lost")
  Statistics getStatistics(
      Caller caller,
      @RequestParam(defaultValue = "12") int weeks,
      @Parameter(description = "Where the weeks begin", example = "Europe/Berlin")
          @RequestParam(defaultValue = "UTC")
          String zone) {
    if (weeks < 1 || weeks > MOST_WEEKS) {
      throw new BadInputException("\"weeks\" must be from 1 to " + MOST_WEEKS + ".");
    }
    ZoneId local = zoneNamed(zone);
    LocalDate first = Statistics.mondayOf(Instant.now(), local).minusWeeks(weeks - 1L);
    return Statistics.of(
        searches.since(caller.home(), first.atStartOfDay(local).toInstant()),
        first,
        weeks,
        local,
        fleet.isSimulated(caller.home()));
  }

  @GetMapping("/homes/{id}/searches.csv")
  @Needs(Permission.READ)
  @Operation(
      summary = "Get all the home's searches for a spreadsheet",
      description = "Text that could pass for a formula gets an apostrophe in front.")
  @ApiResponse(
      responseCode = "200",
      description = "One row for each search",
      content = @Content(mediaType = "text/csv"))
  ResponseEntity<byte[]> getSearchTable(Caller caller) {
    byte[] table = SearchTable.of(searches.since(caller.home(), Instant.EPOCH));
    audit.record(caller, Action.EXPORTED, "The table of searches.");
    return Downloads.of("searches.csv", "text/csv;charset=UTF-8", table);
  }

  private static ZoneId zoneNamed(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new BadInputException("\"zone\" must be a time zone such as Europe/Berlin.", e);
    }
  }
}
