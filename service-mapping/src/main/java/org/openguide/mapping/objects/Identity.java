package org.openguide.mapping.objects;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.teaching.TaughtThing;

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

  /** Round each thing lie this many sectors, and a mistake holds for a whole one. */
  private static final int SECTORS = 6;

  /** Where the sectors begin is unknown, so this many starts are averaged. */
  private static final int SECTOR_STARTS = 8;

  /**
   * Bearings are measured from a guessed centre, so their differences are trusted a little less.
   */
  private static final double BEARING_TRUST = 0.88;

  /** The chance of a second label within one sector. */
  private static final double MIXED_SECTOR = 0.15;

  /** The prior weight of a look-alike that no view has named. */
  private static final double UNNAMED_KIND = 0.5;

  /** The prior weight of all the kinds that are not weighed by name, against 1 for each that is. */
  private static final double OTHER_KINDS = 14;

  private static final double MOST_FROM_SCORES = 3.5;

  /** P(the label of a kind of the same size, which no table lists as a look-alike | mistaken). */
  private static final double SAME_SIZE_SHARE = 0.08;

  /** Exponents, fitted to the tuning homes. The measure says much of what the size check does. */
  private static final double LABEL_TRUST = 0.85;

  private static final double FIT_TRUST = 0.45;

  private static final double FITS_FROM = 0.3;
  private static final double KNOWN_BY_SIGHT_SHARE = 0.2;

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
    List<String> labels = List.copyOf(votes.keySet());
    int[][] sectors = sectors(votes);
    double overtrust = overtrust(votes.values());
    Measure measure = Measure.of(instance.sightings());
    Map<String, Double> fits = new LinkedHashMap<>();
    Map<String, Double> weights = new LinkedHashMap<>();
    double total = OTHER_KINDS * likelihood("", labels, sectors) * phantomOdds(instance);
    for (String kind : hypotheses(votes.keySet())) {
      double fit = fit(instance, measure, kind);
      LabelEvidence vote = votes.get(kind);
      ThingProfile profile = profile(kind);
      double prior =
          vote != null
              ? Math.exp(scoreLogOdds(vote.scores()) - overtrust)
              : targets.stream().anyMatch(target -> target.name().equals(kind)) ? 1 : UNNAMED_KIND;
      double weight =
          prior
              * Math.pow(fit, FIT_TRUST)
              * (profile == null ? 1 : measure.oddsFor(profile))
              * likelihood(kind, labels, sectors);
      fits.put(kind, fit);
      weights.put(kind, weight);
      total += weight;
    }
    Map<String, LabelEvidence> evidence = new LinkedHashMap<>();
    for (Map.Entry<String, Double> weight : weights.entrySet()) {
      LabelEvidence vote = votes.getOrDefault(weight.getKey(), LabelEvidence.NONE);
      boolean suits =
          fits.getOrDefault(weight.getKey(), 0.0) >= FITS_FROM
              && !weight.getKey().equals(ObjectMap.UNNAMED);
      evidence.put(
          weight.getKey(),
          new LabelEvidence(
              vote.scores(),
              vote.bearingsRadians(),
              suits,
              instance.stillThere() * weight.getValue() / total));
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
        instance.colour(),
        null,
        Collections.unmodifiableMap(evidence));
  }

  private static Map<String, LabelEvidence> votes(Instance instance) {
    Map<String, LabelEvidence> votes = new LinkedHashMap<>();
    witnesses(instance).stream()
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

  /**
   * A taught thing is known only from some sides and distances, and is called by its kind from the
   * rest. Once it has been known often enough, those other views do not speak against it.
   */
  private static List<Sighting> witnesses(Instance instance) {
    List<Sighting> all = instance.sightings();
    List<Sighting> taught = all.stream().filter(seen -> TaughtThing.isLabel(seen.label())).toList();
    return taught.size() >= Math.max(2, KNOWN_BY_SIGHT_SHARE * all.size()) ? taught : all;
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

  private double fit(Instance instance, Measure measure, String kind) {
    ThingProfile profile = profile(kind);
    if (profile == null) {
      return FITS_FROM;
    }
    return Math.max(
        1e-4, SizeCheck.fit(instance.sightings(), profile) * (measure.rulesOut(profile) ? 0.1 : 1));
  }

  /** Returns, for each start of the sectors and each label, a bit for each sector that gave it. */
  private static int[][] sectors(Map<String, LabelEvidence> votes) {
    int[][] sectors = new int[SECTOR_STARTS][votes.size()];
    double first = votes.values().iterator().next().bearingsRadians().getFirst();
    int label = 0;
    for (LabelEvidence vote : votes.values()) {
      for (double bearing : vote.bearingsRadians()) {
        double position =
            BEARING_TRUST * Angles.wrap(bearing - first) / (2 * Math.PI) * SECTORS + SECTORS;
        for (int start = 0; start < SECTOR_STARTS; start++) {
          sectors[start][label] |=
              1 << ((int) (position + (start + 0.5) / SECTOR_STARTS) % SECTORS);
        }
      }
      label++;
    }
    return sectors;
  }

  /** Returns P(these labels from these directions | the thing is of this kind). */
  private double likelihood(String kind, List<String> labels, int[][] sectors) {
    double[] perSector = labels.stream().mapToDouble(label -> labelChance(label, kind)).toArray();
    double sum = 0;
    for (int[] byLabel : sectors) {
      double product = 1;
      int named = 0;
      for (int label = 0; label < byLabel.length; label++) {
        product *=
            Math.pow(perSector[label], Integer.bitCount(byLabel[label]))
                * Math.pow(MIXED_SECTOR, Integer.bitCount(named & byLabel[label]));
        named |= byLabel[label];
      }
      sum += product;
    }
    return Math.pow(sum / sectors.length, LABEL_TRUST);
  }

  private double labelChance(String label, String kind) {
    if (label.equals(kind)) {
      return 1 - MISTAKEN;
    }
    ThingProfile profile = profile(kind);
    ThingProfile named = profile(label);
    double likeness =
        profile == null
            ? 0
            : profile.lookAlikes().contains(label)
                ? LOOK_ALIKE_SHARE / 2.5
                : named == null ? 0 : SAME_SIZE_SHARE * Measure.likeness(profile, named);
    return MISTAKEN * (STRAY_LABEL + likeness);
  }

  /** Right labels score a little higher than wrong ones. The same picture is no second witness. */
  private static double scoreLogOdds(List<Double> scores) {
    double logOdds = 0;
    for (double score : new LinkedHashSet<>(scores)) {
      logOdds += Math.log(0.6) - 0.267 * Math.log(Math.max(1e-4, 2 * (1 - score)));
    }
    return logOdds;
  }

  /**
   * A detector can be sure and wrong for many frames. So scores may decide between the labels
   * given, but count only so far against those not given; this returns the excess.
   */
  private static double overtrust(Collection<LabelEvidence> votes) {
    double best = votes.stream().mapToDouble(vote -> scoreLogOdds(vote.scores())).max().orElse(0);
    return best - Math.clamp(best, -MOST_FROM_SCORES, MOST_FROM_SCORES);
  }

  /** Returns how much the views that missed it favour a figment over a real thing. */
  private static double phantomOdds(Instance instance) {
    double missedShare = instance.misses() / (instance.misses() + instance.hits() + 1.0);
    return Math.exp(Math.min(12, instance.misses()) * Math.max(0, missedShare - 0.5) * 2.5);
  }
}
