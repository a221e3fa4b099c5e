package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.load.Homes;

/** The episodes of a run, and the surveys of the homes that were looked at for them. */
record Episodes(List<Episode> all, List<Survey> surveys) {

  /**
   * Deals the episodes round the homes in a shuffled order. An episode does not depend on how many
   * others there are, or on which of them are run.
   */
  static Episodes draw(SearchSettings settings, Workers workers) {
    List<Integer> order =
        new ArrayList<>(
            IntStream.rangeClosed(settings.firstHome(), settings.lastHome()).boxed().toList());
    Collections.shuffle(order, new SplittableRandom(settings.seed()));
    Map<Integer, Survey> surveys = new TreeMap<>();
    Map<Integer, Survey> byEpisode = new TreeMap<>();
    List<Integer> homeless = new ArrayList<>(settings.episodeNumbers());
    // An episode whose home has too little to find moves on to the next home.
    for (int passed = 0; !homeless.isEmpty(); passed++) {
      if (passed == order.size()) {
        throw new BadInputException(
            "no home in "
                + settings.homes()
                + " has two target classes that the robot could find, one of them small");
      }
      int shift = passed;
      Function<Integer, Integer> homeOf = episode -> order.get((episode + shift) % order.size());
      Set<Integer> unread =
          homeless.stream()
              .map(homeOf)
              .filter(home -> !surveys.containsKey(home))
              .collect(Collectors.toSet());
      if (!unread.isEmpty()) {
        var homes = List.copyOf(Homes.read(settings.homes(), unread, settings.assets()).entrySet());
        workers
            .map("Surveying homes", homes, home -> Survey.of(home.getKey(), home.getValue()))
            .forEach(survey -> surveys.put(survey.homeNumber(), survey));
      }
      for (int episode : homeless) {
        Survey survey = Objects.requireNonNull(surveys.get(homeOf.apply(episode)));
        if (survey.allowsEpisodes()) {
          byEpisode.put(episode, survey);
        }
      }
      homeless.removeIf(byEpisode::containsKey);
    }
    return new Episodes(
        workers.map(
            "Drawing episodes",
            List.copyOf(byEpisode.entrySet()),
            entry -> Episode.draw(entry.getKey(), entry.getValue(), settings.seed())),
        List.copyOf(surveys.values()));
  }
}
