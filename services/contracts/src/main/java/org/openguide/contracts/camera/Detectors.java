package org.openguide.contracts.camera;

import java.util.List;
import org.openguide.contracts.language.Target;

/** Makes the perception for a search. Safe to call from several threads. */
public interface Detectors {
  /**
   * Returns a detector for one camera, which reports the common kinds and these targets. With no
   * targets it reports all of the home's taught things. It returns at once: models load on first
   * use.
   *
   * @param targets as {@link org.openguide.contracts.search.Vocabulary#resolve} gives them
   */
  Detector detectorFor(String home, List<Target> targets);
}
