package org.openguide.api.webhooks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Secrets;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.events.Topic;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.storage.Rows;
import org.openguide.contracts.BadInputException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/homes/{id}/webhooks")
@Tag(name = "Webhooks")
final class WebhookRoutes {
  private static final int MOST_IN_A_HOME = 10;

  record Webhook(
      UUID id,
      String url,
      List<Topic> topics,
      Instant createdAt,
      @Schema(description = "Deliveries that have not been taken yet") int waiting,
      @Nullable Instant lastAttemptAt,
      @Schema(example = "Delivered with status 204.") @Nullable String lastOutcome) {}

  record WebhookList(List<Webhook> webhooks) {}

  @Schema(requiredProperties = {"url", "topics"})
  record NewWebhook(
      @Schema(example = "http://127.0.0.1:9000/openguide") @Nullable String url,
      @Schema(example = "[\"alert\", \"search_ended\"]") @Nullable List<Topic> topics) {}

  record MadeWebhook(
      @Schema(description = "It signs each delivery, and is not shown again") String secret,
      Webhook webhook) {}

  private final JdbcClient database;
  private final JsonMapper json;
  private final Audit audit;

  WebhookRoutes(JdbcClient database, JsonMapper json, Audit audit) {
    this.database = database;
    this.json = json;
    this.audit = audit;
  }

  @GetMapping
  @Needs(Permission.ADMIN)
  @Operation(summary = "List the webhooks, and how each is doing")
  WebhookList listWebhooks(Caller caller) {
    return new WebhookList(
        database
            .sql(
                "select *, (select count(*) from delivery where webhook_id = webhook.id) as waiting from webhook where home = ? order by created_at")
            .param(caller.home())
            .query(Rows.as(Webhook.class))
            .list());
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Add a webhook",
      description =
          "Each event of its topics is posted to it, signed, and tried again for about a day.")
  MadeWebhook addWebhook(Caller caller, @RequestBody NewWebhook body) {
    URI url = WebhookAddress.parse(Texts.required("url", body.url()));
    List<Topic> topics = Texts.required("topics", body.topics());
    if (topics.isEmpty() || topics.stream().anyMatch(Objects::isNull)) {
      throw new BadInputException(
          "\"topics\" needs one or more of alert, search_ended and speech.");
    }
    if (listWebhooks(caller).webhooks().size() >= MOST_IN_A_HOME) {
      throw Refusals.conflict("A home can have " + MOST_IN_A_HOME + " webhooks.");
    }
    UUID id = UUID.randomUUID();
    String secret = Courier.SECRET_PREFIX + Base64.getEncoder().encodeToString(Secrets.bytes());
    database
        .sql("insert into webhook (id, home, url, topics, secret) values (?, ?, ?, ?, ?)")
        .params(id, caller.home(), url.toString(), Topic.stored(topics), secret)
        .update();
    // The path may hold the other side's secret.
    audit.record(caller, Action.CHANGED, "Added a webhook to " + url.getHost() + ".");
    return new MadeWebhook(secret, webhook(caller, id));
  }

  @DeleteMapping("/{webhookId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(summary = "Remove a webhook, with its waiting deliveries")
  void removeWebhook(Caller caller, @PathVariable UUID webhookId) {
    Webhook webhook = webhook(caller, webhookId);
    database.sql("delete from webhook where id = ?").param(webhook.id()).update();
    audit.record(
        caller, Action.REVOKED, "The webhook to " + URI.create(webhook.url()).getHost() + ".");
  }

  @PostMapping("/{webhookId}/test")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Needs(Permission.ADMIN)
  @Operation(summary = "Send a webhook a delivery of the type \"test\"")
  void testWebhook(Caller caller, @PathVariable UUID webhookId) {
    database
        .sql("insert into delivery (webhook_id, body) values (?, ?)")
        .params(
            webhook(caller, webhookId).id(),
            json.writeValueAsString(
                Map.of("type", "test", "at", Instant.now(), "home", caller.home())))
        .update();
  }

  private Webhook webhook(Caller caller, UUID id) {
    return listWebhooks(caller).webhooks().stream()
        .filter(webhook -> webhook.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.noSuch("webhook"));
  }
}
