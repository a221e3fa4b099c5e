package org.openguide.launcher.up;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.serve.Service;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One service of {@code up --split}, in whichever process runs it at the moment. */
final class Child {
  private static final Logger LOG = LoggerFactory.getLogger(Child.class);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(20);

  /** All are counted in rounds and not by the clock, so a machine that has slept kills nothing. */
  private static final int ROUNDS_UNTIL_FROZEN = 30;

  private static final int ROUNDS_UNTIL_SOUND = 60;
  private static final int MOST_ROUNDS_TO_REST = 30;

  private final Service service;
  private final Supplier<ProcessBuilder> commands;
  private final Consumer<String> lines;
  private final AtomicInteger roundsSilent = new AtomicInteger();
  private Process process;
  private int roundsAlive;
  private int roundsDead;
  private int roundsToRest = 1;

  /**
   * Starts it.
   *
   * @param lines hears what it prints on standard output
   */
  Child(Service service, Supplier<ProcessBuilder> commands, Consumer<String> lines) {
    this.service = service;
    this.commands = commands;
    this.lines = lines;
    process = launch();
  }

  Service service() {
    return service;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Call it once a {@link Leash#BEAT}. One that keeps dying is restarted ever more slowly. */
  void tend() {
    if (process.isAlive()) {
      roundsToRest = ++roundsAlive > ROUNDS_UNTIL_SOUND ? 1 : roundsToRest;
      if (roundsSilent.incrementAndGet() == ROUNDS_UNTIL_FROZEN) {
        LOG.warn("The {} service is frozen, and is being ended.", service.word());
        process.destroyForcibly();
      }
    } else if (roundsDead++ >= roundsToRest) {
      LOG.warn(
          "The {} service ended with status {}, and is being started again.",
          service.word(),
          process.exitValue());
      roundsToRest = Math.min(MOST_ROUNDS_TO_REST, 2 * roundsToRest);
      roundsAlive = 0;
      roundsDead = 0;
      try {
        process = launch();
      } catch (BadInputException e) {
        LOG.warn("{}", e.getMessage());
      }
    }
  }

  private Process launch() {
    try {
      Process started = commands.get().redirectError(ProcessBuilder.Redirect.INHERIT).start();
      roundsSilent.set(0);
      Thread.ofPlatform().name("child-output").daemon().start(() -> read(started));
      return started;
    } catch (IOException e) {
      throw new BadInputException(
          "The " + service.word() + " service cannot be started: " + e.getMessage(), e);
    }
  }

  private void read(Process started) {
    try (BufferedReader output = started.inputReader()) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        roundsSilent.set(0);
        lines.accept(line);
      }
    } catch (IOException e) {
      LOG.debug("A service's output has ended", e);
    }
  }

  /** Asks them all to end, and kills those that do not. */
  static void end(List<Child> children) {
    children.forEach(child -> child.process.destroy());
    children.stream()
        .map(
            child ->
                child
                    .process
                    .onExit()
                    .completeOnTimeout(child.process, STOP_PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .toList()
        .forEach(ended -> ended.join().destroyForcibly().onExit().join());
  }
}
