package org.openguide.launcher.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.serve.Welcome;

/**
 * Has a server stand aside while its data folder is restored, since it keeps tokens, maps and its
 * key in memory. They signal by locking bytes of one file, which the system frees if either dies.
 */
public final class Handover implements AutoCloseable {
  private static final int SERVING = 0;
  private static final int RESTORING = 1;
  private static final int STANDING_ASIDE = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path file;
  private final FileChannel channel;

  private Handover(Path dataFolder) {
    file = dataFolder.resolve("database").resolve("restore.lock");
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Offers the folder, whose database this process runs, to any restore from now on. */
  public static Handover offer(Path dataFolder) {
    var handover = new Handover(dataFolder);
    var _ = handover.hold(SERVING);
    return handover;
  }

  /** If a restore is waiting: leaves the folder, waits for the restore's end, and comes back. */
  public void yieldIfAsked(Runnable leave, Runnable comeBack) {
    if (!isHeldElsewhere(RESTORING)) {
      return;
    }
    leave.run();
    try (FileLock _ = hold(STANDING_ASIDE);
        FileLock _ = hold(RESTORING)) {
      comeBack.run();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /**
   * Runs a restore while the folder's server, if it has one, stands aside. However the restore
   * ends, this returns once the server is back.
   */
  static void during(Path dataFolder, Runnable waiting, Runnable restore) {
    try (var handover = new Handover(dataFolder)) {
      try (FileLock _ = handover.hold(RESTORING)) {
        if (handover.isHeldElsewhere(SERVING)) {
          waiting.run();
          handover.awaitServer(true);
        }
        restore.run();
      } catch (IOException e) {
        throw handover.unusable(e);
      } finally {
        handover.awaitServer(false);
      }
    }
  }

  /** A server that never answers still holds the database, for which the restore is refused. */
  private void awaitServer(boolean aside) {
    var _ =
        Welcome.await(
            () -> isHeldElsewhere(STANDING_ASIDE) == aside || !isHeldElsewhere(SERVING), PATIENCE);
  }

  private FileLock hold(int signal) {
    try {
      return channel.lock(signal, 1, false);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private boolean isHeldElsewhere(int signal) {
    try (FileLock probe = channel.tryLock(signal, 1, false)) {
      return probe == null;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private BadInputException unusable(IOException cause) {
    return new BadInputException("Cannot lock " + file + ": " + cause.getMessage(), cause);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw unusable(e);
    }
  }
}
