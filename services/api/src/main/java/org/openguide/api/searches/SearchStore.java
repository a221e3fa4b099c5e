package org.openguide.api.searches;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.EventStore;
import org.openguide.api.events.Journal;
import org.openguide.api.protocol.Paging;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The search table. Its state column follows the events. */
@Component
public final class SearchStore {
  private static final String OF_HOME =
      """
      select *, (select coalesce(jsonb_agg(body -> 'result' order by id), '[]') from event
                 where search_id = search.id and body -> 'result' <> 'null') as results
      from search where home = :home
      """;

  private final JdbcClient database;
  private final EventStore events;
  private final Journal journal;
  private final JsonMapper json;

  SearchStore(JdbcClient database, EventStore events, Journal journal, JsonMapper json) {
    this.database = database;
    this.events = events;
    this.journal = journal;
    this.json = json;
    failUnfinished();
  }

  void add(SearchOrder order, boolean simulated, @Nullable String askedBy) {
    Request request = order.request();
    database
        .sql(
            """
            insert into search (id, home, robot, simulated, text, labels, any_of, kind, asked_by, started_at, state)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'running')
            """)
        .param(order.id())
        .param(order.robot().home())
        .param(order.robot().robot())
        .param(simulated)
        .param(Texts.oneLine(request.text()))
        .param(request.targets().stream().map(Target::label).toArray(String[]::new))
        .param(request.anyOf())
        .param(request.intent() == Intent.GOTO ? Search.LEADING : Search.LOOKING)
        .param(askedBy)
        .param(Timestamp.from(Instant.now()))
        .update();
  }

  /** Returns a home's search with its events, or refuses. */
  public Search get(String home, UUID id) {
    return read(home, database.sql(OF_HOME + "and id = :id").param("id", id)).stream()
        .findFirst()
        .orElseThrow(() -> Refusals.noSuch("search"))
        .with(events.of(id));
  }

  /** Returns a home's searches without their events, oldest first. */
  public List<Search> since(String home, Instant first) {
    return read(
        home,
        database
            .sql(OF_HOME + "and started_at >= :first order by started_at, id")
            .param("first", Timestamp.from(first)));
  }

  Paging.Page<Search> page(String home, Paging paging) {
    String older =
        """
        and (:before::uuid is null
          or (started_at, id) < (select started_at, id from search where home = :home and id = :before::uuid))
        order by started_at desc, id desc limit :rows
        """;
    return paging.page(
        read(
            home,
            database
                .sql(OF_HOME + older)
                .param("before", paging.beforeId())
                .param("rows", paging.rowsToRead())),
        Search::id);
  }

  private List<Search> read(String home, JdbcClient.StatementSpec query) {
    journal.awaitSaved();
    return query.param("home", home).query((row, _) -> searchIn(row)).list();
  }

  private Search searchIn(ResultSet row) throws SQLException {
    Timestamp ended = row.getTimestamp("ended_at");
    return new Search(
        row.getObject("id", UUID.class),
        row.getString("home"),
        row.getString("robot"),
        row.getBoolean("simulated"),
        row.getString("text"),
        row.getString("state"),
        row.getTimestamp("started_at").toInstant(),
        ended == null ? null : ended.toInstant(),
        row.getBoolean("any_of"),
        Search.settle(
            List.of((String[]) row.getArray("labels").getArray()),
            List.of(json.readValue(row.getString("results"), TargetResult[].class))),
        List.of(),
        row.getString("kind"),
        row.getString("asked_by"));
  }

  /** No search outlives the server that ran it, and the robot must not take one up unasked. */
  private void failUnfinished() {
    Speech why =
        new Speech(
            "That search ended because I was restarted. Please ask again.", Speech.Priority.ANSWER);
    database
        .sql("select id, home, robot from search where ended_at is null order by started_at")
        .query(
            (row, n) ->
                new SearchEvent(
                    row.getObject("id", UUID.class),
                    new RobotId(row.getString("home"), row.getString("robot")),
                    SearchState.FAILED,
                    why,
                    null))
        .list()
        .forEach(journal::happened);
  }
}
