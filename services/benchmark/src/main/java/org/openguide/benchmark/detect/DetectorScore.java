package org.openguide.benchmark.detect;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * How one set-up of the detector did.
 *
 * @param millis the median time for a frame, from its pixels to its boxes
 */
public record DetectorScore(double meanAveragePrecision, double millis, List<OneClass> classes) {
  /** One class that the detector knows and the photos show. */
  public record OneClass(
      String label, int things, double averagePrecision, @JsonIgnore PrecisionCurve curve) {}
}
