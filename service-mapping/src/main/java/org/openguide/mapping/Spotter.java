package org.openguide.mapping;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.mapping.objects.SecondLook;

/** Runs one search's detector on a camera's frames. It belongs to one thread at a time. */
public final class Spotter {
  private final Detector detector;
  private final Detector closed;
  private final FreshViews fresh = new FreshViews();
  private final SecondLook secondLook;
  private final Vetting vetting;

  /** A target's name is reported only where a closer look bears it out. */
  public Spotter(Detector detector, List<Target> targets) {
    this(detector, targets, new Commonsense(Map.of()));
  }

  /** So is the name of any of these kinds, if the detector is a good enough judge. */
  public Spotter(Detector detector, List<Target> targets, Commonsense kinds) {
    this(detector, targets, kinds, Vetting.WORTH_GOING_NEARER);
  }

  private Spotter(
      Detector detector, List<Target> targets, Commonsense kinds, double leastFarLogOdds) {
    this.detector = detector.unchecked();
    closed = this.detector.closed();
    secondLook = new SecondLook(targets);
    vetting = new Vetting(this.detector, targets, kinds, leastFarLogOdds);
  }

  /** A recording cannot go nearer, so a far target does not get the benefit of the doubt. */
  public static Spotter forRecording(Detector detector, List<Target> targets, Commonsense kinds) {
    return new Spotter(detector, targets, kinds, Vetting.ENOUGH_FROM_AFAR);
  }

  /** Returns the frame with its detections, small targets included, and its cues. */
  public Frame see(Frame frame) {
    List<Detection> whole =
        FrameDetections.of(frame, fresh.isWorthIt(frame.robot()) ? detector : closed);
    List<Detection> found = vetting.of(frame, secondLook.improve(frame, whole, detector));
    Set<String> usual = closed.labels();
    Set<String> all = detector.labels();
    fresh.saw(
        frame.robot(),
        found.stream()
            .map(Detection::label)
            .anyMatch(label -> all.contains(label) && !usual.contains(label)));
    return FrameDetections.withCues(frame, detector).withDetections(found);
  }
}
