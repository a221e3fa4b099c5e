package org.openguide.api.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.contracts.BadInputException;

/** The database's part of the data folder, which only its owner may read. */
final class DataFolder {
  /** The system drops a process's lock when it closes any channel to the file, so open only one. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  /** Held by the one process that runs the database. The system frees it if that process dies. */
  final class Lock {
    private final FileChannel channel;

    private Lock(FileChannel channel) {
      this.channel = channel;
    }

    void release() {
      try {
        channel.close();
      } catch (IOException e) {
        throw unusable(root, e);
      } finally {
        HELD_HERE.remove(root);
      }
    }
  }

  private final Path root;

  DataFolder(Path dataFolder) {
    try {
      Path folder = Files.createDirectories(dataFolder.resolve("database"));
      root =
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"))
              .toRealPath();
    } catch (IOException e) {
      throw unusable(dataFolder, e);
    }
  }

  /** Named for its major version, which a later PostgreSQL cannot open without an upgrade. */
  Path cluster() {
    return root.resolve("postgres-18");
  }

  Path programs() {
    return root.resolve("programs");
  }

  Path log() {
    return root.resolve("postgres.log");
  }

  Path passwordFile() {
    return root.resolve("password");
  }

  String password() {
    try {
      return Files.readString(passwordFile()).strip();
    } catch (IOException e) {
      throw unusable(root, e);
    }
  }

  Optional<Lock> tryLock() {
    if (!HELD_HERE.add(root)) {
      return Optional.empty();
    }
    try {
      Lock lock =
          new Lock(
              FileChannel.open(
                  root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
      if (lock.channel.tryLock() != null) {
        return Optional.of(lock);
      }
      lock.release();
      return Optional.empty();
    } catch (IOException e) {
      HELD_HERE.remove(root);
      throw unusable(root, e);
    }
  }

  private static BadInputException unusable(Path folder, IOException cause) {
    return new BadInputException(
        "Cannot keep data in " + folder + ": " + cause.getMessage(), cause);
  }
}
