package org.openguide.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import org.openguide.contracts.BadInputException;

/** A file that a command is asked to write. */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses a place that cannot be written before the work is done, not after. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new BadInputException(file + " is a folder or a device; name a file");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException("cannot write " + file + ": its folder is missing or read-only");
    }
  }
}
