package org.openguide.benchmark.agent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.mapping.Spotter;

/**
 * The neural models' view of a home in which nothing moves. The stepping robot often comes back to
 * the very same pose, whose picture is then not worked on again.
 */
public final class SteppedSpotter {
  private record View(long xMillimetres, long yMillimetres, long yawMinutes) {}

  private record Seen(List<Detection> detections, @Nullable SceneCues cues) {}

  private static final int MINUTES_IN_A_TURN = 360 * 60;

  private final Spotter spotter;
  private final Map<View, Seen> byView = new HashMap<>();

  public SteppedSpotter(Detector detector, List<Target> targets) {
    this(new Spotter(detector, targets));
  }

  public SteppedSpotter(Spotter spotter) {
    this.spotter = spotter;
  }

  public Frame see(Frame frame) {
    Pose2 pose = frame.robot();
    var view =
        new View(
            Math.round(1000 * pose.x()),
            Math.round(1000 * pose.y()),
            Math.floorMod(
                Math.round(pose.yawRadians() / (2 * Math.PI) * MINUTES_IN_A_TURN),
                MINUTES_IN_A_TURN));
    Seen seen =
        byView.computeIfAbsent(
            view,
            _ -> {
              Frame fresh = spotter.see(frame);
              return new Seen(Objects.requireNonNull(fresh.detections()), fresh.cues());
            });
    return frame.withDetections(seen.detections).withCues(seen.cues);
  }
}
