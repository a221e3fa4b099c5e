package org.openguide.mapping;

import java.util.List;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.Target;
import org.openguide.mapping.objects.SecondLook;

/** Runs one search's detector on a camera's frames. It belongs to one thread at a time. */
public final class Spotter {
  private final Detector detector;
  private final SecondLook secondLook;

  public Spotter(Detector detector, List<Target> targets) {
    this.detector = detector;
    secondLook = new SecondLook(targets);
  }

  /** Returns the frame with its detections, small targets included, and its cues. */
  public Frame see(Frame frame) {
    return FrameDetections.withCues(frame, detector)
        .withDetections(secondLook.improve(frame, FrameDetections.of(frame, detector), detector));
  }
}
