package org.openguide.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One service's tables.
 *
 * @param service whose migrations make them
 * @param name of the schema that they are in
 */
record Schema(String service, String name) {
  /** The gateways' leases are left out, since they last for seconds. */
  static final List<Schema> ALL =
      List.of(new Schema("api", "api"), new Schema("mapping", "mapping"));

  private static final String PARENTS_FIRST =
      """
      with recursive depth(id, level) as (
        select oid, 0 from pg_class
        where relnamespace = ?::regnamespace and relkind = 'r' and relname <> 'flyway_schema_history'
        union
        select conrelid, level + 1 from pg_constraint join depth on confrelid = id
        where contype = 'f' and conrelid <> confrelid and level < 20)
      select relname from depth join pg_class on oid = id group by relname order by max(level), relname
      """;

  /** Returns the place in which a restore builds the tables before they take over. */
  Schema draft() {
    return new Schema(service, "restoring_" + service);
  }

  FluentConfiguration migrations(DataSource database) {
    return Flyway.configure().dataSource(database).schemas(name).locations("db/" + service);
  }

  /** Returns the last migration, or nothing if the service has never run. */
  Optional<String> version(JdbcClient sql) {
    String history = name + ".flyway_schema_history";
    if (!sql.sql("select to_regclass(?) is not null")
        .param(history)
        .query(Boolean.class)
        .single()) {
      return Optional.empty();
    }
    return sql.sql(
            "select version from "
                + history
                + " where success and version is not null order by installed_rank desc limit 1")
        .query(String.class)
        .optional();
  }

  /** Returns the tables, each after those that it refers to. */
  List<String> tables(JdbcClient sql) {
    return sql.sql(PARENTS_FIRST).param(name).query((row, _) -> row.getString(1)).list();
  }

  /** Returns a table's name in a backup. */
  String key(String table) {
    return service + "." + table;
  }

  long copyOut(Connection connection, String table, OutputStream to)
      throws SQLException, IOException {
    return copier(connection)
        .copyOut("copy " + quoted(table) + " to stdout (format csv, header)", to);
  }

  long copyIn(Connection connection, String table, InputStream from)
      throws SQLException, IOException {
    return copier(connection)
        .copyIn("copy " + quoted(table) + " from stdin (format csv, header match)", from);
  }

  /** Has the columns that number their rows go on from the highest number. */
  void continueNumbering(JdbcClient sql) {
    sql.sql(
            """
            select format('select setval(pg_get_serial_sequence(%L, %L), max(%2$I)) from %1$s',
              format('%I.%I', table_schema, table_name), column_name)
            from information_schema.columns where table_schema = ? and is_identity = 'YES'
            """)
        .param(name)
        .query((row, _) -> row.getString(1))
        .list()
        .forEach(statement -> sql.sql(statement).query().listOfRows());
  }

  void drop(JdbcClient sql) {
    sql.sql("drop schema if exists " + name + " cascade").update();
  }

  private String quoted(String table) {
    return name + ".\"" + table + "\"";
  }

  private static CopyManager copier(Connection connection) throws SQLException {
    // The pool's time limit is meant for requests, and a long history may take minutes.
    connection.setNetworkTimeout(Runnable::run, 0);
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }
}
