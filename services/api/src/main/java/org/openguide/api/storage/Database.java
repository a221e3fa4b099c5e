package org.openguide.api.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** A connection pool to the data folder's database, with the api's schema up to date. */
public final class Database implements AutoCloseable {
  private static final String SCHEMA = "api";
  private static final int CONNECT_MILLIS = 2000;
  private static final int START_MILLIS = 30_000;

  private final HikariDataSource pool;
  private final @Nullable Postgres server;

  private Database(DataFolder folder, @Nullable Postgres server) {
    this.server = server;
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl("jdbc:postgresql://127.0.0.1:" + Postgres.awaitPort(folder) + "/postgres");
    config.setUsername("postgres");
    config.setPassword(folder.password());
    config.addDataSourceProperty("currentSchema", SCHEMA);
    config.addDataSourceProperty("socketTimeout", "30");
    config.setMaximumPoolSize(server == null ? 2 : 6);
    config.setConnectionTimeout(CONNECT_MILLIS);
    config.setValidationTimeout(CONNECT_MILLIS / 2);
    config.setInitializationFailTimeout(START_MILLIS);
    pool = new HikariDataSource(config);
    Flyway.configure().dataSource(pool).schemas(SCHEMA).locations("db/api").load().migrate();
  }

  /**
   * Starts the database for a server.
   *
   * @throws BadInputException if another server has the folder
   */
  public static Database own(Path dataFolder) {
    DataFolder folder = new DataFolder(dataFolder);
    return connect(
        folder,
        Postgres.start(folder)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "OpenGuide is already running on "
                            + dataFolder
                            + ". Stop it, or choose another folder with --data.")));
  }

  /** Joins a running server's database, or else starts it until this is closed. */
  public static Database ownOrJoin(Path dataFolder) {
    DataFolder folder = new DataFolder(dataFolder);
    return connect(folder, Postgres.start(folder).orElse(null));
  }

  private static Database connect(DataFolder folder, @Nullable Postgres server) {
    try {
      return new Database(folder, server);
    } catch (RuntimeException e) {
      if (server != null) {
        server.close();
      }
      throw e;
    }
  }

  public DataSource dataSource() {
    return pool;
  }

  @Override
  public void close() {
    pool.close();
    if (server != null) {
      server.close();
    }
  }
}
