package org.openguide.api.alerts;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Journal;
import org.openguide.api.protocol.Paging;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.HomeErased;
import org.openguide.api.storage.Rows;
import org.openguide.contracts.robot.RobotId;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The alerts. Open ones are kept in memory too, so that a call for help needs no database. */
@Component
final class Alerts {
  private final JdbcClient database;
  private final Backlog backlog;
  private final Journal journal;

  /** For each home, oldest first. */
  private final Map<String, List<Alert>> open = new HashMap<>();

  Alerts(Fleet fleet, JdbcClient database, Backlog backlog, Journal journal) {
    this.database = database;
    this.backlog = backlog;
    this.journal = journal;
    for (String home : fleet.homes()) {
      openIn(home)
          .addAll(
              database
                  .sql(
                      "select * from alert where home = ? and acknowledged_at is null order by raised_at")
                  .param(home)
                  .query(Rows.as(Alert.class))
                  .list());
    }
  }

  /** One that is open already is not doubled, but a repeated call for help is sent out again. */
  synchronized Alert raise(RobotId robot, Alert.Kind kind, @Nullable UUID searchId, String text) {
    Optional<Alert> same =
        openIn(robot.home()).stream()
            .filter(
                it ->
                    it.kind() == kind
                        && it.robot().equals(robot.robot())
                        && Objects.equals(it.searchId(), searchId))
            .findFirst();
    if (same.isPresent()) {
      if (kind == Alert.Kind.HELP) {
        journal.announce(robot.home(), same.get());
      }
      return same.get();
    }
    var alert =
        new Alert(
            UUID.randomUUID(),
            kind,
            robot.robot(),
            searchId,
            Texts.oneLine(text),
            Instant.now(),
            null,
            null);
    openIn(robot.home()).add(alert);
    publish(robot.home(), alert);
    return alert;
  }

  /** Returns the alert if it was open. */
  synchronized Optional<Alert> acknowledge(String home, UUID id, String by) {
    Optional<Alert> done =
        openIn(home).stream()
            .filter(it -> it.id().equals(id))
            .findFirst()
            .map(it -> it.acknowledged(by));
    openIn(home).removeIf(it -> it.id().equals(id));
    done.ifPresent(alert -> publish(home, alert));
    return done;
  }

  synchronized List<Alert> open(String home) {
    return List.copyOf(openIn(home).reversed());
  }

  Optional<Alert> find(String home, UUID id) {
    backlog.awaitWritten();
    return database
        .sql("select * from alert where home = ? and id = ?")
        .params(home, id)
        .query(Alert.class)
        .optional();
  }

  Paging.Page<Alert> all(String home, Paging paging) {
    backlog.awaitWritten();
    return paging.page(
        database
            .sql(
                """
                select * from alert where home = :home and (:before::uuid is null
                  or (raised_at, id) < (select raised_at, id from alert where home = :home and id = :before::uuid))
                order by raised_at desc, id desc limit :rows
                """)
            .param("home", home)
            .param("before", paging.beforeId())
            .param("rows", paging.rowsToRead())
            .query(Rows.as(Alert.class))
            .list(),
        Alert::id);
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    open.remove(erased.home());
  }

  private List<Alert> openIn(String home) {
    return open.computeIfAbsent(home, _ -> new ArrayList<>());
  }

  private void publish(String home, Alert alert) {
    backlog.add(
        () ->
            database
                .sql(
                    """
                    insert into alert values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do update
                    set acknowledged_at = excluded.acknowledged_at, acknowledged_by = excluded.acknowledged_by
                    """)
                .params(alert.id(), home, alert.kind().name(), alert.robot())
                .param(alert.searchId())
                .param(alert.text())
                .param(Timestamp.from(alert.raisedAt()))
                .param(
                    alert.acknowledgedAt() == null ? null : Timestamp.from(alert.acknowledgedAt()))
                .param(alert.acknowledgedBy())
                .update());
    journal.announce(home, alert);
  }
}
