package org.openguide.api.searches;

import java.sql.Timestamp;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.openguide.api.events.EventStore;
import org.openguide.api.events.Journal;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The search table. Its state column follows the events. */
@Component
final class SearchStore {
  private final JdbcClient database;
  private final EventStore events;
  private final Journal journal;

  SearchStore(JdbcClient database, EventStore events, Journal journal) {
    this.database = database;
    this.events = events;
    this.journal = journal;
    failUnfinished();
  }

  void add(SearchOrder order, boolean simulated) {
    Request request = order.request();
    database
        .sql(
            """
            insert into search (id, home, robot, simulated, text, labels, any_of, state, started_at)
            values (?, ?, ?, ?, ?, ?, ?, 'running', now())
            """)
        .param(order.id())
        .param(order.robot().home())
        .param(order.robot().robot())
        .param(simulated)
        .param(request.text().replaceAll("\\p{Cc}", " "))
        .param(request.targets().stream().map(Target::label).toArray(String[]::new))
        .param(request.anyOf())
        .update();
  }

  Optional<Search> find(UUID id) {
    journal.awaitSaved();
    return database
        .sql("select * from search where id = ?")
        .param(id)
        .query(
            (row, n) -> {
              Timestamp ended = row.getTimestamp("ended_at");
              List<String> labels = List.of((String[]) row.getArray("labels").getArray());
              return new Search(
                  id,
                  row.getString("home"),
                  row.getString("robot"),
                  row.getBoolean("simulated"),
                  row.getString("text"),
                  row.getString("state"),
                  row.getTimestamp("started_at").toInstant(),
                  ended == null ? null : ended.toInstant(),
                  row.getBoolean("any_of"),
                  Search.settle(labels, List.of()),
                  List.of());
            })
        .optional()
        .map(search -> search.with(events.of(id)));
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
