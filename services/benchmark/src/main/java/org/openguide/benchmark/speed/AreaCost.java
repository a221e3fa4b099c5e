package org.openguide.benchmark.speed;

import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openguide.benchmark.agent.SteppedSearch;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.survey.Atlas;
import org.openguide.nlu.Language;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Strategies;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.stepping.SteppingRobot;

/**
 * What it costs to map a whole home, to store it, and then to search it for three absent things.
 */
public final class AreaCost {
  private static final List<Point2> LOOKOUTS =
      List.of(new Point2(-1, 0), new Point2(1, 0), new Point2(0, 1));
  private static final int TURN_STOPS = 6;
  private static final int MOST_STEPS = 150;

  private final LanguageService language = Language.withoutModel();
  private final Atlas atlas = new Atlas(language.commonsense(), null, InstantSource.system());
  private final Map<String, Double> costs = new LinkedHashMap<>();

  private AreaCost() {}

  /** Returns each cost by its name, for a home of rooms of 25 m². Rendering is not timed. */
  public static Map<String, Double> of(int columns, int rows) {
    var cost = new AreaCost();
    Home home = TenRooms.home(columns, rows);
    cost.map(home, TenRooms.middles(columns, rows));
    cost.save();
    cost.search(home);
    return cost.costs;
  }

  private void map(Home home, List<Point2> rooms) {
    var camera = new SimulatedCamera(home, Perception.MODELLED, 1);
    long nanos = 0;
    for (Point2 middle : rooms) {
      for (Point2 offset : LOOKOUTS) {
        for (int stop = 0; stop < TURN_STOPS; stop++) {
          Frame frame =
              camera.capture(
                  new Pose2(
                      middle.x() + offset.x(),
                      middle.y() + offset.y(),
                      2 * Math.PI * stop / TURN_STOPS),
                  0);
          long started = System.nanoTime();
          var cloud = new DepthCloud(frame);
          atlas.map().add(cloud);
          atlas.surfaces().add(cloud);
          nanos += System.nanoTime() - started;
        }
      }
    }
    costs.put("mapAllMillis", nanos / 1e6);
  }

  private void save() {
    long started = System.nanoTime();
    byte[] file = MemoryFile.write(atlas.save("home").orElseThrow());
    costs.put("saveMillis", (System.nanoTime() - started) / 1e6);
    costs.put("savedKilobytes", file.length / 1e3);
  }

  private void search(Home home) {
    Request request = language.understand("find my keys, a cup and the laptop");
    var search =
        new SteppedSearch(atlas.map(), request, language.commonsense(), Strategies.DEFAULT, 1);
    var robot = new SteppingRobot(home, home.start(), Perception.MODELLED, 1);
    var millis = new DescriptiveStatistics();
    SteppedSearch.Turn turn;
    do {
      Frame frame = robot.look();
      long started = System.nanoTime();
      turn = search.next(frame);
      millis.addValue((System.nanoTime() - started) / 1e6);
      if (turn.step() != null) {
        robot.take(turn.step());
      }
    } while (millis.getN() < MOST_STEPS && !(turn.decision() instanceof Decision.Finished));
    costs.put("meanStepMillis", millis.getMean());
    costs.put("slowestStepMillis", millis.getMax());
  }
}
