package org.openguide.api.storage;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** The PostgreSQL process: durable, on loopback only, and behind a password. */
final class Postgres implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Postgres.class);
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  // Lines of postmaster.pid.
  private static final int PID_LINE = 0;
  private static final int PORT_LINE = 3;
  private static final int STATUS_LINE = 7;

  private static final Duration WATCH_EVERY = Duration.ofSeconds(1);

  private final DataFolder folder;
  private final DataFolder.Lock lock;
  private final Thread keeper;
  private volatile @Nullable EmbeddedPostgres process;

  private Postgres(DataFolder folder, EmbeddedPostgres process, DataFolder.Lock lock) {
    this.folder = folder;
    this.process = process;
    this.lock = lock;
    keeper =
        Thread.ofPlatform()
            .name("database-keeper")
            .daemon()
            .unstarted(() -> keep(process.getPort()));
    // Where the system does not show command lines, a live one would pass for dead.
    if (running(folder).isPresent()) {
      keeper.start();
    }
  }

  /** Starts it again whenever it has died, on the port that its clients know. */
  private void keep(int port) {
    try {
      while (true) {
        Thread.sleep(WATCH_EVERY);
        if (running(folder).isEmpty()) {
          restart(port);
        }
      }
    } catch (InterruptedException closing) {
      LOG.debug("The database is no longer watched");
    }
  }

  private void restart(int port) {
    if (process != null) {
      LOG.warn("The database has ended, and is being started again. Its log is {}", folder.log());
      stop();
    }
    try {
      process = launch(folder, port);
    } catch (IOException | RuntimeException e) {
      LOG.debug("The database did not start", e);
    }
  }

  /** Starts it, unless another process has the folder. */
  static Optional<Postgres> start(DataFolder folder) {
    return folder
        .tryLock()
        .map(
            lock -> {
              try {
                return new Postgres(folder, launch(folder, 0), lock);
              } catch (IOException | RuntimeException e) {
                lock.release();
                throw new BadInputException(
                    "The database did not start ("
                        + e.getMessage()
                        + "). Its log is "
                        + folder.log(),
                    e);
              }
            });
  }

  static int awaitPort(DataFolder folder) {
    if (!await(() -> pidFileLine(folder, STATUS_LINE).equals("ready"))) {
      throw new BadInputException("The database does not answer. Its log is " + folder.log());
    }
    return Integer.parseInt(pidFileLine(folder, PORT_LINE));
  }

  private static EmbeddedPostgres launch(DataFolder folder, int port) throws IOException {
    stopOrphan(folder);
    if (!wasEverStarted(folder)) {
      startAfresh(folder);
    }
    Redirect log = Redirect.appendTo(folder.log().toFile());
    return EmbeddedPostgres.builder()
        .setPort(port)
        .setDataDirectory(folder.cluster())
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setOverrideWorkingDirectory(folder.programs().toFile())
        .setPGStartupWait(PATIENCE)
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        // These go to initdb as options, and override the library's "trust".
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("pwfile", folder.passwordFile().toString())
        .setLocaleConfig("locale", "C")
        .setConnectConfig("password", folder.password())
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("max_connections", "40")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "''")
        .start();
  }

  /**
   * The library writes the first of these after initdb, and PostgreSQL the second when it starts.
   */
  private static boolean wasEverStarted(DataFolder folder) {
    return Stream.of("epg-lock", "postmaster.opts")
        .map(folder.cluster()::resolve)
        .anyMatch(Files::exists);
  }

  /** Clears what an interrupted first start left, and chooses the password. */
  private static void startAfresh(DataFolder folder) throws IOException {
    FileSystemUtils.deleteRecursively(folder.cluster());
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Files.writeString(folder.passwordFile(), HexFormat.of().formatHex(secret));
  }

  /** A killed server leaves its database running. We hold the lock, so nobody else uses it. */
  private static void stopOrphan(DataFolder folder) throws IOException {
    ProcessHandle orphan = running(folder).orElse(null);
    if (orphan != null) {
      orphan.destroy();
      if (!await(() -> !runsCluster(orphan, folder))) {
        throw new IOException("its earlier process, " + orphan.pid() + ", does not end");
      }
    }
    Files.deleteIfExists(pidFile(folder));
  }

  static void endOrphan(DataFolder folder) {
    DataFolder.Lock lock = folder.tryLock().orElse(null);
    if (lock != null) {
      try {
        stopOrphan(folder);
      } catch (IOException e) {
        LOG.warn("The database did not stop cleanly: {}", e.getMessage());
      } finally {
        lock.release();
      }
    }
  }

  private static Optional<ProcessHandle> running(DataFolder folder) {
    // After a reboot the number may belong to any process.
    return Optional.of(pidFileLine(folder, PID_LINE))
        .filter(pid -> pid.matches("\\d{1,10}"))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
        .filter(process -> runsCluster(process, folder));
  }

  private static boolean runsCluster(ProcessHandle process, DataFolder folder) {
    return process.info().commandLine().orElse("").contains("postgres -D " + folder.cluster());
  }

  private static Path pidFile(DataFolder folder) {
    return folder.cluster().resolve("postmaster.pid");
  }

  private static String pidFileLine(DataFolder folder, int index) {
    try {
      List<String> lines = Files.readAllLines(pidFile(folder), StandardCharsets.ISO_8859_1);
      return index < lines.size() ? lines.get(index).strip() : "";
    } catch (IOException notRunning) {
      return "";
    }
  }

  private static boolean await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        return false;
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return true;
  }

  private void stop() {
    EmbeddedPostgres last = process;
    process = null;
    try {
      if (last != null) {
        last.close();
      }
    } catch (IOException e) {
      LOG.warn("The database did not stop cleanly: {}", e.getMessage());
    }
  }

  @Override
  public void close() {
    keeper.interrupt();
    try {
      keeper.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    stop();
    lock.release();
  }
}
