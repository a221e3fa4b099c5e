package org.openguide.launcher.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.openguide.contracts.BadInputException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.json.JsonMapper;

/** Writes a backup, while a server goes on working. The tables are all read at one instant. */
final class Backup {
  private final ZipOutputStream zip;
  private final Map<String, String> schemas = new HashMap<>();
  private final Map<String, Long> rows = new HashMap<>();
  private final List<String> files = new ArrayList<>();

  private Backup(ZipOutputStream zip) {
    this.zip = zip;
  }

  /**
   * Writes the file, for its owner alone. An earlier one stays whole until the new one is on disk.
   *
   * @return nothing, having written nothing, if nothing is stored
   */
  static Optional<Manifest> write(DataSource database, Path dataFolder, Path file) {
    try {
      Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".openguide", ".part");
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
          var zip =
              new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
        Manifest manifest = new Backup(zip).addAll(database, dataFolder);
        if (manifest.isEmpty()) {
          return Optional.empty();
        }
        zip.finish();
        zip.flush();
        channel.force(true);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return Optional.of(manifest);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException("cannot write " + file + ": " + e.getMessage(), e);
    } catch (SQLException | DataAccessException e) {
      throw new BadInputException("the database could not be read: " + e.getMessage(), e);
    }
  }

  private Manifest addAll(DataSource database, Path dataFolder) throws SQLException, IOException {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    try (Connection connection = database.getConnection()) {
      connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      connection.setAutoCommit(false);
      for (Schema schema : Schema.ALL) {
        addTables(connection, schema);
      }
    }
    for (String folder : Manifest.FOLDERS) {
      addFiles(dataFolder, folder);
    }
    var manifest = new Manifest(Manifest.VERSION, now, schemas, rows, files);
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(JsonMapper.shared().writeValueAsBytes(manifest));
    return manifest;
  }

  private void addTables(Connection connection, Schema schema) throws SQLException, IOException {
    JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    Optional<String> version = schema.version(sql);
    if (version.isEmpty()) {
      return;
    }
    schemas.put(schema.service(), version.get());
    for (String table : schema.tables(sql)) {
      zip.putNextEntry(new ZipEntry(Manifest.tableEntry(schema.key(table))));
      rows.put(schema.key(table), schema.copyOut(connection, table, zip));
    }
  }

  /** Each file is only ever replaced whole, so it can be read without a lock. */
  private void addFiles(Path dataFolder, String folder) throws IOException {
    if (!Files.exists(dataFolder.resolve(folder))) {
      return;
    }
    try (Stream<Path> tree = Files.walk(dataFolder.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : tree.filter(Backup::isWorthKeeping).sorted().toList()) {
        try {
          byte[] bytes = Files.readAllBytes(file);
          String name = dataFolder.relativize(file).toString();
          zip.putNextEntry(new ZipEntry(Manifest.fileEntry(name)));
          zip.write(bytes);
          files.add(name);
        } catch (NoSuchFileException _) {
          // It was forgotten a moment ago.
        }
      }
    }
  }

  private static boolean isWorthKeeping(Path file) {
    return Files.isRegularFile(file) && !file.getFileName().toString().matches("\\..*|.*\\.part");
  }
}
