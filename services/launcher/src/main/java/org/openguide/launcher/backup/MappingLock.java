package org.openguide.launcher.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a restore and a mapping service of its own out of one data folder at once. Unlike {@code
 * up}, that service cannot stand aside, and would go on with the taught things that it had read.
 */
public final class MappingLock implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MappingLock.class);
  private static final String NAME = "mapping.lock";

  private @Nullable FileChannel channel;

  private MappingLock() {}

  /** Waits for any restore to end. A folder that cannot be locked is served all the same. */
  public static MappingLock forService(Path dataFolder) {
    var lock = new MappingLock();
    try {
      lock.channel = open(Files.createDirectories(dataFolder));
      var _ = lock.channel.lock(0, 1, true);
    } catch (IOException e) {
      LOG.warn("Cannot lock {}, so stop this service yourself before a restore.", dataFolder);
    }
    return lock;
  }

  /**
   * Keeps the service from starting until this is closed.
   *
   * @throws BadInputException if it is running
   */
  static MappingLock forRestore(Path dataFolder) throws IOException {
    var lock = new MappingLock();
    if (Files.exists(dataFolder.resolve(NAME))) {
      lock.channel = open(dataFolder);
      if (lock.channel.tryLock(0, 1, false) == null) {
        lock.close();
        throw new BadInputException(
            "\"serve mapping\" is running on "
                + dataFolder
                + ". Stop the api, mapping and the gateways, then restore with their OPENGUIDE_DATABASE_URL.");
      }
    }
    return lock;
  }

  private static FileChannel open(Path dataFolder) throws IOException {
    return FileChannel.open(
        dataFolder.resolve(NAME),
        StandardOpenOption.CREATE,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE);
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
