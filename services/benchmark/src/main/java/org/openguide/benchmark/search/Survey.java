package org.openguide.benchmark.search;

import java.util.List;
import java.util.stream.IntStream;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.ReachableFloor;

/** Which target classes a home has, and which of them this robot could find. */
record Survey(
    int homeNumber,
    Home home,
    ReachableFloor floor,
    FindJudge judge,
    List<String> present,
    List<String> eligible) {

  static Survey of(int homeNumber, Home home) {
    ReachableFloor floor = ReachableFloor.ofRobot(home);
    FindJudge judge = new FindJudge(home);
    Eligibility eligibility = new Eligibility(home, floor, judge);
    List<String> present =
        TargetClasses.ALL.stream().filter(label -> !home.thingsCalled(label).isEmpty()).toList();
    List<String> eligible =
        present.stream()
            .filter(label -> home.thingsCalled(label).stream().anyMatch(eligibility::holdsFor))
            .toList();
    return new Survey(homeNumber, home, floor, judge, present, eligible);
  }

  boolean allowsEpisodes() {
    return eligible.size() >= 2 && eligible.stream().anyMatch(TargetClasses.SMALL::contains);
  }

  /** Returns the reachable cells in which a claim of the class is right. */
  IntStream goalCells(String label) {
    double metres = FindJudge.FOUND_WITHIN_METRES;
    return home.thingsCalled(label).stream()
        .flatMapToInt(
            thing ->
                floor
                    .cellsNear(thing.bounds(), metres)
                    .filter(cell -> judge.isWithin(thing, floor.grid().centre(cell), metres)));
  }
}
