package org.openguide.launcher.serve;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.openguide.launcher.ExitStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ties a service to the {@code up --split} that started it, by its standard input and output. */
public final class Leash {
  /** How often a service prints an empty line, to show that it is not frozen. */
  public static final Duration BEAT = Duration.ofSeconds(1);

  private static final Logger LOG = LoggerFactory.getLogger(Leash.class);

  private Leash() {}

  /** The system closes our input however the parent ends, even if it is killed. */
  static void fasten() {
    Thread.ofPlatform()
        .name("leash")
        .daemon()
        .start(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                LOG.debug("The parent has gone", e);
              }
              System.exit(ExitStatus.DONE);
            });
    Thread.ofPlatform()
        .name("leash-beat")
        .daemon()
        .start(
            () -> {
              while (true) {
                System.out.println();
                LockSupport.parkNanos(BEAT.toNanos());
              }
            });
  }
}
