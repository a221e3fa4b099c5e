package org.openguide.api.searches;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.EventStore;
import org.openguide.api.events.Journal;
import org.openguide.api.protocol.Paging;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.storage.Backlog;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.TargetResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The search table. Its state column follows the events. */
@Component
public final class SearchStore {
  private static final String WITH_RESULTS =
      """
      select *, (select coalesce(jsonb_agg(body -> 'result' order by id), '[]') from event
                 where search_id = search.id and body -> 'result' <> 'null') as results
      from search
      """;

  private static final String OF_HOME = WITH_RESULTS + "where home = :home ";

  private static final Logger LOG = LoggerFactory.getLogger(SearchStore.class);

  /** Whoever asked has given up after this long, and would not expect the robot to set off. */
  private static final Duration ADD_PATIENCE = Duration.ofSeconds(3);

  private static final int ORDER_VERSION = 1;

  /** A search that an earlier server left open. It has no order if that cannot be read. */
  record Unfinished(
      UUID id, RobotId robot, @Nullable SearchOrder order, List<TargetResult> results) {}

  private record StoredOrder(int version, SearchOrder order) {}

  private final JdbcClient database;
  private final Backlog backlog;
  private final EventStore events;
  private final Journal journal;
  private final JsonMapper json;

  SearchStore(
      JdbcClient database, Backlog backlog, EventStore events, Journal journal, JsonMapper json) {
    this.database = database;
    this.backlog = backlog;
    this.events = events;
    this.journal = journal;
    this.json = json;
  }

  /** Stores a search, or fails soon. A row that a frozen database takes later is removed again. */
  void add(SearchOrder order, boolean simulated, @Nullable String askedBy) {
    CompletableFuture<Void> inserted =
        CompletableFuture.runAsync(
            () -> insert(order, simulated, askedBy), Thread::startVirtualThread);
    try {
      inserted.copy().orTimeout(ADD_PATIENCE.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      var _ =
          inserted.whenComplete(
              (_, _) ->
                  backlog.add(
                      () ->
                          database
                              .sql("delete from search where id = ?")
                              .param(order.id())
                              .update()));
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new QueryTimeoutException("A search was not stored in time", e);
    }
  }

  private void insert(SearchOrder order, boolean simulated, @Nullable String askedBy) {
    Request request = order.request();
    database
        .sql(
            """
            insert into search (id, home, robot, simulated, text, labels, any_of, kind, asked_by, started_at,
              search_order, state)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'running')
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
        .param(json.writeValueAsString(new StoredOrder(ORDER_VERSION, order)))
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
        Search.settle(List.of((String[]) row.getArray("labels").getArray()), resultsIn(row)),
        List.of(),
        row.getString("kind"),
        row.getString("asked_by"));
  }

  private List<TargetResult> resultsIn(ResultSet row) throws SQLException {
    return List.of(json.readValue(row.getString("results"), TargetResult[].class));
  }

  /** Returns the searches that have not ended, oldest first. */
  List<Unfinished> unfinished() {
    return database
        .sql(WITH_RESULTS + "where ended_at is null order by started_at")
        .query(
            (row, _) ->
                new Unfinished(
                    row.getObject("id", UUID.class),
                    new RobotId(row.getString("home"), row.getString("robot")),
                    orderIn(row.getString("search_order")),
                    resultsIn(row)))
        .list();
  }

  private @Nullable SearchOrder orderIn(@Nullable String text) {
    try {
      StoredOrder stored = text == null ? null : json.readValue(text, StoredOrder.class);
      return stored != null && stored.version() == ORDER_VERSION ? stored.order() : null;
    } catch (JacksonException e) {
      LOG.debug("Another release stored this order", e);
      return null;
    }
  }
}
