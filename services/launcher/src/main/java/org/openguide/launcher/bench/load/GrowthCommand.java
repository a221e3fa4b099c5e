package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openguide.benchmark.speed.AreaCost;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code openguide bench growth}. */
@Command(
    name = "growth",
    description =
        "Measure what ten times the area, and ten times the history, cost. Keep the machine idle.")
public final class GrowthCommand implements Callable<Integer> {
  private static final int SEARCHES_A_YEAR = 5 * 365;

  record Growth(double usual, double tenfold, double ratio) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, Object> figures = new LinkedHashMap<>();
    options.note("Searching homes of 100 and 1,000 square metres");
    // This one only warms up the compiler.
    var _ = AreaCost.of(3, 2);
    figures.put("area", compare(AreaCost.of(2, 2), AreaCost.of(8, 5)));
    options.note("Reading histories of one and ten years");
    try (var history = new HistoryCost()) {
      figures.put(
          "history", compare(history.at(SEARCHES_A_YEAR), history.at(10 * SEARCHES_A_YEAR)));
    }
    String notice = "Simulated homes, a modelled detector and a made-up history.";
    figures.put("simulated", notice);
    options.say(notice);
    options.result(figures);
    return ExitStatus.DONE;
  }

  private Map<String, Growth> compare(Map<String, Double> usual, Map<String, Double> tenfold) {
    Map<String, Growth> growths = new LinkedHashMap<>();
    usual.forEach(
        (name, small) -> {
          double large = tenfold.getOrDefault(name, Double.NaN);
          growths.put(name, new Growth(small, large, large / small));
          options.say(
              String.format(
                  Locale.ROOT,
                  "%-22s %,12.2f %,12.2f %7.1f times",
                  name,
                  small,
                  large,
                  large / small));
        });
    return growths;
  }
}
