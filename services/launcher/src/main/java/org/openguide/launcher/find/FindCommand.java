package org.openguide.launcher.find;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openguide.benchmark.agent.SteppedSearch;
import org.openguide.benchmark.agent.SteppedSpotter;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.inference.eyes.Eyes;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.teach.LikePhotos;
import org.openguide.launcher.teach.TaughtHome;
import org.openguide.mapping.Spotter;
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
  @Mixin private final TaughtHome taught = new TaughtHome();
  @Mixin private final LikePhotos like = new LikePhotos();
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
    Request asked = Requests.forThings(text, language);
    map.check();
    Home home = simulation.openHome();
    if (simulation.perception() != Perception.NEURAL) {
      if (like.isGiven()) {
        throw new BadInputException("--like needs pictures; add --perception neural");
      }
      return find(home, asked, asked.targets(), language, frame -> frame);
    }
    return like.withEyes(
        options,
        eyes ->
            findOnPixels(
                home,
                asked.withTargets(like.narrowed(asked.targets(), eyes, taught.id(), options)),
                language,
                eyes));
  }

  private int findOnPixels(Home home, Request asked, LanguageService language, Eyes eyes) {
    eyes.warmUp(taught.id());
    Vocabulary vocabulary = eyes.vocabulary();
    Request request = vocabulary.resolve(taught.id(), asked);
    List<Target> known =
        request.targets().stream()
            .filter(target -> vocabulary.canName(taught.id(), target))
            .toList();
    if (known.size() < request.targets().size()) {
      eyes.offerOpenVocabulary();
    }
    return find(
        home,
        request,
        known,
        language,
        new SteppedSpotter(
                new Spotter(eyes.detectorFor(taught.id(), known), known, language.commonsense()))
            ::see);
  }

  /** Searches for the targets that can be recognised, and answers for the others at once. */
  private int find(
      Home home,
      Request request,
      List<Target> known,
      LanguageService language,
      UnaryOperator<Frame> sight) {
    Request possible = known.isEmpty() ? request : request.withTargets(known);
    SteppedSearch search = new SteppedSearch(possible, language.commonsense(), strategy, seed);
    SteppingRobot robot = new SteppingRobot(home, home.start(), simulation.perception(), seed);
    String notice = "Simulated home and robot. " + simulation.perception().statement();
    options.say("[" + notice + "]");
    Map<Target, TargetResult> refusals = new HashMap<>();
    for (Target target : request.targets()) {
      if (!known.contains(target)) {
        refusals.put(
            target, new TargetResult(target.label(), false, null, Answers.cannotRecognise(target)));
        options.say(Answers.cannotRecognise(target));
      }
    }
    Iterator<TargetResult> searched = Collections.emptyIterator();
    if (!known.isEmpty()) {
      options.say(Answers.lookingFor(possible));
      searched = run(search, robot, possible, sight).iterator();
      map.write(() -> search.picture(notice));
    }
    List<TargetResult> results = new ArrayList<>();
    for (Target target : request.targets()) {
      results.add(refusals.containsKey(target) ? refusals.get(target) : searched.next());
    }
    options.note(String.format(Locale.ROOT, "%d steps, %.1f m", robot.steps(), robot.pathMetres()));
    options.result(new Result(results, robot.steps(), robot.pathMetres(), notice));
    return Requests.exitStatus(request, results.stream().filter(TargetResult::found).count());
  }

  /** Returns an answer for each target, in the request's order. */
  private List<TargetResult> run(
      SteppedSearch search, SteppingRobot robot, Request request, UnaryOperator<Frame> sight) {
    TargetResult[] results = new TargetResult[request.targets().size()];
    while (true) {
      SteppedSearch.Turn turn = search.next(sight.apply(robot.look()));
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
