package org.openguide.launcher.bench.load;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one quantity went over a run.
 *
 * @param perHour the slope of a straight line fitted to the second half, since the homes are still
 *     being mapped in the first
 */
record Trend(long first, long halfway, long last, long most, long perHour) {
  private static final int FEWEST_SAMPLES = 4;

  private record Point(double hours, long value) {}

  /** Returns null if there are too few samples, or the quantity was not measured. */
  static @Nullable Trend of(
      List<FleetRun.Sample> samples, Function<FleetRun.Sample, @Nullable Long> quantity) {
    List<Point> points =
        samples.stream()
            .<Point>mapMulti(
                (sample, sink) -> {
                  Long value = quantity.apply(sample);
                  if (value != null) {
                    sink.accept(new Point(sample.minute() / 60, value));
                  }
                })
            .toList();
    if (points.size() < FEWEST_SAMPLES) {
      return null;
    }
    List<Point> later = points.subList(points.size() / 2 - 1, points.size());
    double middle = later.stream().mapToDouble(Point::hours).average().orElseThrow();
    double slope =
        later.stream().mapToDouble(point -> (point.hours - middle) * point.value).sum()
            / later.stream().mapToDouble(point -> Math.pow(point.hours - middle, 2)).sum();
    return new Trend(
        points.getFirst().value,
        later.getFirst().value,
        points.getLast().value,
        points.stream().mapToLong(Point::value).max().orElseThrow(),
        Math.round(slope));
  }
}
