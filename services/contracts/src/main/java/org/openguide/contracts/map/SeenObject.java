package org.openguide.contracts.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.ThingProfile;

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
  /** The carrier of a thing on a level surface that no detector has named. */
  public static final String UNNAMED_CARRIER = "surface";

  private static final double BELIEVED_FROM = 0.8;
  private static final double LEAST_AGREEMENT = 0.34;

  public Point3 position() {
    return extent.centre();
  }

  /** Returns the likeliest of its labels that a kind answers to: "desk", say, for "table". */
  public String nameFor(ThingProfile kind) {
    String best = kind.name();
    for (String synonym : kind.synonyms()) {
      if (evidenceFor(synonym).probability() > evidenceFor(best).probability()) {
        best = synonym;
      }
    }
    return best;
  }

  public LabelEvidence evidenceFor(String name) {
    return evidence.getOrDefault(name, LabelEvidence.NONE);
  }

  /** Tells whether its size and height fit its label, and at least two views agree on it. */
  public boolean isBelieved() {
    return isBelievedToBe(label);
  }

  public boolean isBelievedToBe(String name) {
    return evidenceFor(name).scores().size() >= 2 && confidence(name) >= BELIEVED_FROM;
  }

  /**
   * Returns how safely it can be offered as a thing of this name. That is the label's probability,
   * with its twin's if it has one, or zero if the size is wrong or the views contradict each other.
   */
  public double confidence(String name) {
    LabelEvidence own = evidenceFor(name);
    if (!own.fits() || own.scores().isEmpty() || agreement(name) < LEAST_AGREEMENT) {
      return 0;
    }
    return own.probability()
        + twinOf(name).map(twin -> evidenceFor(twin).probability()).orElse(0.0);
  }

  /**
   * Returns another fitting label that the detector gives just as readily from the same directions,
   * all round the thing, as it does with backpack and handbag. No further view can tell those
   * apart.
   */
  public Optional<String> twinOf(String name) {
    LabelEvidence own = evidenceFor(name);
    return rivals(name)
        .filter(
            other ->
                evidenceFor(other).fits()
                    && 2 * evidenceFor(other).scores().size() >= own.scores().size())
        .findFirst();
  }

  /** Returns a label's share of the views that gave it or one of its rivals. */
  private double agreement(String name) {
    double own = evidenceFor(name).scores().size();
    return own / (own + rivals(name).mapToInt(other -> evidenceFor(other).scores().size()).sum());
  }

  /** Returns the labels that came from the same wide range of directions as this one. */
  private Stream<String> rivals(String name) {
    return evidence.keySet().stream()
        .filter(
            other -> !other.equals(name) && evidenceFor(other).isMingledWith(evidenceFor(name)));
  }

  /** Tells whether any view of it came from within so much of a bearing from it. */
  public boolean wasSeenFrom(double bearingRadians, double withinRadians) {
    return evidence.values().stream()
        .flatMap(label -> label.bearingsRadians().stream())
        .anyMatch(seen -> Angles.between(seen, bearingRadians) < withinRadians);
  }

  public Point2 nearestPointTo(Point2 point) {
    return Collections.min(outline, Comparator.comparingDouble(point::distanceTo));
  }

  public SeenObject on(@Nullable String support) {
    return new SeenObject(id, label, extent, outline, sightings, colour, support, evidence);
  }
}
