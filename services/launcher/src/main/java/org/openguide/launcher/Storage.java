package org.openguide.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.serve.settings.DatabaseSettings;
import org.openguide.launcher.serve.settings.Settings;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The database that a command works on: that of OPENGUIDE_DATABASE_URL, or else the data folder's.
 */
public record Storage(Path dataFolder, @Nullable DatabaseSettings outside) {
  private static final String OTHER_CLIENTS =
      """
      select count(*) from pg_stat_activity
      where datname = current_database() and usename = current_user and pid <> pg_backend_pid()
        and backend_type = 'client backend'
      """;

  public static Storage of(Path dataFolder, Map<String, String> environment) {
    return new Storage(
        dataFolder,
        environment.getOrDefault("OPENGUIDE_DATABASE_URL", "").isBlank()
            ? null
            : Settings.of(environment).get(DatabaseSettings.class));
  }

  /** Tells whether there is a database, without making one. */
  public boolean exists() {
    return outside != null || Files.isDirectory(dataFolder.resolve("database"));
  }

  /** Opens it, whether or not a server is running on it. */
  public Database join() {
    if (outside == null) {
      return Database.ownOrJoin(dataFolder);
    }
    // The pool would try a wrong password for half a minute.
    var _ = otherClients(outside);
    return Database.outside(outside.url(), outside.user(), outside.requiredPassword());
  }

  /** Opens it, and refuses if a server is running on it. */
  public Database takeAlone() {
    if (outside == null) {
      return Database.own(dataFolder);
    }
    if (otherClients(outside) > 0) {
      throw new BadInputException(
          "The database is in use. Stop the api, mapping and the gateways first.");
    }
    return join();
  }

  private static long otherClients(DatabaseSettings settings) {
    var login = new Properties();
    login.setProperty("user", settings.user());
    login.setProperty("password", settings.requiredPassword());
    login.setProperty("loginTimeout", "10");
    try (Connection connection = DriverManager.getConnection(settings.url(), login)) {
      return JdbcClient.create(new SingleConnectionDataSource(connection, true))
          .sql(OTHER_CLIENTS)
          .query(Long.class)
          .single();
    } catch (SQLException e) {
      throw new BadInputException(
          "The database of OPENGUIDE_DATABASE_URL cannot be used: "
              + new Redactor(System.getenv()).clean(String.valueOf(e.getMessage())),
          e);
    }
  }
}
