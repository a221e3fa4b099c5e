package org.openguide.mapping.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Glimpse;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.ObjectMap;

/** Keeps the detections that are too far away to be measured: they tell what unseen rooms hold. */
public final class GlimpseMap {
  private static final double FAR_METRES = DepthCloud.MAX_RANGE_METRES - 0.45;
  private static final double FARTHEST_METRES = 11;
  private static final double SAME_THING_RADIANS = 0.14;
  private static final double SAME_THING_METRES = 2.5;
  private static final int SAMPLES_ACROSS = 5;

  private final Commonsense commonsense;
  private final List<Glimpse> glimpses = new ArrayList<>();

  public GlimpseMap(Commonsense commonsense) {
    this.commonsense = commonsense;
  }

  public List<Glimpse> glimpses() {
    return List.copyOf(glimpses);
  }

  /** Adds a frame's far detections, and drops the glimpses whose place has since been mapped. */
  public void add(Frame frame, List<Detection> detections, FloorPlan floor) {
    glimpses.removeIf(glimpse -> isMapped(glimpse, floor));
    for (Detection detection : detections) {
      ThingProfile kind = commonsense.find(detection.label());
      if (kind != null
          && detection.score() >= ObjectMap.MIN_SCORE
          && isFar(frame, detection.box())) {
        Glimpse glimpse = locate(frame, detection, kind);
        glimpses.removeIf(old -> isSameThing(old, glimpse));
        glimpses.add(glimpse);
      }
    }
  }

  private static boolean isFar(Frame frame, PixelBox box) {
    DepthImage depth = frame.depth();
    int far = 0;
    for (int i = 0; i < SAMPLES_ACROSS * SAMPLES_ACROSS; i++) {
      double u = box.left() + box.width() * (i % SAMPLES_ACROSS + 1) / (SAMPLES_ACROSS + 1);
      double v =
          box.top() + box.height() * (Math.floorDiv(i, SAMPLES_ACROSS) + 1) / (SAMPLES_ACROSS + 1);
      float metres =
          depth.at(
              Math.clamp((int) u, 0, depth.width() - 1),
              Math.clamp((int) v, 0, depth.height() - 1));
      far += metres > FAR_METRES ? 1 : 0;
    }
    return far > 0.7 * SAMPLES_ACROSS * SAMPLES_ACROSS;
  }

  private static Glimpse locate(Frame frame, Detection detection, ThingProfile kind) {
    PixelBox box = detection.box();
    Intrinsics lens = frame.intrinsics();
    // A part may be hidden, which makes it seem farther, so the nearer guess counts.
    double guess =
        Math.min(
            usual(kind.height()) * lens.fy() / box.height(),
            usual(kind.length()) * lens.fx() / box.width());
    Point3 seen =
        lens.backProject(
            (box.left() + box.right()) / 2,
            (box.top() + box.bottom()) / 2,
            Math.clamp(guess, DepthCloud.MAX_RANGE_METRES + 0.2, FARTHEST_METRES));
    return new Glimpse(
        detection.label(),
        frame.cameraToWorld().translation().onFloor(),
        frame.cameraToWorld().apply(seen).onFloor());
  }

  private static double usual(Span span) {
    return Objects.requireNonNullElse(span.usual(), span.middle());
  }

  private static boolean isSameThing(Glimpse old, Glimpse fresh) {
    Point2 from = fresh.seenFrom();
    return old.label().equals(fresh.label())
        && old.position().distanceTo(fresh.position()) < SAME_THING_METRES
        && Angles.between(from.bearingTo(old.position()), from.bearingTo(fresh.position()))
            < SAME_THING_RADIANS;
  }

  /**
   * Tells whether the line of sight is now known up to the guessed place, or up to what ends it.
   */
  private static boolean isMapped(Glimpse glimpse, FloorPlan floor) {
    Point2 from = glimpse.seenFrom();
    double bearing = from.bearingTo(glimpse.position());
    double end = from.distanceTo(glimpse.position()) + 1;
    for (double along = FAR_METRES; along < end; along += floor.grid().cellMetres()) {
      int cell = floor.grid().cellAt(from.moved(bearing, along));
      if (floor.isWall(cell)) {
        return true;
      }
      if (!floor.has(cell, FloorPlan.EXPLORED) && along > end - 2) {
        return false;
      }
    }
    return true;
  }
}
