package org.openguide.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.storage.Database;
import org.openguide.mapping.store.HomeStore;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupTest {
  private static final String MANIFEST = "openguide-backup.json";

  @TempDir static Path folder;
  private static Path backup;
  private static Map<String, List<String>> saved;
  private static String said;

  /**
   * The backup is made, and a restore refused, while a process that will not yield has the
   * database.
   */
  @BeforeAll
  static void backUp() throws IOException {
    Path data = folder.resolve("my data");
    backup = folder.resolve("my backup.zip");
    try (Database database = Database.own(data)) {
      new HomeStore(database.dataSource())
          .update("home", HomeStore.NEVER, new byte[] {0, 10, -1, 92});
      JdbcClient sql = JdbcClient.create(database.dataSource());
      sql.sql(
              """
              with person as (
                insert into person values (gen_random_uuid(), 'home', 'zoë', ?, 'ADMIN', 'hash') returning id),
              token as (insert into token (sha256, purpose, person_id) select 'ab', 'SESSION', id from person),
              search as (
                insert into search values (gen_random_uuid(), 'home', 'robot', false, '', '{"a,b"}', false, 'found', now())
                returning id),
              audit as (insert into audit (home, at, who, role, action) values ('home', now(), 'Zoë', 'ADMIN', 'MOVED'))
              insert into event select 7, 'home', 'robot', id, '{"text": "a\\nb"}' from search
              """)
          .param("Zoë \"Z\", \\.\r\n\\.\n鍵")
          .update();
      Files.writeString(
          Files.createDirectories(data.resolve("taught/home")).resolve("mug.json"), "mug");
      Files.writeString(Files.createDirectories(data.resolve("tls")).resolve("server.p12"), "key");
      saved = rows(sql);
      assertThat(run("backup", backup, data)).as(() -> said).isZero();
      assertThat(said).contains("Homes: 1, people: 1, searches: 1, taught things: 1.");
      assertRefused("restore", backup, data, "already running");
      refusesAnOutsideDatabaseInUseOrWithAWrongPassword(database.access());
    }
  }

  private static void refusesAnOutsideDatabaseInUseOrWithAWrongPassword(Database.Access access) {
    Function<String, Storage> outside =
        password ->
            Storage.of(
                folder,
                Map.of(
                    "OPENGUIDE_DATABASE_URL",
                    access.url(),
                    "OPENGUIDE_DATABASE_USER",
                    access.user(),
                    "OPENGUIDE_DATABASE_PASSWORD",
                    password));
    assertThatThrownBy(outside.apply(access.password())::takeAlone).hasMessageContaining("in use");
    assertThatThrownBy(outside.apply("wrong")::join)
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void doctorOpensTheDatabaseAndNamesAHomeThatCannotBeRead() {
    assertThat(run("doctor", "--data", folder.resolve("my data").toString())).isEqualTo(1);
    assertThat(said)
        .containsPattern("ok +database: PostgreSQL 18.*searches: 1")
        .containsPattern("fault +memory: home cannot be read");
  }

  @Test
  void restoreGivesBackEveryRowAndFileAndKeepsWhatItReplaces() throws IOException {
    Path data = folder.resolve("another machine");
    Path other = Files.createDirectories(data.resolve("taught/home")).resolve("other.json");
    Files.writeString(other, "other");

    Path badRow = edited(Map.of("tables/api.event.csv", rows -> rows.replace("7,", "seven,")));
    assertRefused("restore", badRow, data, "Nothing was changed");
    assertThat(other).exists();
    assertThat(run("restore", backup, data)).as(() -> said).isZero();

    assertThat(other).doesNotExist();
    assertThat(data.resolve("taught/home/mug.json")).hasContent("mug");
    assertThat(data.resolve("tls/server.p12")).hasContent("key");
    assertThat(Files.getPosixFilePermissions(backup))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    try (FileSystem earlier = FileSystems.newFileSystem(data.resolve("before-restore-1.zip"))) {
      assertThat(earlier.getPath("files/taught/home/other.json")).hasContent("other");
    }
    try (Database database = Database.own(data)) {
      assertThat(new HomeStore(database.dataSource()).names()).containsExactly("home");
      JdbcClient sql = JdbcClient.create(database.dataSource());
      assertThat(rows(sql)).isEqualTo(saved);
      assertThat(
              sql.sql(
                      "insert into audit (home, at, who, role, action) values ('', now(), '', '', '') returning id")
                  .query(Long.class)
                  .single())
          .isEqualTo(2);
    }
  }

  @Test
  void backupOfAnOlderSchemaIsMigratedAndOneOfANewerRefused() throws IOException {
    Path data = folder.resolve("upgraded");
    Path newer =
        edited(Map.of(MANIFEST, text -> text.replaceFirst("\"api\":\"\\d+\"", "\"api\":\"999\"")));
    Path older =
        edited(
            Map.of(
                MANIFEST,
                _ ->
                    """
                    {"version": 1, "createdAt": "2026-01-01T00:00:00Z", "schemas": {"api": "1"}, "files": [],
                     "rows": {"api.token": 1, "api.search": 0, "api.event": 0}}
                    """,
                "tables/api.token.csv",
                _ -> "sha256,purpose,created_at\nab,INTEGRATOR,2026-01-01\n",
                "tables/api.search.csv",
                _ -> "id,home,robot,simulated,text,labels,any_of,state,started_at,ended_at\n",
                "tables/api.event.csv",
                _ -> "id,home,robot,search_id,body\n"));

    assertRefused("restore", newer, data, "newer OpenGuide");
    assertThat(run("restore", older, data)).as(() -> said).isZero();

    try (Database database = Database.own(data)) {
      assertThat(
              JdbcClient.create(database.dataSource())
                  .sql("select name from token")
                  .query(String.class)
                  .list())
          .containsExactly("Command line");
    }
  }

  @Test
  void faultyFileIsRefusedBeforeAnythingIsTouched() throws IOException {
    Path data = folder.resolve("untouched");
    byte[] whole = Files.readAllBytes(backup);
    byte[] flipped = whole.clone();
    String entry = "tables/api.person.csv";
    flipped[new String(whole, ISO_8859_1).indexOf(entry) + entry.length() + 60] ^= 1;

    assertRefused("restore", folder.resolve("absent.zip"), data, "no file");
    assertRefused("restore", folder, data, "is a folder");
    assertRefused(
        "restore",
        Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2)),
        data,
        "not a whole file");
    assertRefused("restore", Files.write(folder.resolve("flipped"), flipped), data, "is damaged");
    assertRefused("restore", edited(Map.of(MANIFEST, _ -> "{\"version\": 1}")), data, "is damaged");
    assertRefused(
        "restore", edited(Map.of(MANIFEST, _ -> "{\"version\": 2}")), data, "newer OpenGuide");
    assertRefused(
        "restore",
        edited(Map.of(MANIFEST, text -> text.replace("tls/", "tls/../../"))),
        data,
        "no place");
    assertThat(data).doesNotExist();
  }

  @Test
  void backupOverwritesNoOtherFileAndNeverWithNothing() throws IOException {
    Path letter = Files.writeString(folder.resolve("letter.txt"), "Dear Zoe");
    assertRefused("backup", letter, folder.resolve("my data"), "not a backup");
    assertRefused("backup", backup, folder.resolve("mistyped"), "nothing is stored");
    assertThat(letter).hasContent("Dear Zoe");
  }

  private static Map<String, List<String>> rows(JdbcClient sql) {
    Map<String, List<String>> rows = new TreeMap<>();
    sql.sql(
            "select schemaname || '.' || tablename from pg_tables where schemaname !~ '^(pg_|information)' and tablename !~ 'flyway'")
        .query(String.class)
        .list()
        .forEach(
            table ->
                rows.put(
                    table,
                    sql.sql("select t::text from " + table + " t").query(String.class).list()));
    return rows;
  }

  private static Path edited(Map<String, UnaryOperator<String>> edits) throws IOException {
    Path copy = Files.copy(backup, Files.createTempDirectory(folder, "edited").resolve("copy.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      for (var edit : edits.entrySet()) {
        Path entry = zip.getPath(edit.getKey());
        Files.writeString(entry, edit.getValue().apply(Files.readString(entry)));
      }
    }
    return copy;
  }

  private static void assertRefused(String command, Path file, Path data, String cause) {
    assertThat(run(command, file, data)).as(() -> said).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(said.lines()).singleElement().asString().contains(cause);
  }

  private static int run(String command, Path file, Path data) {
    return run(command, file.toString(), "--data", data.toString());
  }

  private static int run(String... arguments) {
    var out = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(out))
            .execute(arguments);
    said = out.toString();
    return status;
  }
}
