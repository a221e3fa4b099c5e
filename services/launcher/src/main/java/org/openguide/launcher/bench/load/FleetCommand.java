package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.simulator.load.Homes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code openguide bench fleet}. */
@Command(
    name = "fleet",
    description = "Have many virtual robots search at once, in real time. Keep the machine idle.")
public final class FleetCommand implements Callable<Integer> {
  private static final int MOST_ROBOTS = 200;
  private static final int MOST_WATCHERS = 5000;

  /** A home may have 300 event streams, and the one who asks for searches takes one. */
  private static final int MOST_WATCHERS_EACH = 299;

  private static final int MOST_MINUTES = 7 * 24 * 60;

  @Mixin private final CommonOptions options = new CommonOptions();

  @Option(
      names = "--robots",
      paramLabel = "N",
      description = "Each has its own copy of the family house (default: 20).")
  private int robots = 20;

  @Option(
      names = "--watchers",
      paramLabel = "N",
      description = "Event streams, spread over the homes (default: 200).")
  private int watchers = 200;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "How long they search; 60 for a soak (default: 10).")
  private double minutes = 10;

  @Override
  public Integer call() throws IOException, InterruptedException {
    check();
    options.note("Starting a server with " + robots + " virtual robots, on a temporary database");
    try (var run = new FleetRun()) {
      run.open(Homes.open(Homes.DEFAULT, null), robots, watchers);
      show(run.measure(Duration.ofMillis(Math.round(minutes * 60_000)), this::show));
    }
    return ExitStatus.DONE;
  }

  private void check() {
    if (robots < 1 || robots > MOST_ROBOTS) {
      throw new BadInputException("--robots must be from 1 to " + MOST_ROBOTS + ".");
    }
    int most = Math.min(MOST_WATCHERS, MOST_WATCHERS_EACH * robots);
    if (watchers < 0 || watchers > most) {
      throw new BadInputException(
          "--watchers must be from 0 to " + most + " for that many robots.");
    }
    if (!(minutes >= 0.01 && minutes <= MOST_MINUTES)) {
      throw new BadInputException("--minutes must be from 0.01 to " + MOST_MINUTES + ".");
    }
  }

  private void show(FleetRun.Sample now) {
    options.note(
        String.format(
            Locale.ROOT,
            "Minute %.1f: %d searches, %.1f%% of frames dropped, stop %s, %.2f cores, heap %d MB, %d threads, native %s",
            now.minute(),
            now.searches(),
            100 * now.framesDropped(),
            amount(now.stopMillis(), "ms"),
            now.coresBusy(),
            now.heapMegabytes(),
            now.threads(),
            amount(now.nativeMegabytes(), "MB")));
  }

  private void show(FleetRun.Report report) {
    row("Robots", report.robots() + ", with " + report.watchers() + " watchers");
    row("Searches finished", report.searches() + ", of which " + report.gaveUp() + " gave up");
    row("Robots that finished none", String.valueOf(report.robotsWithoutASearch()));
    row("Frames dropped", String.format(Locale.ROOT, "%.1f%%", 100 * report.framesDropped()));
    row("Stop, 99th percentile", amount(report.stopMillis(), "ms") + ", of " + report.stops());
    row("Event, 99th percentile", amount(report.eventMillis(), "ms") + ", of " + report.events());
    row("Heap", report.heapMegabytes() + " MB");
    row("Heap, MB", report.heapTrend());
    row("Threads", report.threadTrend());
    row("Outside the heap, MB", report.nativeTrend());
    row("Unasked pauses, faults", report.unaskedPauses() + ", " + report.faults());
    options.say(
        report.held()
            ? "The load was held."
            : "The load was not held: that needs 95% of the frames, and a finished search from every robot.");
    options.say(report.simulated());
    options.result(report);
  }

  private void row(String name, String value) {
    options.say("%-26s %s".formatted(name, value));
  }

  private void row(String name, @Nullable Trend trend) {
    if (trend != null) {
      row(
          name,
          String.format(
              Locale.ROOT,
              "%d at first, %d halfway, %d at last, %d at most; %+d an hour in the second half",
              trend.first(),
              trend.halfway(),
              trend.last(),
              trend.most(),
              trend.perHour()));
    }
  }

  private static String amount(@Nullable Long value, String unit) {
    return value == null ? "not measured" : value + " " + unit;
  }
}
