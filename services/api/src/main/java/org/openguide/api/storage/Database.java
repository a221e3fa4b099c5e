package org.openguide.api.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/** A connection pool to the database, with the api's schema up to date. */
public final class Database implements AutoCloseable {
  private static final String SCHEMA = "api";
  private static final int CONNECT_MILLIS = 2000;
  private static final int START_MILLIS = 30_000;
  private static final int SERVER_CONNECTIONS = 6;

  private final Access access;
  private final HikariDataSource pool;
  private final @Nullable Postgres server;

  /** Where a PostgreSQL listens, and who may use it. */
  public record Access(String url, String user, String password) {
    /** Leaves out the password. */
    @Override
    public String toString() {
      return "Access[" + user + "]";
    }
  }

  private Database(Access access, int connections, @Nullable Postgres server) {
    this.server = server;
    this.access = access;
    pool = pool(access, SCHEMA, connections);
    try {
      Flyway.configure().dataSource(pool).schemas(SCHEMA).locations("db/api").load().migrate();
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  /** Opens a pool whose every call has a time limit, for a service with a schema of its own. */
  public static HikariDataSource pool(Access access, String schema, int connections) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(access.url());
    config.setUsername(access.user());
    config.setPassword(access.password());
    config.addDataSourceProperty("currentSchema", schema);
    config.addDataSourceProperty("socketTimeout", "30");
    config.setMaximumPoolSize(connections);
    config.setConnectionTimeout(CONNECT_MILLIS);
    config.setValidationTimeout(CONNECT_MILLIS / 2);
    config.setInitializationFailTimeout(START_MILLIS);
    return new HikariDataSource(config);
  }

  /** Joins a PostgreSQL that someone else runs. */
  public static Database outside(String url, String user, String password) {
    return new Database(new Access(url, user, password), SERVER_CONNECTIONS, null);
  }

  /** Ends the folder's PostgreSQL if the server that ran it has died. */
  public static void endOrphan(Path dataFolder) {
    Postgres.endOrphan(new DataFolder(dataFolder));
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
      String url = "jdbc:postgresql://127.0.0.1:" + Postgres.awaitPort(folder) + "/postgres";
      return new Database(
          new Access(url, "postgres", folder.password()),
          server == null ? 2 : SERVER_CONNECTIONS,
          server);
    } catch (RuntimeException e) {
      if (server != null) {
        server.close();
      }
      throw e;
    }
  }

  public Access access() {
    return access;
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
