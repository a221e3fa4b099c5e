package org.openguide.contracts.map;

import java.util.List;
import org.openguide.contracts.geometry.Angles;

/**
 * What speaks for one label of a seen object.
 *
 * @param scores the detector's, one for each viewpoint that gave this label
 * @param bearingsRadians from the object to each of those viewpoints
 * @param fits whether the measured size and height suit the label
 * @param probability that the label is right, with all evidence pooled
 */
public record LabelEvidence(
    List<Double> scores, List<Double> bearingsRadians, boolean fits, double probability) {
  public static final LabelEvidence NONE = new LabelEvidence(List.of(), List.of(), false, 0);

  private static final double SAME_DIRECTION_RADIANS = Math.toRadians(15);

  public LabelEvidence {
    scores = List.copyOf(scores);
    bearingsRadians = List.copyOf(bearingsRadians);
  }

  /** Returns the widest angle between two of the views. */
  public double spreadRadians() {
    double widest = 0;
    for (int i = 0; i < bearingsRadians.size(); i++) {
      for (int j = 0; j < i; j++) {
        widest = Math.max(widest, Angles.between(bearingsRadians.get(i), bearingsRadians.get(j)));
      }
    }
    return widest;
  }

  /** Tells whether both labels came from all round, and mostly from the same directions. */
  boolean isMingledWith(LabelEvidence other) {
    if (Math.min(scores.size(), other.scores.size()) < 4
        || Math.min(spreadRadians(), other.spreadRadians()) < Math.PI / 2) {
      return false;
    }
    long near =
        bearingsRadians.stream()
            .filter(
                own ->
                    other.bearingsRadians.stream()
                        .anyMatch(theirs -> Angles.between(own, theirs) < SAME_DIRECTION_RADIANS))
            .count();
    return 2 * near >= Math.min(scores.size(), other.scores.size());
  }
}
