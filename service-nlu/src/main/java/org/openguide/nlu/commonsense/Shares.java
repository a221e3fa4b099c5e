package org.openguide.nlu.commonsense;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Arithmetic on weights by key. */
final class Shares {
  private Shares() {}

  static <K extends Comparable<K>> Map<K, Double> summingToOne(Map<K, Double> weights) {
    Map<K, Double> shares = new TreeMap<>(weights);
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((key, weight) -> weight / total);
    return shares;
  }

  static <K extends Comparable<K>> Map<K, Double> mean(Stream<Map<K, Double>> parts) {
    List<Map<K, Double>> all = parts.toList();
    Map<K, Double> mean = new TreeMap<>();
    all.forEach(part -> add(mean, part, 1.0 / all.size()));
    return mean;
  }

  static <K> void add(Map<K, Double> sum, Map<K, Double> part, double factor) {
    part.forEach((key, weight) -> sum.merge(key, weight * factor, Double::sum));
  }
}
