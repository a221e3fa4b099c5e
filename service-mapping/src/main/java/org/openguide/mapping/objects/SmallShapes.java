package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Extent;

/**
 * The small shapes in one frame's depth, each with the chance that it is a thing of its own. Most
 * are only noise, the corner of some furniture, or the foot of something larger.
 */
public final class SmallShapes {
  /** A shape and what the judge is told of it. This is public for the judge's training alone. */
  @SuppressWarnings("ArrayRecordComponent") // A network's inputs.
  public record Described(Extent extent, float[] inputs, float[] mirroredInputs) {}

  private static final double SAME_BOX = 0.4;

  /** The outline of a flat thing is only its far edge. */
  private static final double SAME_FLAT_BOX = 0.1;

  private record Shape(Sighting sighting, boolean isRelief) {}

  private SmallShapes() {}

  /** Returns every shape of a frame, unjudged. */
  public static List<Described> describe(Frame frame) {
    return shapes(frame, List.of(), true, true).stream()
        .map(
            shape ->
                new Described(
                    shape.sighting.extent(),
                    ShapeCues.of(frame, shape.sighting, shape.isRelief, false),
                    ShapeCues.of(frame, shape.sighting, shape.isRelief, true)))
        .toList();
  }

  /** Returns the shapes that the detector did not name. Each one's score is its chance. */
  static List<Sighting> in(Frame frame, List<Detection> named, boolean flat, boolean upright) {
    return shapes(frame, named, flat, upright).stream()
        .map(
            shape ->
                shape.sighting.asBump(
                    ShapeJudge.chance(ShapeCues.of(frame, shape.sighting, shape.isRelief, false))))
        .toList();
  }

  private static List<Shape> shapes(
      Frame frame, List<Detection> named, boolean flat, boolean upright) {
    List<Sighting> reliefs = flat ? Relief.in(frame) : List.of();
    List<Shape> shapes = new ArrayList<>();
    for (Sighting relief : reliefs) {
      if (!isAmong(relief.detection(), named, SAME_BOX)) {
        shapes.add(new Shape(relief, true));
      }
    }
    List<Detection> taken = reliefs.stream().map(Sighting::detection).toList();
    for (Detection bump : upright ? Bumps.possibleIn(frame) : List.<Detection>of()) {
      if (!isAmong(bump, named, SAME_BOX) && !isAmong(bump, taken, SAME_FLAT_BOX)) {
        Lifter.lift(frame, bump).ifPresent(lifted -> shapes.add(new Shape(lifted, false)));
      }
    }
    return shapes;
  }

  private static boolean isAmong(Detection shape, List<Detection> others, double overlap) {
    return others.stream().anyMatch(other -> other.box().overlap(shape.box()) > overlap);
  }
}
