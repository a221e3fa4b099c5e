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

  /**
   * Stores an entry, its search's new state and its webhooks' deliveries in one step, which is safe
   * to repeat.
   */
  void save(Entry entry) {
    Event event = entry instanceof Event spoken ? spoken : null;
    database
        .sql(
            """
            with stored as (
              insert into event (id, type, home, robot, search_id, body)
              values (:id, :type, :home, :robot, :search::uuid, :body::jsonb) on conflict do nothing returning id),
            queued as (
              insert into delivery (webhook_id, body)
              select webhook.id, :body from webhook, stored
              where home = :home and string_to_array(topics, ',') && string_to_array(:topics, ','))
            update search set state = :state, ended_at = :ended::timestamptz
            where id = :search::uuid and ended_at is null
            """)
        .param("id", entry.id())
        .param("type", entry.type().word())
        .param("home", entry.home())
        .param("robot", entry.robot())
        .param("body", json.writeValueAsString(entry))
        .param("topics", Topic.stored(Topic.of(entry)))
        .param("search", event == null ? null : event.searchId())
        .param("state", event == null ? null : event.state())
        .param("ended", event != null && event.endsSearch() ? event.at().toString() : null)
        .update();
  }

  long lastId() {
    return database.sql("select coalesce(max(id), 0) from event").query(Long.class).single();
  }

  List<Entry> after(String home, long id) {
    return read(
        database
            .sql("select type, body from event where home = ? and id > ? order by id limit ?")
            .params(home, id, PAGE));
  }

  /** Returns what was said by either side, newest first. */
  List<Entry> conversation(String home, long beforeId, int limit) {
    return read(
        database
            .sql(
                "select type, body from event where home = ? and id < ? and type <> 'alert' order by id desc limit ?")
            .params(home, beforeId, limit));
  }

  public List<Event> of(UUID searchId) {
    return read(
            database
                .sql("select type, body from event where search_id = ? order by id")
                .param(searchId))
        .stream()
        .map(Event.class::cast)
        .toList();
  }

  private List<Entry> read(JdbcClient.StatementSpec query) {
    return query
        .<Entry>query(
            (row, _) ->
                row.getString(1).equals(Entry.Type.SPEECH.word())
                    ? json.readValue(row.getString(2), Event.class)
                    : json.readValue(row.getString(2), Notice.class))
        .list();
  }
}
