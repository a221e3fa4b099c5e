package org.openguide.benchmark.search;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;

/** A strategy in one episode. It learns of the home through its frames alone. */
public interface Agent {
  Action act(Frame frame);

  /** Tells whether its models can recognise every class that it was asked for. */
  default boolean knowsItsTargets() {
    return true;
  }

  /** Returns what its own models found in the last frame, if that came without detections. */
  default List<Detection> ownDetections() {
    return List.of();
  }

  /** Returns its own map, which the report shows beside the truth. */
  default Optional<BufferedImage> picture() {
    return Optional.empty();
  }
}
