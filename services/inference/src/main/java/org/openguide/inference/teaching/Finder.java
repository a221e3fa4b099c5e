package org.openguide.inference.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.appearance.Dino;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds taught things in a picture. docs/teaching.md says where its thresholds come from. */
public final class Finder {
  private static final double LEAST_LIKENESS = 0.39;

  /** For a common kind of thing, of which the home will hold others. */
  private static final double LEAST_LIKENESS_AMONG_RIVALS = 0.55;

  /** This much more likeness multiplies the odds of the score by e. */
  private static final double SCORE_WIDTH = 0.035;

  /** Another taught thing takes a place if it fits better by this much. */
  private static final double CLEARLY_BETTER = 0.02;

  private static final double SAME_BOX = 0.4;
  private static final Logger LOG = LoggerFactory.getLogger(Finder.class);

  private final Dino dino;
  private final Map<String, Likeness> byLabel;

  Finder(Dino dino, Map<String, Likeness> byLabel) {
    this.dino = dino;
    this.byLabel = byLabel;
  }

  /**
   * Returns the best place of each wanted thing, since a thing is in one place at most. The score
   * is 0.5 at the threshold.
   *
   * @param ofCommonKind the labels of things whose kind a detector knows
   * @param common where things of a common kind are
   */
  public List<Detection> find(
      ColourImage image, Set<String> wanted, Set<String> ofCommonKind, List<PixelBox> common) {
    var candidates = new Candidates(image, dino);
    List<Detection> found = new ArrayList<>();
    for (Map.Entry<String, Likeness> thing : byLabel.entrySet()) {
      String label = thing.getKey();
      if (wanted.contains(label)) {
        candidates
            .bestFor(thing.getValue())
            .flatMap(
                candidate ->
                    judge(
                        label,
                        thing.getValue(),
                        candidate,
                        ofCommonKind.contains(label)
                            || common.stream()
                                .anyMatch(box -> box.overlap(candidate.box()) > SAME_BOX)))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Detection> judge(
      String label, Likeness thing, Candidate candidate, boolean hasRivals) {
    double likeness = thing.of(candidate);
    double needed = hasRivals ? LEAST_LIKENESS_AMONG_RIVALS : LEAST_LIKENESS;
    LOG.debug("{} has likeness {} at {}, and needs {}", label, likeness, candidate.box(), needed);
    if (likeness < needed
        || byLabel.values().stream()
            .anyMatch(other -> other.of(candidate) > likeness + CLEARLY_BETTER)) {
      return Optional.empty();
    }
    return Optional.of(
        new Detection(
            label, 1 / (1 + Math.exp((needed - likeness) / SCORE_WIDTH)), candidate.box(), null));
  }
}
