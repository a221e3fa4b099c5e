package org.openguide.benchmark.speed;

import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark on one thread, in a JVM of its own. */
public final class Jmh {
  /** A benchmark's figures. */
  public record Rate(double perSecond, double bytesEach) {}

  private Jmh() {}

  public static Rate run(Class<?> benchmark) {
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(benchmark.getName())
                      .forks(1)
                      .warmupIterations(3)
                      .warmupTime(TimeValue.seconds(1))
                      .measurementIterations(5)
                      .measurementTime(TimeValue.seconds(1))
                      .addProfiler(GCProfiler.class)
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle();
      return new Rate(
          result.getPrimaryResult().getScore(),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    } catch (RunnerException fault) {
      throw new IllegalStateException(
          "JMH could not run " + benchmark.getSimpleName() + ": " + fault.getMessage(), fault);
    }
  }
}
