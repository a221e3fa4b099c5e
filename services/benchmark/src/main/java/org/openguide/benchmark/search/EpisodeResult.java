package org.openguide.benchmark.search;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/**
 * How one strategy did in one episode; a row of episodes.jsonl.
 *
 * @param outcome "success" or "failure"
 * @param missing for each target not found, how near the camera came to it
 */
record EpisodeResult(
    int version,
    String strategy,
    int number,
    int home,
    List<String> targets,
    String outcome,
    @Nullable Cause cause,
    int steps,
    int blockedSteps,
    double pathMetres,
    double shortestMetres,
    Pose2 start,
    Map<String, Evidence> missing,
    List<Find> claims) {
  static final int VERSION = 1;

  /** In rising order. */
  enum Evidence {
    @JsonProperty("neverInView")
    NEVER_IN_VIEW,
    @JsonProperty("neverDetected")
    NEVER_DETECTED,
    @JsonProperty("detected")
    DETECTED
  }

  /** A claim, with the labels of what really was within reach. */
  record Find(String label, int step, Point2 position, boolean right, List<String> withinReach) {}

  boolean succeeded() {
    return cause == null;
  }

  /** Returns this episode's term of MSPL. */
  double weightedSuccess() {
    if (!succeeded()) {
      return 0;
    }
    return pathMetres <= shortestMetres ? 1 : shortestMetres / pathMetres;
  }

  double shareFound() {
    return 1 - (double) missing.size() / targets.size();
  }
}
