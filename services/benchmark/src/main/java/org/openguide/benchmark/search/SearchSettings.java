package org.openguide.benchmark.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.camera.Perception;

/**
 * What to run.
 *
 * @param homes a file of homes, or a built-in home's name
 * @param lastHome inclusive
 * @param only the numbers of the episodes to run, from 0; empty for all
 */
public record SearchSettings(
    String homes,
    @Nullable Path assets,
    int firstHome,
    int lastHome,
    int episodes,
    Set<Integer> only,
    List<String> strategies,
    long seed,
    Perception perception) {
  private static final int MAX_EPISODES = 100_000;

  public SearchSettings {
    only = Set.copyOf(only);
    strategies = strategies.stream().distinct().toList();
    if (episodes < 1 || episodes > MAX_EPISODES) {
      throw new BadInputException("--episodes must be from 1 to " + MAX_EPISODES);
    }
    if (firstHome < 0 || lastHome < firstHome) {
      throw new BadInputException("--range must run from a lower number to a higher one");
    }
    if (strategies.isEmpty()) {
      throw new BadInputException("--strategies names no strategy");
    }
    for (int number : only) {
      if (number < 0 || number >= episodes) {
        throw new BadInputException(
            "--only names episode " + number + ", but they run from 0 to " + (episodes - 1));
      }
    }
  }

  List<Integer> episodeNumbers() {
    return IntStream.range(0, episodes)
        .filter(n -> only.isEmpty() || only.contains(n))
        .boxed()
        .toList();
  }
}
