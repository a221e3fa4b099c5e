package org.openguide.benchmark.guide;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/**
 * What to run.
 *
 * @param lastHome inclusive
 * @param only the numbers of the walks to run, from 0; empty for all
 */
public record GuideSettings(
    String homes,
    @Nullable Path assets,
    int firstHome,
    int lastHome,
    int walks,
    Set<Integer> only,
    long seed) {
  private static final int MAX_WALKS = 100_000;

  public GuideSettings {
    only = Set.copyOf(only);
    if (walks < 1 || walks > MAX_WALKS) {
      throw new BadInputException("--walks must be from 1 to " + MAX_WALKS);
    }
    for (int number : only) {
      if (number < 0 || number >= walks) {
        throw new BadInputException(
            "--only names walk " + number + ", but they run from 0 to " + (walks - 1));
      }
    }
  }
}
