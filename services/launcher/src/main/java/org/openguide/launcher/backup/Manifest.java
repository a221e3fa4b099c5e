package org.openguide.launcher.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What a backup holds. It is a zip of this as JSON, a CSV file for each table, and the files.
 *
 * @param schemas the migration that each schema had reached
 * @param rows of each table, as {@code schema.table}
 * @param files their paths in the data folder
 */
record Manifest(
    int version,
    Instant createdAt,
    Map<String, String> schemas,
    Map<String, Long> rows,
    List<String> files) {
  static final int VERSION = 1;
  static final String ENTRY = "openguide-backup.json";

  /** What the data folder holds beside the database. */
  static final List<String> FOLDERS = List.of("taught", "tls");

  Manifest {
    schemas = Map.copyOf(schemas);
    rows = Map.copyOf(rows);
    files = List.copyOf(files);
  }

  static String tableEntry(String table) {
    return "tables/" + table + ".csv";
  }

  static String fileEntry(String file) {
    return "files/" + file;
  }

  boolean isEmpty() {
    return files.isEmpty() && rows.values().stream().allMatch(count -> count == 0);
  }

  /** Returns what a person would check to tell one backup from another. */
  Summary summary(String file) {
    return new Summary(
        file,
        createdAt,
        rows.getOrDefault("mapping.home", 0L),
        rows.getOrDefault("api.person", 0L),
        rows.getOrDefault("api.search", 0L),
        files.stream().filter(name -> name.startsWith("taught/")).count());
  }

  record Summary(
      String file, Instant createdAt, long homes, long people, long searches, long taughtThings) {
    String line() {
      return "Homes: %d, people: %d, searches: %d, taught things: %d."
          .formatted(homes, people, searches, taughtThings);
    }
  }
}
