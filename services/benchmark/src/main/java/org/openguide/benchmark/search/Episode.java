package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.simulator.home.TargetClasses;

/**
 * One task, the same for every strategy. The two seeds are unrelated, so an agent cannot work out
 * the detector's draws.
 */
record Episode(
    int number,
    Survey survey,
    Pose2 start,
    List<String> targets,
    double shortestMetres,
    long cameraSeed,
    long agentSeed) {

  /** Draws an episode from the run's seed and its own number alone. */
  static Episode draw(int number, Survey survey, long runSeed) {
    RandomGenerator random =
        new SplittableRandom(new SplittableRandom(runSeed).nextLong() + number);
    List<String> small = survey.eligible().stream().filter(TargetClasses.SMALL::contains).toList();
    List<String> targets = new ArrayList<>(List.of(small.get(random.nextInt(small.size()))));
    List<String> others = new ArrayList<>(survey.eligible());
    others.removeAll(targets);
    Collections.shuffle(others, random);
    targets.addAll(others.subList(0, Math.min(others.size(), random.nextInt(1, 3))));
    Collections.shuffle(targets, random);

    int[] cells = survey.floor().cells().toArray();
    int startCell = cells[random.nextInt(cells.length)];
    Pose2 start = Pose2.at(survey.floor().grid().centre(startCell), random.nextDouble(2 * Math.PI));
    double shortest =
        ShortestWalk.metres(
            survey.floor(), startCell, targets.stream().map(survey::goalCells).toList());
    return new Episode(
        number,
        survey,
        start,
        List.copyOf(targets),
        shortest,
        random.nextLong(),
        random.nextLong());
  }
}
