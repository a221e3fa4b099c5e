package org.openguide.api.protocol;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.BodyLimit;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Secrets;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.HomeErased;
import org.openguide.api.storage.Rows;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Answers a repeated request as it did the first time, so that a client's retry never moves the
 * robot again. Answers are looked up in memory, since an utterance may be a stop.
 */
@Component
final class Idempotency extends OncePerRequestFilter {
  static final String HEADER = "Idempotency-Key";
  static final Set<String> PATHS = Set.of("/api/v1/searches", "/api/v1/utterances");
  private static final Duration KEPT_FOR = Duration.ofDays(1);
  private static final int MOST_KEPT = 20_000;

  record Answer(
      String keySha256,
      String home,
      String requestSha256,
      int status,
      @Nullable String location,
      String body) {}

  private final JdbcClient database;
  private final Backlog backlog;

  /** An entry that is not complete belongs to a request under way. It ends empty if that fails. */
  private final Cache<String, CompletableFuture<Optional<Answer>>> answers =
      Caffeine.newBuilder().expireAfterWrite(KEPT_FOR).maximumSize(MOST_KEPT).build();

  Idempotency(JdbcClient database, Backlog backlog) {
    this.database = database;
    this.backlog = backlog;
    dropOld();
    database
        .sql("select * from idempotent_reply order by created_at desc limit " + MOST_KEPT)
        .query(Rows.as(Answer.class))
        .list()
        .forEach(
            answer ->
                answers.put(
                    answer.keySha256(), CompletableFuture.completedFuture(Optional.of(answer))));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String given = request.getHeader(HEADER);
    Caller caller = Caller.current().filter(it -> it.may(Permission.DRIVE)).orElse(null);
    if (given == null
        || given.isBlank()
        || caller == null
        || !request.getMethod().equals("POST")
        || !PATHS.contains(request.getRequestURI())) {
      chain.doFilter(request, response);
      return;
    }
    // One byte over the limit is enough for the body to be refused further on.
    byte[] body =
        request.getInputStream().readNBytes(BodyLimit.mostBytes(request.getContentType()) + 1);
    String key = Secrets.hash(caller.tokenId() + " " + given);
    String asked = Secrets.hash(request.getRequestURI() + Secrets.hash(body));
    var mine = new CompletableFuture<Optional<Answer>>();
    for (var first = answers.asMap().putIfAbsent(key, mine);
        first != null;
        first = answers.asMap().putIfAbsent(key, mine)) {
      Optional<Answer> earlier = first.join();
      if (earlier.isPresent()) {
        repeat(earlier.get(), asked, response);
        return;
      }
    }
    var kept = new ContentCachingResponseWrapper(response);
    try {
      chain.doFilter(new ReadRequest(request, body), kept);
      if (kept.getStatus() < HttpStatus.MULTIPLE_CHOICES.value()) {
        var answer =
            new Answer(
                key,
                caller.home(),
                asked,
                kept.getStatus(),
                kept.getHeader(HttpHeaders.LOCATION),
                new String(kept.getContentAsByteArray(), StandardCharsets.UTF_8));
        mine.complete(Optional.of(answer));
        backlog.add(() -> store(answer));
      }
      kept.copyBodyToResponse();
    } finally {
      if (!mine.isDone()) {
        answers.asMap().remove(key, mine);
        mine.complete(Optional.empty());
      }
    }
  }

  @EventListener
  void forget(HomeErased erased) {
    answers
        .asMap()
        .values()
        .removeIf(
            answer ->
                answer
                    .getNow(Optional.empty())
                    .filter(it -> it.home().equals(erased.home()))
                    .isPresent());
  }

  private static void repeat(Answer answer, String asked, HttpServletResponse response)
      throws IOException {
    if (!answer.requestSha256().equals(asked)) {
      response.sendError(
          HttpStatus.UNPROCESSABLE_CONTENT.value(),
          "That Idempotency-Key was used for another request.");
      return;
    }
    response.setStatus(answer.status());
    if (answer.location() != null) {
      response.setHeader(HttpHeaders.LOCATION, answer.location());
    }
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    response.getOutputStream().write(answer.body().getBytes(StandardCharsets.UTF_8));
  }

  private void store(Answer answer) {
    dropOld();
    database
        .sql(
            """
            insert into idempotent_reply (key_sha256, home, request_sha256, status, location, body)
            values (:keySha256, :home, :requestSha256, :status, :location, :body) on conflict do nothing
            """)
        .paramSource(answer)
        .update();
  }

  private void dropOld() {
    database
        .sql("delete from idempotent_reply where created_at < ?")
        .param(Timestamp.from(Instant.now().minus(KEPT_FOR)))
        .update();
  }
}
