package org.openguide.api.events;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.protocol.Paging;
import org.openguide.contracts.BadInputException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Events")
final class EventRoutes {
  private static final String TYPES = "Any of speech, heard and alert; by default speech alone";

  record Transcript(
      @ArraySchema(schema = @Schema(oneOf = {Event.class, Notice.class})) List<Object> events,
      @Nullable String next) {}

  private final Feeds feeds;
  private final Journal journal;
  private final EventStore store;
  private final DefaultHandshakeHandler handshakes = new DefaultHandshakeHandler();

  EventRoutes(Feeds feeds, Journal journal, EventStore store) {
    this.feeds = feeds;
    this.journal = journal;
    this.store = store;
  }

  @GetMapping("/events")
  @Needs(Permission.READ)
  @Operation(
      summary = "Follow the home's events, as server-sent events",
      description =
          "Resumes after Last-Event-ID or `after`. With neither, it starts from now. A comment comes every 5 s.")
  @ApiResponse(
      responseCode = "200",
      description = "One event in each message",
      content =
          @Content(
              mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
              schema = @Schema(oneOf = {Event.class, Notice.class})))
  void followEvents(
      Caller caller,
      @RequestHeader(name = "Last-Event-ID", required = false) @Nullable Long lastSeen,
      @RequestParam(required = false) @Nullable Long after,
      @Parameter(description = TYPES) @RequestParam(required = false) @Nullable List<String> types,
      HttpServletResponse response) {
    try (Feeds.Feed feed = feeds.open(caller, lastSeen != null ? lastSeen : after, types)) {
      response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
      feed.run(
          new Feeds.Outlet() {
            @Override
            public void send(long id, String json) throws IOException {
              write("id: " + id + "\ndata: " + json);
            }

            @Override
            public void tick() throws IOException {
              write(":");
            }

            private void write(String message) throws IOException {
              response.getOutputStream().write((message + "\n\n").getBytes(StandardCharsets.UTF_8));
              response.flushBuffer();
            }
          });
    }
  }

  @GetMapping("/events/socket")
  @Needs(Permission.READ)
  @Operation(
      summary = "Follow the home's events over a WebSocket",
      description =
          "Each text message is one event. At the start and every 5 s, {\"type\": \"tick\", \"at\": …} gives the server's time.")
  @ApiResponse(responseCode = "101", description = "The socket is open")
  void openEventSocket(
      Caller caller,
      @RequestParam(required = false) @Nullable Long after,
      @Parameter(description = TYPES) @RequestParam(required = false) @Nullable List<String> types,
      HttpServletRequest request,
      HttpServletResponse response) {
    Feeds.Feed feed = feeds.open(caller, after, types);
    boolean upgraded = false;
    try {
      upgraded =
          "websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))
              && handshakes.doHandshake(
                  new ServletServerHttpRequest(request),
                  new ServletServerHttpResponse(response),
                  new FeedSocket(feed),
                  new HashMap<>());
    } finally {
      if (!upgraded) {
        feed.close();
      }
    }
    if (!upgraded) {
      throw new BadInputException("This route needs a WebSocket client.");
    }
  }

  @GetMapping("/homes/{id}/conversation")
  @Needs(Permission.READ)
  @Operation(summary = "List what was asked and what was said, newest first")
  Transcript listConversation(Caller caller, Paging paging) {
    journal.awaitSaved();
    var page =
        paging.page(
            store.conversation(caller.home(), paging.beforeNumber(), paging.rowsToRead()),
            Entry::id);
    return new Transcript(List.copyOf(page.rows()), page.next());
  }
}
