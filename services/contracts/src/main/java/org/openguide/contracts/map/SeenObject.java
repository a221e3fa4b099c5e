package org.openguide.contracts.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

/**
 * One thing in the home, merged from its sightings.
 *
 * @param label the most probable of the labels that it was given
 * @param outline points on the floor that lie under its seen surface
 * @param carrier what it rests on, such as "couch" or "floor", where that is known
 * @param evidence for each label that it was given or could be mistaken for
 */
public record SeenObject(
    int id,
    String label,
    Extent extent,
    List<Point2> outline,
    int sightings,
    @Nullable String colour,
    @Nullable String carrier,
    Map<String, LabelEvidence> evidence) {
  private static final double BELIEVED_FROM = 0.8;

  public Point3 position() {
    return extent.centre();
  }

  public LabelEvidence evidenceFor(String name) {
    return evidence.getOrDefault(name, LabelEvidence.NONE);
  }

  /** Tells whether its size and height fit its label, and at least two views agree on it. */
  public boolean isBelieved() {
    LabelEvidence best = evidenceFor(label);
    return best.fits() && best.scores().size() >= 2 && best.probability() >= BELIEVED_FROM;
  }

  public Point2 nearestPointTo(Point2 point) {
    return Collections.min(outline, Comparator.comparingDouble(point::distanceTo));
  }

  public SeenObject on(@Nullable String support) {
    return new SeenObject(id, label, extent, outline, sightings, colour, support, evidence);
  }
}
