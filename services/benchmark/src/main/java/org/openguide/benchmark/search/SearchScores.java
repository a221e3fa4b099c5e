package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.simulator.home.TargetClasses;

/**
 * The result of a run, as {@code --json} prints it.
 *
 * @param homes how many were surveyed
 * @param homesWithoutEpisodes the numbers of those with too little that the robot could find
 * @param notes what must be said wherever these figures are shown
 */
public record SearchScores(
    List<StrategyScore> strategies,
    String perception,
    long seed,
    int homes,
    List<Integer> homesWithoutEpisodes,
    List<ClassCount> classes,
    List<String> notes) {

  /** In how many homes a class was present, and in how many of those it could not be found. */
  public record ClassCount(String label, int present, int presentButNotEligible) {}

  static SearchScores of(
      SearchSettings settings, List<Survey> surveys, List<StrategyScore> strategies) {
    List<ClassCount> classes = new ArrayList<>();
    for (String label : TargetClasses.ALL) {
      int present =
          (int) surveys.stream().filter(survey -> survey.present().contains(label)).count();
      int eligible =
          (int) surveys.stream().filter(survey -> survey.eligible().contains(label)).count();
      classes.add(new ClassCount(label, present, present - eligible));
    }
    return new SearchScores(
        strategies,
        settings.perception().name().toLowerCase(Locale.ROOT),
        settings.seed(),
        surveys.size(),
        surveys.stream()
            .filter(survey -> !survey.allowsEpisodes())
            .map(Survey::homeNumber)
            .toList(),
        classes,
        List.of(
            settings.perception().statement(),
            "These figures are not comparable with the papers', which come from other homes and another"
                + " simulator. Only the ratios between strategies within one run are."));
  }

  /** Returns the tables and notes as text for a terminal. */
  public String inWords() {
    return Stream.concat(Table.of(this).stream().map(Table::asText), notes.stream())
        .collect(Collectors.joining("\n"));
  }
}
