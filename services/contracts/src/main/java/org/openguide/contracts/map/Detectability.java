package org.openguide.contracts.map;

import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;

/**
 * How likely one view is to reveal a thing of a given size. The curve follows DETR's recall against
 * apparent size at 640×480 and 79°.
 */
public record Detectability(double lengthMetres, double heightMetres) {
  public static final double MIN_RANGE_METRES = 0.35;
  public static final double MAX_RANGE_METRES = 4.8;

  private static final double FOCAL_PIXELS = 388;
  private static final double HALF_RECALL_PIXELS = 27;
  private static final double BEST_RECALL = 0.85;

  private static final double WIDTH_TO_LENGTH = 0.55;
  private static final double VIEW_HEIGHT_PER_METRE = 1;
  private static final double AMPLE_SHARE_IN_VIEW = 0.7;

  /** Shapes are sought in depth at 320×240. The recalls were measured in the simulator. */
  private static final double DEPTH_FOCAL_PIXELS = 194;

  private static final double RELIEF_RECALL = 0.8;
  private static final double OUTLINE_RECALL = 0.58;
  private static final double SHAPE_RANGE_METRES = 4.2;

  /** A phone shows half as often from this far, and a larger flat thing from a little farther. */
  private static final double PHONE_RANGE_METRES = 3.5;

  private static final double PHONE_FACE_SQUARE_METRES = 0.0014;
  private static final double LARGEST_SHAPE_METRES = 0.4;
  private static final double FLAT_METRES = 0.06;

  /** Where the usual size is unknown it assumes a smallish one, since those get missed. */
  public static Detectability of(ThingProfile kind) {
    return new Detectability(smallish(kind.length()), smallish(kind.height()));
  }

  /**
   * Returns P(detect) for an unhidden thing.
   *
   * @param dropMetres how far its support lies below the camera
   */
  public double chance(double rangeMetres, double dropMetres) {

    if (rangeMetres < MIN_RANGE_METRES || rangeMetres > MAX_RANGE_METRES) {
      return 0;
    }
    double width = WIDTH_TO_LENGTH * lengthMetres;
    double face = shownMetres(rangeMetres, dropMetres) * (lengthMetres + width) / 2;
    double top = lengthMetres * width * Math.max(0, dropMetres - heightMetres) / rangeMetres;
    double ratio = (face + top) * square(FOCAL_PIXELS / HALF_RECALL_PIXELS / rangeMetres);
    double inView = Math.min(1, VIEW_HEIGHT_PER_METRE * rangeMetres / heightMetres);
    return BEST_RECALL
        * square(ratio)
        / (1 + square(ratio))
        * Math.min(1, inView / AMPLE_SHARE_IN_VIEW);
  }

  /**
   * Returns the chance that depth alone shows an unhidden thing as a small shape, by its outline or
   * by how it rises from its support.
   */
  public double chanceInDepth(double rangeMetres, double dropMetres) {
    if (rangeMetres < MIN_RANGE_METRES
        || rangeMetres > SHAPE_RANGE_METRES
        || lengthMetres > LARGEST_SHAPE_METRES) {
      return 0;
    }
    if (isFlat()) {
      double face = lengthMetres * heightMetres / PHONE_FACE_SQUARE_METRES;
      // The face's fifth root scales the range, and recall falls with about its seventh power.
      double far = rangeMetres / PHONE_RANGE_METRES;
      double fading = square(square(far)) * square(far) * far / (face * Math.sqrt(face));
      return RELIEF_RECALL / (1 + fading) * Math.clamp(dropMetres / 0.08, 0, 1);
    }
    double rows = shownMetres(rangeMetres, dropMetres) * DEPTH_FOCAL_PIXELS / rangeMetres;
    return OUTLINE_RECALL * Math.clamp(rows / 2 - 1, 0, 1);
  }

  /** Tells whether it is too low to have an outline against the room. */
  public boolean isFlat() {
    return heightMetres < FLAT_METRES;
  }

  /** The near edge of a support above the camera hides the foot of what stands on it. */
  private double shownMetres(double rangeMetres, double dropMetres) {
    return Math.max(0, heightMetres + Math.min(0, dropMetres) * 0.14 / rangeMetres);
  }

  private static double smallish(Span span) {
    Double usual = span.usual();
    return usual != null
        ? usual
        : Math.pow(Math.max(span.min(), 0.005), 0.65) * Math.pow(span.max(), 0.35);
  }

  private static double square(double value) {
    return value * value;
  }
}
