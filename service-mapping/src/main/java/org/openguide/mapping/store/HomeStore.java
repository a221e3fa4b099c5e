package org.openguide.mapping.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.memory.HomeMemory;

/**
 * The table of homes. A home is one row and is written by one statement, so a kill leaves the last
 * whole state. Each write raises the row's revision, by which processes notice each other's writes.
 * A database that does not answer gives a {@link HomeMemory.UnavailableException}.
 */
public final class HomeStore {
  /** The revision of a home that was never written. */
  public static final long NEVER = 0;

  private static final String SCHEMA = "mapping";
  private static final String WRITE =
      """
      insert into mapping.home as old (name, revision, file) values (?, 1, ?)
      on conflict (name) do update set revision = old.revision + 1, file = excluded.file
      """;

  /**
   * One home's row.
   *
   * @param file as {@link MemoryFile} writes it; null if the home was erased or never written
   */
  @SuppressWarnings("ArrayRecordComponent") // Megabytes that are only passed on.
  public record Row(long revision, byte @Nullable [] file) {}

  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final DataSource database;

  /** Brings the schema up to date. */
  public HomeStore(DataSource database) {
    this.database = database;
    Flyway.configure()
        .dataSource(database)
        .schemas(SCHEMA)
        .locations("db/mapping")
        .load()
        .migrate();
  }

  public List<String> names() {
    return query(
        "select name from mapping.home where file is not null order by name",
        row -> row.getString(1));
  }

  public Row read(String home) {
    return query(
            "select revision, file from mapping.home where name = ?",
            row -> new Row(row.getLong(1), row.getBytes(2)),
            home)
        .stream()
        .findFirst()
        .orElseGet(() -> new Row(NEVER, null));
  }

  public long revision(String home) {
    return revisionFrom("select revision from mapping.home where name = ?", home).orElse(NEVER);
  }

  /** Returns the new revision, or nothing if someone else has written since the one given. */
  public OptionalLong update(String home, long revision, byte[] file) {
    return revisionFrom(WRITE + "where old.revision = ? returning revision", home, file, revision);
  }

  /**
   * Stores a file, whatever was there, and returns what it holds.
   *
   * @throws BadInputException if it is not sound, when nothing changes
   */
  public SavedHome replace(String home, byte[] file) {
    SavedHome saved = MemoryFile.read(file);
    revisionFrom(WRITE + "returning revision", home, MemoryFile.write(saved));
    return saved;
  }

  /** The empty row stays, or a running server would write its own copy back. */
  public void erase(String home) {
    revisionFrom(WRITE + "returning revision", home, null);
  }

  private OptionalLong revisionFrom(String sql, @Nullable Object... values) {
    return query(sql, row -> row.getLong(1), values).stream().mapToLong(it -> it).findFirst();
  }

  private <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      List<T> rows = new ArrayList<>();
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          rows.add(reader.read(result));
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new HomeMemory.UnavailableException("The database is not answering.", e);
    }
  }
}
