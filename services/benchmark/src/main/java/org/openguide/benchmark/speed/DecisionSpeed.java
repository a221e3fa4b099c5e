package org.openguide.benchmark.speed;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openguide.benchmark.agent.SteppedSearch;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.nlu.Language;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.stepping.SteppingRobot;

/** The time from a view of the map to a route, over whole searches for three absent things. */
public final class DecisionSpeed {
  private static final int SEARCHES = 3;

  private DecisionSpeed() {}

  /** Returns the 99th percentile in milliseconds. The first search only warms up the compiler. */
  public static double measure() {
    LanguageService language = Language.withoutModel();
    Request request = language.understand("find my keys, a cup and the laptop");
    Home home = TenRooms.home();
    DescriptiveStatistics millis = new DescriptiveStatistics();
    for (int seed = 0; seed <= SEARCHES; seed++) {
      SteppedSearch search =
          new SteppedSearch(request, language.commonsense(), Strategies.DEFAULT, seed);
      SteppingRobot robot = new SteppingRobot(home, home.start(), Perception.MODELLED, seed);
      SteppedSearch.Turn turn;
      do {
        turn = search.next(robot.look());
        if (seed > 0) {
          millis.addValue(search.decidingNanos() / 1e6);
        }
        if (turn.step() != null) {
          robot.take(turn.step());
        }
      } while (!(turn.decision() instanceof Decision.Finished));
    }
    return millis.getPercentile(99);
  }
}
