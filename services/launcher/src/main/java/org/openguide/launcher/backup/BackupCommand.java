package org.openguide.launcher.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.OutputFile;
import org.openguide.launcher.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code openguide backup}. */
@Command(
    name = "backup",
    description = "Save everything stored to one file. A server may be running.")
public final class BackupCommand implements Callable<Integer> {
  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(paramLabel = "FILE", description = "Such as openguide.zip.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    checkFile();
    Path data = options.dataFolder();
    Storage storage = Storage.of(data, System.getenv());
    if (!storage.exists()
        && Manifest.FOLDERS.stream().map(data::resolve).noneMatch(Files::exists)) {
      throw nothingStored();
    }
    try (Database database = storage.join()) {
      Manifest.Summary saved =
          Backup.write(database.dataSource(), data, file)
              .orElseThrow(this::nothingStored)
              .summary(file.toString());
      options.say("Saved to " + file + ". " + saved.line());
      options.note(
          "It is not encrypted, and holds the maps and the server's key. Keep it private.");
      options.result(saved);
    }
    return ExitStatus.DONE;
  }

  private void checkFile() {
    OutputFile.requireWritable(file);
    if (file.toFile().length() > 0 && !Archive.isBackup(file)) {
      throw new BadInputException(file + " exists and is not a backup; choose another name");
    }
  }

  /** A mistyped folder must not replace a good backup with an empty one. */
  private BadInputException nothingStored() {
    return new BadInputException(
        "nothing is stored in " + options.dataFolder() + ". Name the data folder with --data.");
  }
}
