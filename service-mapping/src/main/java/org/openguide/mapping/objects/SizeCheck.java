package org.openguide.mapping.objects;

import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.mapping.objects.Sighting.Side;

/** Compares a sighting's measured size and height with what its supposed kind allows. */
final class SizeCheck {
  /** The error of a measured length, as a share of it. */
  private static final double TOLERANCE = 0.14;

  /** A detector does not know a thing by less than this share of it. */
  private static final double LEAST_SHOWN = 0.45;

  private SizeCheck() {}

  /** Returns 1 if all the sightings suit the kind, and near 0 if most do not. */
  static double fit(List<Sighting> sightings, ThingProfile kind) {
    double sum = 0;
    double weights = 0;
    for (Sighting sighting : sightings) {
      // A view of the whole thing says more about its size than a glimpse.
      double weight = 1.0 / (1 + 2 * (sighting.cut().size() + sighting.hidden().size()));
      sum += weight * fit(sighting, kind);
      weights += weight;
    }
    return Math.pow(sum / weights, 2);
  }

  /** Returns 1 for a sighting within the kind's spans, falling towards 0 outside them. */
  static double fit(Sighting seen, ThingProfile kind) {
    double slack = 0.005 + 0.007 * seen.rangeMetres();
    double misfit =
        excess(seen.widthMetres(), 1.3 * kind.length().max() + slack)
            + excess(
                0.5 * kind.length().min() * shownShare(seen, Side.LEFT, Side.RIGHT),
                seen.widthMetres() + slack)
            + excess(seen.extent().height(), kind.height().max() + slack)
            + excess(
                kind.height().min() * shownShare(seen, Side.TOP, Side.BOTTOM),
                tallestMetres(seen) + slack)
            + above(seen.extent().maxZ(), kind.elevation().max() + kind.height().max())
            + above(kind.elevation().min(), seen.extent().minZ());
    if (seen.shows(Side.TOP)) {
      misfit += excess(kind.elevation().min() + kind.height().min(), seen.highestMetres() + slack);
    }
    if (seen.shows(Side.BOTTOM)) {
      misfit += above(seen.lowestMetres(), kind.elevation().max());
    }
    if (Stream.of(Side.values()).allMatch(seen::shows)) {
      // Seen end on, a thing may be narrow, but not small in every direction.
      double largest = Math.max(seen.sizeMetres(), seen.extent().breadth());
      misfit += excess(0.6 * kind.length().min(), largest + slack);
    }
    return Math.exp(-misfit / 2);
  }

  /**
   * A box round a small flat thing is tall with its depth, so there the measured surface decides.
   */
  private static double tallestMetres(Sighting seen) {
    double boxMetres = seen.highestMetres() - seen.lowestMetres();
    return seen.widthMetres() < 0.5 ? Math.min(boxMetres, 1.4 * seen.extent().height()) : boxMetres;
  }

  private static double shownShare(Sighting seen, Side first, Side second) {
    if (seen.cut().contains(first) || seen.cut().contains(second)) {
      return LEAST_SHOWN / 2;
    }
    return seen.shows(first) && seen.shows(second) ? 1 : LEAST_SHOWN;
  }

  private static double excess(double metres, double limitMetres) {
    return metres <= limitMetres
        ? 0
        : Math.pow(Math.log(metres / Math.max(limitMetres, 1e-3)) / TOLERANCE, 2);
  }

  private static double above(double metres, double limitMetres) {
    double beyond = Math.max(0, metres - limitMetres - 0.1) / 0.1;
    return beyond * beyond;
  }
}
