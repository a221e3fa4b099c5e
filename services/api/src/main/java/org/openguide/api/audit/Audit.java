package org.openguide.api.audit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Role;
import org.openguide.api.protocol.Paging;
import org.openguide.api.protocol.Texts;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.Rows;
import org.openguide.contracts.robot.RobotId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The audit log. Recording never waits for the database. */
@Component
public final class Audit {
  /** A Stop button that is pressed again and again makes one entry in this time. */
  private static final Duration SAME_STOP = Duration.ofSeconds(10);

  record AuditEntry(
      long id,
      Instant at,
      @Schema(example = "Ann") String who,
      Role role,
      Action action,
      @Nullable String robot,
      @Schema(example = "find my keys") @Nullable String detail) {}

  private record Deed(UUID tokenId, Action action, @Nullable String robot, Instant at) {
    boolean repeats(Deed earlier) {
      return action == Action.STOPPED
          && equals(new Deed(earlier.tokenId, earlier.action, earlier.robot, at))
          && at.isBefore(earlier.at.plus(SAME_STOP));
    }
  }

  private final JdbcClient database;
  private final Backlog backlog;
  private final Map<String, Deed> latestByHome = new HashMap<>();

  Audit(JdbcClient database, Backlog backlog) {
    this.database = database;
    this.backlog = backlog;
  }

  /**
   * Records what the sender of the present request did to a robot. The server's own acts have none.
   */
  public void record(RobotId robot, Action action, @Nullable String detail) {
    Caller.current().ifPresent(caller -> add(caller, action, robot.robot(), detail));
  }

  public void record(Caller caller, Action action, @Nullable String detail) {
    add(caller, action, null, detail);
  }

  private synchronized void add(
      Caller caller, Action action, @Nullable String robot, @Nullable String detail) {
    var deed = new Deed(caller.tokenId(), action, robot, Instant.now());
    Deed latest = latestByHome.get(caller.home());
    if (latest != null && deed.repeats(latest)) {
      return;
    }
    latestByHome.put(caller.home(), deed);
    backlog.add(
        () ->
            database
                .sql(
                    "insert into audit (home, at, who, role, action, robot, detail) values (?, ?, ?, ?, ?, ?, ?)")
                .params(
                    caller.home(),
                    Timestamp.from(deed.at()),
                    caller.name(),
                    caller.role().name(),
                    action.name())
                .param(robot)
                .param(detail == null ? null : Texts.oneLine(detail))
                .update());
  }

  Paging.Page<AuditEntry> read(String home, Paging paging) {
    backlog.awaitWritten();
    return paging.page(
        database
            .sql("select * from audit where home = ? and id < ? order by id desc limit ?")
            .params(home, paging.beforeNumber(), paging.rowsToRead())
            .query(Rows.as(AuditEntry.class))
            .list(),
        AuditEntry::id);
  }
}
