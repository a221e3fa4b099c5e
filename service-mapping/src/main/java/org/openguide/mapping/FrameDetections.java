package org.openguide.mapping;

import java.util.List;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.mapping.objects.ObjectMap;

/** Runs a detector on a frame. */
public final class FrameDetections {
  private FrameDetections() {}

  /** Returns the frame with the detector's cues for the whole scene, if it gives any. */
  public static Frame withCues(Frame frame, Detector detector) {
    ColourImage colour = frame.colour();
    return colour == null ? frame : frame.withCues(detector.cues(colour).orElse(null));
  }

  /** Returns boxes in the depth image's pixels, and none for a frame without colour. */
  public static List<Detection> of(Frame frame, Detector detector) {
    ColourImage colour = frame.colour();
    if (colour == null) {
      return List.of();
    }
    double horizontal = frame.depth().width() / (double) colour.width();
    double vertical = frame.depth().height() / (double) colour.height();
    return detector.detect(colour, ObjectMap.MIN_SCORE).stream()
        .map(
            found ->
                new Detection(
                    found.label(),
                    found.score(),
                    found.box().scaled(horizontal, vertical),
                    found.colour()))
        .toList();
  }
}
