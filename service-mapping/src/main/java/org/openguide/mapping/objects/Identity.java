package org.openguide.mapping.objects;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;

/**
 * Weighs what an instance really is. A detector's mistake lasts as long as the viewpoint, so labels
 * count by the directions that they came from and not by their number.
 */
final class Identity {
  /** The share of directions from which a detector mistakes a thing. */
  private static final double MISTAKEN = 0.15;

  private static final double LOOK_ALIKE_SHARE = 0.8;

  /** P(a given unrelated label | mistaken). */
  private static final double STRAY_LABEL = 0.015;

  /** How far one must walk round a thing before a mistake is surely left behind. */
  private static final double MISTAKE_RADIANS = Math.toRadians(62);

  /** The prior weight of all the kinds that are not weighed by name, against 1 for each that is. */
  private static final double OTHER_KINDS = 8;

  private static final double FITS_FROM = 0.3;

  private final Commonsense commonsense;
  private final List<ThingProfile> targets;

  Identity(Commonsense commonsense, List<ThingProfile> targets) {
    this.commonsense = commonsense;
    this.targets = targets;
  }

  @Nullable ThingProfile profile(String label) {
    ThingProfile known = commonsense.find(label);
    return known != null
        ? known
        : targets.stream().filter(kind -> kind.name().equals(label)).findFirst().orElse(null);
  }

  SeenObject judge(Instance instance) {
    Map<String, LabelEvidence> votes = votes(instance);
    Map<String, Double> spreads = new LinkedHashMap<>();
    votes.forEach((label, vote) -> spreads.put(label, vote.spreadRadians()));
    Map<String, Double> fits = new LinkedHashMap<>();
    Map<String, Double> weights = new LinkedHashMap<>();
    double total = OTHER_KINDS * likelihood("", votes, spreads) * phantomOdds(instance);
    for (String kind : hypotheses(votes.keySet())) {
      double fit = fit(instance, kind);
      double weight = fit * likelihood(kind, votes, spreads);
      fits.put(kind, fit);
      weights.put(kind, weight);
      total += weight;
    }
    Map<String, LabelEvidence> evidence = new LinkedHashMap<>();
    for (Map.Entry<String, Double> weight : weights.entrySet()) {
      LabelEvidence vote = votes.getOrDefault(weight.getKey(), LabelEvidence.NONE);
      boolean suits = fits.getOrDefault(weight.getKey(), 0.0) >= FITS_FROM;
      evidence.put(
          weight.getKey(),
          new LabelEvidence(
              vote.scores(), vote.bearingsRadians(), suits, weight.getValue() / total));
    }
    String label =
        Collections.max(
            votes.keySet(), Comparator.comparingDouble(kind -> weights.getOrDefault(kind, 0.0)));
    return new SeenObject(
        instance.id(),
        label,
        instance.extent(),
        instance.outline(label),
        instance.hits(),
        colour(instance),
        null,
        Collections.unmodifiableMap(evidence));
  }

  private static Map<String, LabelEvidence> votes(Instance instance) {
    Map<String, LabelEvidence> votes = new LinkedHashMap<>();
    instance.sightings().stream()
        .collect(Collectors.groupingBy(Sighting::label, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (label, seen) ->
                votes.put(
                    label,
                    new LabelEvidence(
                        seen.stream().map(sighting -> sighting.detection().score()).toList(),
                        seen.stream().map(instance::bearingOf).toList(),
                        true,
                        0)));
    return votes;
  }

  private Set<String> hypotheses(Set<String> labels) {
    Set<String> kinds = new LinkedHashSet<>(labels);
    for (String label : labels) {
      ThingProfile profile = profile(label);
      if (profile != null) {
        kinds.addAll(profile.lookAlikes());
      }
    }
    targets.forEach(target -> kinds.add(target.name()));
    return kinds;
  }

  private double fit(Instance instance, String kind) {
    ThingProfile profile = profile(kind);
    if (profile == null) {
      return FITS_FROM;
    }
    double sum = 0;
    double weights = 0;
    for (Sighting sighting : instance.sightings()) {
      // A view of the whole thing says more about its size than a glimpse.
      double weight = 1.0 / (1 + 2 * (sighting.cut().size() + sighting.hidden().size()));
      sum += weight * SizeCheck.fit(sighting, profile);
      weights += weight;
    }
    return Math.max(1e-4, sum / weights * sum / weights);
  }

  /** Returns P(these labels from these directions | the thing is of this kind). */
  private double likelihood(
      String kind, Map<String, LabelEvidence> votes, Map<String, Double> spreads) {
    ThingProfile profile = profile(kind);
    double product = 1;
    for (Map.Entry<String, LabelEvidence> vote : votes.entrySet()) {
      double perDirection;
      if (vote.getKey().equals(kind)) {
        perDirection = 1 - MISTAKEN;
        product *= scoreOdds(vote.getValue().scores());
      } else if (profile != null && profile.lookAlikes().contains(vote.getKey())) {
        perDirection =
            MISTAKEN * (STRAY_LABEL + LOOK_ALIKE_SHARE / Math.min(3, profile.lookAlikes().size()));
      } else {
        perDirection = MISTAKEN * STRAY_LABEL;
      }
      double crossings = spreads.getOrDefault(vote.getKey(), 0.0) / MISTAKE_RADIANS;
      double partial = crossings - Math.floor(crossings);
      product *=
          Math.pow(perDirection, 1 + Math.floor(crossings))
              * (1 - partial + partial * perDirection);
    }
    return product;
  }

  /** Right labels score a little higher than wrong ones. A long run of them proves little more. */
  private static double scoreOdds(List<Double> scores) {
    double logOdds = 0;
    for (double score : scores) {
      logOdds += Math.log(0.6) - 0.267 * Math.log(Math.max(1e-4, 2 * (1 - score)));
    }
    return Math.exp(logOdds * Math.min(1, 4.0 / scores.size()));
  }

  /** Returns how much the views that missed it favour a figment over a real thing. */
  private static double phantomOdds(Instance instance) {
    double missedShare = instance.misses() / (instance.misses() + instance.hits() + 1.0);
    return Math.exp(Math.min(12, instance.misses()) * Math.max(0, missedShare - 0.4) * 2.5);
  }

  private static @Nullable String colour(Instance instance) {
    return instance.sightings().stream()
        .flatMap(sighting -> Stream.ofNullable(sighting.detection().colour()))
        .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }
}
