package org.openguide.launcher.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openguide.api.storage.Database;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code openguide restore}. */
@Command(
    name = "restore",
    description =
        "Replace everything stored with a backup. A running server stops for it, and starts again.")
public final class RestoreCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(paramLabel = "FILE", description = "From \"openguide backup\".")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    Storage storage = Storage.of(options.dataFolder(), System.getenv());
    try (var _ = MappingLock.forRestore(storage.dataFolder());
        Archive archive = Archive.open(file)) {
      if (storage.outside() == null && storage.exists()) {
        Handover.during(
            storage.dataFolder(),
            () -> options.note("The server is stopping its robot, and starts again afterwards."),
            () -> restore(archive, storage));
      } else {
        restore(archive, storage);
      }
    }
    return ExitStatus.DONE;
  }

  private void restore(Archive archive, Storage storage) {
    Path data = storage.dataFolder();
    try (Database database = storage.takeAlone();
        var restore = new Restore(archive, database.dataSource(), data)) {
      restore.prepare();
      Path earlier = freeName(data);
      if (Backup.write(database.dataSource(), data, earlier).isPresent()) {
        options.note(
            "What was stored until now is in " + earlier + ". Delete it once all is well.");
      }
      restore.takeOver();
      Manifest.Summary restored = archive.manifest().summary(file.toString());
      options.say("Restored the backup of " + restored.createdAt() + ". " + restored.line());
      options.result(restored);
    }
  }

  private static Path freeName(Path data) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> data.resolve("before-restore-" + number + ".zip"))
        .filter(name -> !Files.exists(name))
        .findFirst()
        .orElseThrow();
  }
}
