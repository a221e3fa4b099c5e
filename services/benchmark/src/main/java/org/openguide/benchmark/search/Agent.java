package org.openguide.benchmark.search;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.openguide.contracts.camera.Frame;

/** A strategy in one episode. It learns of the home through its frames alone. */
public interface Agent {
  Action act(Frame frame);

  /** Returns its own map, which the report shows beside the truth. */
  default Optional<BufferedImage> picture() {
    return Optional.empty();
  }
}
