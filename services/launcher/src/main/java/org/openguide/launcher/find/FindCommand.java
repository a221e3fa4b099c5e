package org.openguide.launcher.find;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openguide.benchmark.agent.SteppedSearch;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.search.TargetResult;
import org.openguide.launcher.CommonOptions;
import org.openguide.nlu.Language;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Strategies;
import org.openguide.planner.speech.Answers;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.stepping.SteppingRobot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide find}. */
@Command(
    name = "find",
    description = "Search a simulated home, and print what the user would hear.")
public final class FindCommand implements Callable<Integer> {
  record Result(List<TargetResult> targets, int steps, double pathMetres, String simulated) {}

  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final SimulationOptions simulation = new SimulationOptions();
  @Mixin private final MapFile map = new MapFile();

  @Parameters(paramLabel = "REQUEST", description = "Such as \"find my keys and my mug\".")
  private String text = "";

  @Option(
      names = "--strategy",
      paramLabel = "S",
      description = "How to search (default: ${DEFAULT-VALUE}).")
  private String strategy = Strategies.DEFAULT;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the noise and the planner (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Override
  public Integer call() {
    LanguageService language = Language.create();
    Request request = Requests.forThings(text, language);
    map.check();
    Home home = simulation.openHome();
    Perception perception = simulation.perception();
    SteppedSearch search = new SteppedSearch(request, language.commonsense(), strategy, seed);
    SteppingRobot robot = new SteppingRobot(home, home.start(), perception, seed);
    String notice = "Simulated home and robot. " + perception.statement();
    options.say("[" + notice + "]");
    options.say(Answers.lookingFor(request));
    List<TargetResult> results = run(search, robot, request);
    map.write(() -> search.picture(notice));
    options.note(String.format(Locale.ROOT, "%d steps, %.1f m", robot.steps(), robot.pathMetres()));
    options.result(new Result(results, robot.steps(), robot.pathMetres(), notice));
    return Requests.exitStatus(request, results.stream().filter(TargetResult::found).count());
  }

  /** Returns an answer for each target, in the request's order. */
  private List<TargetResult> run(SteppedSearch search, SteppingRobot robot, Request request) {
    TargetResult[] results = new TargetResult[request.targets().size()];
    while (true) {
      SteppedSearch.Turn turn = search.next(robot.look());
      if (turn.step() != null) {
        robot.take(turn.step());
      } else if (turn.decision() instanceof Decision.Found found) {
        robot.stay();
        options.say(found.result().description());
        results[
                IntStream.range(0, results.length)
                    .filter(
                        i -> results[i] == null && request.targets().get(i).equals(found.target()))
                    .findFirst()
                    .orElseThrow()] =
            found.result();
      } else if (turn.decision() instanceof Decision.Finished(List<TargetResult> missing)) {
        missing.forEach(result -> options.say(result.description()));
        Iterator<TargetResult> rest = missing.iterator();
        for (int i = 0; i < results.length; i++) {
          if (results[i] == null) {
            results[i] =
                rest.hasNext()
                    ? rest.next()
                    : new TargetResult(
                        request.targets().get(i).label(),
                        false,
                        null,
                        "Another of the things will do.");
          }
        }
        return List.of(results);
      }
    }
  }
}
