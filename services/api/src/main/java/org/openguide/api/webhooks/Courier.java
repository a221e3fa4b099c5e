package org.openguide.api.webhooks;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.openguide.api.access.Secrets;
import org.openguide.api.robots.Fleet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Sends the deliveries that wait in the database, at least once each. They are signed as Standard
 * Webhooks describes. Each webhook has one call under way at most, so a slow one delays no other.
 */
@Component
final class Courier implements AutoCloseable {
  static final String SECRET_PREFIX = "whsec_";
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** After each failed attempt; about a day in all. */
  private static final List<Duration> WAITS =
      Stream.of(1, 5, 30, 120, 600, 3600, 6 * 3600, 16 * 3600)
          .map(seconds -> Duration.ofSeconds(seconds))
          .toList();

  record Delivery(UUID id, UUID webhookId, String url, String secret, String body, int attempts) {}

  private record Outcome(boolean taken, String words) {}

  private final Fleet fleet;
  private final JdbcClient database;
  private final Set<UUID> busy = ConcurrentHashMap.newKeySet();

  /** It follows no redirect. */
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  private volatile boolean closed;

  Courier(Fleet fleet, JdbcClient database) {
    this.fleet = fleet;
    this.database = database;
  }

  @Scheduled(fixedDelay = 500)
  void sendDue() {
    try {
      database
          .sql(
              "select id from webhook where home in (:homes) and exists (select from delivery where webhook_id = webhook.id and due_at <= now())")
          .param("homes", fleet.homes())
          .query((row, _) -> row.getObject(1, UUID.class))
          .list()
          .stream()
          .filter(busy::add)
          .forEach(id -> Thread.ofVirtual().name("webhook").start(() -> drain(id)));
    } catch (DataAccessException down) {
      LOG.debug("Webhooks wait for the database", down);
    }
  }

  private void drain(UUID webhookId) {
    try {
      for (Optional<Delivery> due = next(webhookId);
          due.isPresent() && !closed;
          due = next(webhookId)) {
        settle(due.get(), send(due.get()));
      }
    } catch (DataAccessException | InterruptedException e) {
      LOG.debug("A delivery will be tried again", e);
    } finally {
      busy.remove(webhookId);
    }
  }

  /** New ones go first, so that a call for help does not queue behind what keeps failing. */
  private Optional<Delivery> next(UUID webhookId) {
    return database
        .sql(
            """
            select delivery.*, url, secret from delivery join webhook on webhook.id = webhook_id
            where webhook_id = ? and due_at <= now() order by attempts, due_at limit 1
            """)
        .param(webhookId)
        .query(Delivery.class)
        .optional();
  }

  private Outcome send(Delivery delivery) throws InterruptedException {
    URI url = URI.create(delivery.url());
    String seconds = String.valueOf(Instant.now().getEpochSecond());
    byte[] key = Base64.getDecoder().decode(delivery.secret().substring(SECRET_PREFIX.length()));
    byte[] signature = Secrets.sign(key, delivery.id() + "." + seconds + "." + delivery.body());
    try {
      if (!Stream.of(InetAddress.getAllByName(url.getHost())).allMatch(WebhookAddress::isAllowed)) {
        return new Outcome(false, "Not sent: its address is link-local, multicast or a wildcard.");
      }
      HttpRequest request =
          HttpRequest.newBuilder(url)
              .timeout(PATIENCE)
              .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE)
              .header(HttpHeaders.USER_AGENT, "OpenGuide")
              .header("webhook-id", delivery.id().toString())
              .header("webhook-timestamp", seconds)
              .header("webhook-signature", "v1," + Base64.getEncoder().encodeToString(signature))
              .POST(HttpRequest.BodyPublishers.ofString(delivery.body()))
              .build();
      HttpResponse<InputStream> response =
          http.send(request, HttpResponse.BodyHandlers.ofInputStream());
      response.body().close();
      boolean taken =
          HttpStatus.Series.resolve(response.statusCode()) == HttpStatus.Series.SUCCESSFUL;
      return new Outcome(
          taken, (taken ? "Delivered" : "Refused") + " with status " + response.statusCode() + ".");
    } catch (UnknownHostException e) {
      return new Outcome(false, "Its host is not known.");
    } catch (SSLException e) {
      return new Outcome(false, "Its certificate is not trusted.");
    } catch (IOException | IllegalArgumentException e) {
      return new Outcome(false, "It did not answer.");
    }
  }

  private void settle(Delivery delivery, Outcome outcome) {
    boolean givenUp = !outcome.taken() && delivery.attempts() >= WAITS.size();
    database
        .sql("update webhook set last_attempt_at = now(), last_outcome = ? where id = ?")
        .params(
            outcome.words() + (givenUp ? " That event was given up." : ""), delivery.webhookId())
        .update();
    if (outcome.taken() || givenUp) {
      database.sql("delete from delivery where id = ?").param(delivery.id()).update();
    } else {
      database
          .sql(
              "update delivery set attempts = attempts + 1, due_at = now() + ? * interval '1 second' where id = ?")
          .params(WAITS.get(delivery.attempts()).toSeconds(), delivery.id())
          .update();
    }
  }

  @Override
  public void close() {
    closed = true;
    http.shutdownNow();
  }
}
