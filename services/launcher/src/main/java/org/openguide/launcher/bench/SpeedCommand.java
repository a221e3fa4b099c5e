package org.openguide.launcher.bench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.openguide.benchmark.detect.DetectBenchmark;
import org.openguide.benchmark.guide.StopDelay;
import org.openguide.benchmark.language.ParseSpeed;
import org.openguide.benchmark.speed.DecisionSpeed;
import org.openguide.benchmark.speed.Jmh;
import org.openguide.benchmark.speed.MapSpeed;
import org.openguide.benchmark.speed.PouctSpeed;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.nlu.Language;
import org.openguide.simulator.camera.Perception;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code openguide bench speed}. */
@Command(name = "speed", description = "Time the parts that must be quick. Keep the machine idle.")
final class SpeedCommand implements Callable<Integer> {
  private static final int DETECTIONS_TIMED = 25;

  @Mixin private final CommonOptions options = new CommonOptions();

  private final Map<String, Object> figures = new LinkedHashMap<>();

  @Override
  public Integer call() {
    options.note("Timing POUCT");
    Jmh.Rate pouct = Jmh.run(PouctSpeed.class);
    report("pouctSimulationsPerSecond", Math.rint(pouct.perSecond()));
    report("pouctBytesPerSimulation", pouct.bytesEach());
    options.note("Timing the map");
    report("mapUpdateMillis", 1000 / Jmh.run(MapSpeed.class).perSecond());
    options.note("Timing decisions");
    report("decisionMillis", DecisionSpeed.measure());
    options.note("Timing requests");
    timeRequests();
    options.note("Timing the detector, and stops while it works");
    timeStops();
    String notice = "Simulated homes and robot. " + Perception.MODELLED.statement();
    figures.put("simulated", notice);
    options.say(notice);
    options.result(figures);
    return ExitStatus.DONE;
  }

  private void timeRequests() {
    Language language = Language.create(System.getenv(), options::note);
    if (language.isLearned()) {
      report("parseMillis", ParseSpeed.millis(language));
    } else {
      options.note("No parseMillis, which needs the language models.");
    }
  }

  private void timeStops() {
    ColourImage noise =
        new ColourImage(640, 480, new SplittableRandom(1).ints(640 * 480, 0, 1 << 24).toArray());
    try (DetrDetector detector = DetrDetector.load(ModelStore.standard())) {
      report("detectMillis", DetectBenchmark.millis(detector, noise, DETECTIONS_TIMED));
      report("stopMillis", StopDelay.millis(() -> detector.detect(noise, 0.5)));
    } catch (ModelUnavailableException e) {
      options.note("No detectMillis or stopMillis, which need the detector: " + e.getMessage());
    }
  }

  private void report(String name, double value) {
    figures.put(name, Math.round(value * 100) / 100.0);
    options.say(String.format(Locale.ROOT, "%-28s %,14.2f", name, value));
  }
}
