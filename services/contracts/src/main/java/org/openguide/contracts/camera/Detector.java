package org.openguide.contracts.camera;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.language.ThingProfile;

/** Finds things in a picture. Safe to call from several threads. */
public interface Detector {
  /**
   * Returns what scores at least {@code minScore}, best first, with boxes in the image's pixels.
   */
  List<Detection> detect(ColourImage image, double minScore);

  /** Returns every label that this detector can give. */
  Set<String> labels();

  /** Returns what the whole picture suggests, if an image-text model is loaded. */
  default Optional<SceneCues> cues(ColourImage image) {
    return Optional.empty();
  }

  /** Tells whether {@link #opinionOf} can bear a detection out or doubt it. */
  default boolean givesOpinions() {
    return false;
  }

  /** Tells whether its opinions lose few enough true things to be worth having on all it names. */
  default boolean givesOpinionsOnAnything() {
    return false;
  }

  /** Looks at one of its own detections again, on its crop. It costs up to as much as a frame. */
  default Opinion opinionOf(ColourImage image, Detection found, ThingProfile kind) {
    return new Opinion(0, null);
  }

  /** Returns a form of itself that leaves out what only the slow open-vocabulary model knows. */
  default Detector closed() {
    return this;
  }

  /** Returns a quicker form of itself, for a caller who gets an opinion on what matters to it. */
  default Detector unchecked() {
    return this;
  }
}
