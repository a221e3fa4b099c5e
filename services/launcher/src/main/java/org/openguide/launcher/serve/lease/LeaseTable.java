package org.openguide.launcher.serve.lease;

import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.openguide.contracts.robot.RobotId;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One gateway's view of the leases. Only the database's clock decides when one has run out. */
public final class LeaseTable {
  public static final String SCHEMA = "gateway";

  private final JdbcClient database;
  private final Duration term;
  private final UUID holder = UUID.randomUUID();

  /** Brings the schema up to date. */
  public LeaseTable(DataSource source, Duration term) {
    Flyway.configure().dataSource(source).schemas(SCHEMA).locations("db/gateway").load().migrate();
    database = JdbcClient.create(source);
    this.term = term;
  }

  Duration term() {
    return term;
  }

  /** Extends our leases by a term, and returns their robots. */
  Set<RobotId> renew() {
    return robots(
        database
            .sql(
                "update gateway.lease set ends_at = clock_timestamp() + ? * interval '1 ms' where holder = ? returning home, robot")
            .params(term.toMillis(), holder));
  }

  /** Returns the robots that some gateway holds. */
  Set<RobotId> taken() {
    return robots(
        database.sql("select home, robot from gateway.lease where ends_at >= clock_timestamp()"));
  }

  /** Takes a robot for a term, unless another gateway holds it. */
  boolean claim(RobotId robot) {
    return database
            .sql(
                """
                insert into gateway.lease as old values (?, ?, ?, clock_timestamp() + ? * interval '1 ms')
                on conflict (home, robot) do update set holder = excluded.holder, ends_at = excluded.ends_at
                where old.ends_at < clock_timestamp()
                """)
            .params(robot.home(), robot.robot(), holder, term.toMillis())
            .update()
        == 1;
  }

  void releaseAll() {
    database.sql("delete from gateway.lease where holder = ?").param(holder).update();
  }

  private static Set<RobotId> robots(JdbcClient.StatementSpec query) {
    return Set.copyOf(
        query.query((row, _) -> new RobotId(row.getString(1), row.getString(2))).list());
  }
}
