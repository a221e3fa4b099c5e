package org.openguide.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/** Builds a backup's tables and files beside those in use, and only then has them take over. */
final class Restore implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Restore.class);

  private final Archive archive;
  private final DataSource database;
  private final JdbcClient sql;
  private final Path dataFolder;
  private final Path drafts;

  Restore(Archive archive, DataSource database, Path dataFolder) {
    this.archive = archive;
    this.database = database;
    this.dataFolder = dataFolder;
    sql = JdbcClient.create(database);
    drafts = dataFolder.resolve(".restoring");
  }

  /** Changes nothing that is in use. */
  void prepare() {
    try {
      clearDrafts();
      for (Schema schema : Schema.ALL) {
        build(schema.draft());
      }
      unpackFiles();
    } catch (IOException | SQLException | DataAccessException | FlywayException e) {
      throw new BadInputException(
          "the backup cannot be restored ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "). Nothing was changed.",
          e);
    }
  }

  /** The tables change in one transaction, and then each folder by renaming. */
  void takeOver() {
    new TransactionTemplate(new DataSourceTransactionManager(database))
        .executeWithoutResult(
            _ -> {
              for (Schema schema : Schema.ALL) {
                schema.drop(sql);
                sql.sql("alter schema " + schema.draft().name() + " rename to " + schema.name())
                    .update();
              }
            });
    try {
      for (String folder : Manifest.FOLDERS) {
        moveIfThere(dataFolder.resolve(folder), drafts.resolve("earlier-" + folder));
        moveIfThere(drafts.resolve(folder), dataFolder.resolve(folder));
      }
    } catch (IOException e) {
      throw new BadInputException(
          "the database is restored, but not the files ("
              + e.getMessage()
              + "). Mend that and restore again.",
          e);
    }
  }

  /** An older backup goes into the tables of its own time, which are then migrated. */
  private void build(Schema draft) throws SQLException, IOException {
    // Flyway would note this passing name in its history if it made the schema.
    sql.sql("create schema " + draft.name()).update();
    String version = archive.manifest().schemas().get(draft.service());
    if (version != null) {
      if (Stream.of(draft.migrations(database).load().info().all())
          .noneMatch(known -> version.equals(String.valueOf(known.getVersion())))) {
        throw archive.tooNew();
      }
      draft.migrations(database).target(version).load().migrate();
      for (String table : draft.tables(sql)) {
        fill(draft, table);
      }
      draft.continueNumbering(sql);
    }
    draft.migrations(database).load().migrate();
  }

  private void fill(Schema draft, String table) throws SQLException, IOException {
    String key = draft.key(table);
    try (Connection connection = database.getConnection();
        InputStream rows = archive.read(Manifest.tableEntry(key))) {
      if (!Objects.equals(
          draft.copyIn(connection, table, rows), archive.manifest().rows().get(key))) {
        throw new IOException(key + " does not have the rows that were saved");
      }
    }
  }

  private void unpackFiles() throws IOException {
    for (String name : archive.manifest().files()) {
      Path file = drafts.resolve(name);
      Files.createDirectories(
          file.getParent(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      try (InputStream in = archive.read(Manifest.fileEntry(name));
          OutputStream out =
              Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.SYNC)) {
        in.transferTo(out);
      }
    }
    Files.createDirectories(drafts);
  }

  private static void moveIfThere(Path from, Path to) throws IOException {
    if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(from, to);
    }
  }

  private void clearDrafts() throws IOException {
    FileSystemUtils.deleteRecursively(drafts);
    Schema.ALL.forEach(schema -> schema.draft().drop(sql));
  }

  @Override
  public void close() {
    try {
      clearDrafts();
    } catch (IOException | DataAccessException e) {
      LOG.debug("The next restore clears the drafts", e);
    }
  }
}
