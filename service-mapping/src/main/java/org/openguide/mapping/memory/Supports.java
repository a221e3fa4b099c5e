package org.openguide.mapping.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.robot.Body;

/** OpenIN's carried-by relation, made gradual, since a carrier is often seen only in part. */
final class Supports {
  private static final double LIKELY = 0.15;
  private static final double LEVEL_METRES = 0.12;

  /** The camera sees only the front edge of a top that is as high as itself. */
  private static final double UNSEEN_DEPTH_METRES = 0.45;

  private Supports() {}

  /** Returns the id of the carrier that a thing most likely rests on. */
  static @Nullable Integer carrierOf(KnownThing thing, List<KnownThing> carriers) {
    Integer best = null;
    double most = LIKELY;
    for (KnownThing carrier : carriers) {
      double fit = fit(thing, carrier);
      if (fit > most) {
        // A chair that is pushed in reaches as far as the things on the table.
        fit *=
            carrier.kinds().getOrDefault(carrier.label(), 0.0)
                * Math.min(1, 0.5 + carrier.extent().breadth() / 3);
        if (fit > most) {
          most = fit;
          best = carrier.id();
        }
      }
    }
    return best;
  }

  /** Returns from 0 to 1 how well their places agree with one resting on the other. */
  static double fit(KnownThing thing, KnownThing carrier) {
    Extent top = thing.extent();
    Extent base = carrier.extent();
    if (top.minZ() < base.minZ() + 0.03
        || top.minZ() < LEVEL_METRES
        || top.minZ() > base.maxZ() + 2 * LEVEL_METRES) {
      return 0;
    }
    double x = (top.minX() + top.maxX()) / 2;
    double y = (top.minY() + top.maxY()) / 2;
    double reach = top.minZ() > Body.CAMERA_HEIGHT_METRES - 0.08 ? UNSEEN_DEPTH_METRES : 0.15;
    if (!base.covers(x, y, 2 * reach)
        || thing.id() == carrier.id()
        || base.breadth() < 0.8 * top.breadth()) {
      return 0;
    }
    double outside = gapMetres(base, new Point2(x, y)) / reach;
    return Math.exp(-outside * outside)
        * (Math.abs(top.minZ() - base.maxZ()) < LEVEL_METRES ? 1 : 0.7);
  }

  static double gapMetres(Extent box, Point2 point) {
    return point.distanceTo(
        new Point2(
            Math.clamp(point.x(), box.minX(), box.maxX()),
            Math.clamp(point.y(), box.minY(), box.maxY())));
  }
}
