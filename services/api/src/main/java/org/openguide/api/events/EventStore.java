package org.openguide.api.events;

import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The event table. */
@Component
public final class EventStore {
  private static final int PAGE = 500;

  private final JdbcClient database;
  private final JsonMapper json;

  EventStore(JdbcClient database, JsonMapper json) {
    this.database = database;
    this.json = json;
  }

  /** Stores an event and its search's new state in one step, which is safe to repeat. */
  void save(Event event) {
    database
        .sql(
            """
            with stored as (
              insert into event (id, home, robot, search_id, body)
              values (:id, :home, :robot, :search::uuid, :body::jsonb) on conflict do nothing)
            update search set state = :state, ended_at = :ended::timestamptz
            where id = :search::uuid and ended_at is null
            """)
        .param("id", event.id())
        .param("home", event.home())
        .param("robot", event.robot())
        .param("search", event.searchId())
        .param("body", json.writeValueAsString(event))
        .param("state", event.state())
        .param("ended", event.endsSearch() ? event.at().toString() : null)
        .update();
  }

  long lastId() {
    return database.sql("select coalesce(max(id), 0) from event").query(Long.class).single();
  }

  List<Event> after(long id) {
    return read(
        database.sql("select body from event where id > ? order by id limit ?").params(id, PAGE));
  }

  public List<Event> of(UUID searchId) {
    return read(
        database.sql("select body from event where search_id = ? order by id").param(searchId));
  }

  private List<Event> read(JdbcClient.StatementSpec query) {
    return query.query((row, n) -> json.readValue(row.getString(1), Event.class)).list();
  }
}
