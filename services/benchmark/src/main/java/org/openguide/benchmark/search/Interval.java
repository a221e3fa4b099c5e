package org.openguide.benchmark.search;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
  private static final double CONFIDENCE = 0.95;

  /** Wilson's, which stays sound at rates near 0 and 1. */
  public static Interval ofRate(int count, int trials) {
    ConfidenceInterval wilson = IntervalUtils.getWilsonScoreInterval(trials, count, CONFIDENCE);
    return new Interval(
        count == 0 ? 0 : wilson.getLowerBound(), count == trials ? 1 : wilson.getUpperBound());
  }

  /** Student's, for values that lie between zero and a most. */
  public static Interval ofMean(double[] values, double most) {
    if (values.length < 2) {
      return new Interval(0, most);
    }
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    double quantile =
        new TDistribution(values.length - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    double margin = quantile * sample.getStandardDeviation() / Math.sqrt(values.length);
    return new Interval(
        Math.max(0, sample.getMean() - margin), Math.min(most, sample.getMean() + margin));
  }
}
