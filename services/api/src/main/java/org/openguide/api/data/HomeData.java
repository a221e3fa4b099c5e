package org.openguide.api.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Tokens;
import org.openguide.api.history.SearchTable;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.SearchStore;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Exports and erases everything of one home, in every service. */
@Component
final class HomeData {
  static final String MEMORY_FILE = "memory.json.gz";

  /** The tables with a home column. Tracks and deliveries go with their searches and webhooks. */
  private static final List<String> TABLES =
      List.of(
          "event",
          "search",
          "alert",
          "audit",
          "settings",
          "zone",
          "webhook",
          "invitation",
          "idempotent_reply",
          "token",
          "person");

  private static final String WITHOUT_SECRETS =
      "select to_jsonb(t) - '{password_hash,sha256,secret,key_sha256,request_sha256}'::text[] from ";
  private static final int ROWS_AT_A_TIME = 100;

  private final Fleet fleet;
  private final JdbcClient database;
  private final TransactionTemplate transactions;
  private final Backlog backlog;
  private final JsonMapper json;
  private final HomeMemory memory;
  private final TeachingService teaching;
  private final SearchStore searches;
  private final Tokens tokens;
  private final ApplicationEventPublisher listeners;

  HomeData(
      Fleet fleet,
      JdbcClient database,
      TransactionTemplate transactions,
      Backlog backlog,
      JsonMapper json,
      HomeMemory memory,
      TeachingService teaching,
      SearchStore searches,
      Tokens tokens,
      ApplicationEventPublisher listeners) {
    this.fleet = fleet;
    this.database = database;
    this.transactions = transactions;
    this.backlog = backlog;
    this.json = json;
    this.memory = memory;
    this.teaching = teaching;
    this.searches = searches;
    this.tokens = tokens;
    this.listeners = listeners;
  }

  byte[] export(String home) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      Map<String, Object> about =
          Map.of(
              "version",
              1,
              "home",
              home,
              "simulated",
              fleet.isSimulated(home),
              "exportedAt",
              Instant.now(),
              "taught",
              teaching.things(home));
      add(zip, "home.json", json.writeValueAsBytes(about));
      add(zip, "searches.csv", SearchTable.of(searches.since(home, Instant.EPOCH)));
      memory.exportFile(home).ifPresent(file -> add(zip, MEMORY_FILE, file));
      for (TaughtThing thing : teaching.things(home)) {
        List<Photo> pictures = teaching.pictures(home, thing.id());
        IntStream.range(0, pictures.size())
            .forEach(
                i ->
                    add(
                        zip,
                        "taught/" + thing.id() + "/" + (i + 1) + ".png",
                        pictures.get(i).bytes()));
      }
      // Only inside a transaction does the driver read a table a few rows at a time.
      transactions.executeWithoutResult(
          _ -> {
            TABLES.forEach(table -> addRows(zip, table, table + " t where home = ?", home));
            addRows(
                zip,
                "track",
                "track t where search_id in (select id from search where home = ?)",
                home);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Keeps only the admin's account and present session, or nobody could set the home up again. It
   * is safe to repeat.
   */
  void erase(Caller admin) {
    String home = admin.home();
    memory.erase(home);
    teaching.eraseAll(home);
    backlog.awaitWritten();
    transactions.executeWithoutResult(
        _ -> {
          Map<String, String> kept =
              Map.of("token", " and id <> :token", "person", " and id <> :person");
          for (String table : TABLES) {
            database
                .sql("delete from " + table + " where home = :home" + kept.getOrDefault(table, ""))
                .param("home", home)
                .param("token", admin.tokenId())
                .param("person", admin.personId())
                .update();
          }
          database
              .sql("delete from token where home is null and ?")
              .param(fleet.homes().size() == 1)
              .update();
        });
    listeners.publishEvent(new HomeErased(home));
    tokens.reload();
  }

  private void addRows(ZipOutputStream zip, String name, String source, String home) {
    add(zip, "records/" + name + ".jsonl", new byte[0]);
    RowCallbackHandler writer =
        row -> write(zip, (row.getString(1) + "\n").getBytes(StandardCharsets.UTF_8));
    database.sql(WITHOUT_SECRETS + source).withFetchSize(ROWS_AT_A_TIME).param(home).query(writer);
  }

  private static void add(ZipOutputStream zip, String name, byte[] start) {
    try {
      zip.putNextEntry(new ZipEntry(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write(zip, start);
  }

  private static void write(ZipOutputStream zip, byte[] bytes) {
    try {
      zip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
