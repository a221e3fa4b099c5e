package org.openguide.api.events;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Events")
final class EventRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(EventRoutes.class);
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);
  private static final int MOST_STREAMS = 100;

  private final Journal journal;
  private final JsonMapper json;
  private final Semaphore streams = new Semaphore(MOST_STREAMS);

  EventRoutes(Journal journal, JsonMapper json) {
    this.journal = journal;
    this.json = json;
  }

  @GetMapping("/api/v1/events")
  @Operation(
      summary = "Follow what the user hears, as server-sent events",
      description = "Resumes after Last-Event-ID or `after`. With neither, it starts from now.")
  @ApiResponse(
      responseCode = "200",
      description = "One event in each message",
      content =
          @Content(
              mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
              schema = @Schema(implementation = Event.class)))
  void followEvents(
      @RequestHeader(name = "Last-Event-ID", required = false) @Nullable Long lastSeen,
      @RequestParam(required = false) @Nullable Long after,
      HttpServletResponse response) {
    long newest = journal.lastId();
    long from = lastSeen != null ? lastSeen : after != null ? after : newest;
    if (!streams.tryAcquire()) {
      throw new ResponseStatusException(
          HttpStatus.TOO_MANY_REQUESTS, "Too many event streams are open.");
    }
    try {
      response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
      // An id from another server's future must not silence this one.
      stream(Math.min(from, newest), response.getOutputStream());
    } catch (IOException | DataAccessException e) {
      LOG.debug("An event stream ended", e);
    } finally {
      streams.release();
    }
  }

  private void stream(long afterId, OutputStream out) throws IOException {
    long sent = afterId;
    while (!journal.isClosed() && !Thread.currentThread().isInterrupted()) {
      out.write(":\n\n".getBytes(StandardCharsets.UTF_8));
      out.flush();
      for (Event event : journal.after(sent, HEARTBEAT)) {
        String message = "id: " + event.id() + "\ndata: " + json.writeValueAsString(event) + "\n\n";
        out.write(message.getBytes(StandardCharsets.UTF_8));
        sent = event.id();
      }
    }
  }
}
