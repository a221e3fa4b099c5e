package org.openguide.launcher.robot;

import java.util.ArrayList;
import java.util.List;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.gateway.checkup.Finding;
import org.openguide.launcher.Storage;
import org.openguide.mapping.store.HomeStore;
import org.openguide.mapping.store.MemoryFile;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Opens the database as a server would, and reads each remembered home. */
final class DatabaseCheckup {
  private static final String NAME = "database";

  private DatabaseCheckup() {}

  static List<Finding> of(Storage storage) {
    if (!storage.exists()) {
      return List.of(Finding.ok(NAME, "there is none yet; the first start makes it"));
    }
    try (Database database = storage.join()) {
      List<Finding> findings = new ArrayList<>();
      findings.add(server(JdbcClient.create(database.dataSource())));
      var homes = new HomeStore(database.dataSource());
      homes.names().forEach(name -> findings.add(memory(name, homes)));
      return findings;
    } catch (RuntimeException e) {
      return List.of(
          Finding.fault(
              NAME,
              String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
              storage.outside() == null
                  ? "If that cannot be mended, restore a backup into a new folder: openguide restore FILE --data DIR"
                  : "Check OPENGUIDE_DATABASE_URL, the password, and that the role may create schemas."));
    }
  }

  private static Finding server(JdbcClient sql) {
    String detail =
        sql.sql(
                """
                select format('PostgreSQL %s answers, %s, searches: %s', current_setting('server_version'),
                  pg_size_pretty(pg_database_size(current_database())), (select count(*) from search))
                """)
            .query(String.class)
            .single();
    boolean durable =
        sql.sql(
                "select current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off'")
            .query(Boolean.class)
            .single();
    return durable
        ? Finding.ok(NAME, detail)
        : Finding.warning(
            NAME, detail, "A power cut could lose records. Turn on fsync and synchronous_commit.");
  }

  private static Finding memory(String home, HomeStore homes) {
    byte[] file = homes.read(home).file();
    try {
      if (file != null) {
        var _ = MemoryFile.read(file);
      }
      return Finding.ok("memory", home + " can be read");
    } catch (BadInputException e) {
      return Finding.fault(
          "memory",
          home + " cannot be read: " + e.getMessage(),
          "Restore a backup, or start afresh with: openguide home erase --home " + home);
    }
  }
}
