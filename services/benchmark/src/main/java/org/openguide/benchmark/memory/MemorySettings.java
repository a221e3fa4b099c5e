package org.openguide.benchmark.memory;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/**
 * What to run.
 *
 * @param homes a file of homes, or a built-in home's name
 * @param lastHome inclusive
 */
public record MemorySettings(
    String homes,
    @Nullable Path assets,
    int firstHome,
    int lastHome,
    Protocol protocol,
    int tasks,
    List<String> strategies,
    long seed) {
  private static final int MAX_TASKS = 10_000;

  public MemorySettings {
    strategies = strategies.stream().distinct().toList();
    if (tasks < 1 || tasks > MAX_TASKS) {
      throw new BadInputException("--tasks must be from 1 to " + MAX_TASKS);
    }
    if (strategies.isEmpty()) {
      throw new BadInputException("--strategies names no strategy");
    }
  }
}
