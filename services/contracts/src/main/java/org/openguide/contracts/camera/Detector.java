package org.openguide.contracts.camera;

import java.util.List;
import java.util.Optional;
import java.util.Set;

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
}
