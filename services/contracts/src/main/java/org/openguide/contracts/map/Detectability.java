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
    // The near edge of a support above the camera hides the foot of what stands on it.
    double shown = Math.max(0, heightMetres + Math.min(0, dropMetres) * 0.14 / rangeMetres);
    double face = shown * (lengthMetres + width) / 2;
    double top = lengthMetres * width * Math.max(0, dropMetres - heightMetres) / rangeMetres;
    double ratio = (face + top) * square(FOCAL_PIXELS / HALF_RECALL_PIXELS / rangeMetres);
    double inView = Math.min(1, VIEW_HEIGHT_PER_METRE * rangeMetres / heightMetres);
    return BEST_RECALL
        * square(ratio)
        / (1 + square(ratio))
        * Math.min(1, inView / AMPLE_SHARE_IN_VIEW);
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
