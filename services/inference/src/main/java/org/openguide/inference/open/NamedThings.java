package org.openguide.inference.open;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.language.Target;

/** Asks OWL-ViT for things by name, and puts its answers in the terms of the other detectors. */
public final class NamedThings {
  /**
   * OWL-ViT's scores run low. This becomes our 0.5: an absent thing reaches it in 1% of the
   * lounge's frames.
   */
  private static final double EVEN_ODDS_AT = 0.12;

  private static final double SAME_BOX = 0.3;
  private static final int MOST_DETECTIONS = 20;

  private NamedThings() {}

  /** Returns one box for each thing seen, labelled with its profile's name, best first. */
  public static List<Detection> find(
      OwlVit owl, ColourImage image, List<Target> targets, double minScore) {
    Map<String, String> labelOfText = new LinkedHashMap<>();
    targets.forEach(
        target -> labelOfText.put(Prompts.photoOf(target.label()), target.profile().name()));
    List<Detection> kept = new ArrayList<>();
    for (Detection each : owl.detect(image, List.copyOf(labelOfText.keySet()))) {
      double weight = each.score() * (1 - EVEN_ODDS_AT);
      double score = weight / (weight + (1 - each.score()) * EVEN_ODDS_AT);
      if (score < minScore || kept.size() == MOST_DETECTIONS) {
        break;
      }
      if (kept.stream().allMatch(better -> better.box().overlap(each.box()) < SAME_BOX)) {
        kept.add(
            new Detection(
                Objects.requireNonNull(labelOfText.get(each.label())), score, each.box(), null));
      }
    }
    return kept;
  }
}
