package org.openguide.mapping.objects;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.mapping.objects.Sighting.Side;

/**
 * An instance's size and footing, from the views that showed them.
 *
 * @param lengthMetres NaN if no view showed both its sides
 * @param spanMetres the longer side of all that was seen of it
 * @param heightMetres NaN if no view showed its top and its foot
 * @param topMetres above the floor; NaN if no view showed its top
 * @param flushShare of its views, those in which it lay flat in a wall
 */
record Measure(
    double lengthMetres,
    double spanMetres,
    double heightMetres,
    double topMetres,
    double flushShare,
    Foot foot) {

  /** Where the lower end of a thing is. */
  enum Foot {
    /** Most views showed the floor just under it. */
    ON_FLOOR,
    LOW,
    RAISED,
    UNKNOWN
  }

  /** Sizes are compared as ratios, and below this a depth camera cannot tell them apart. */
  private static final double GRAIN_METRES = 0.025;

  private static final double HEIGHT_GRAIN_METRES = 0.015;

  private static final double USUAL_SHARE = 0.8;
  private static final double LENGTH_DEVIATION = 0.26;
  private static final double HEIGHT_DEVIATION = 0.23;

  /** Most views are across a corner, from where a thing looks longer than it is. */
  private static final double LENGTH_PER_SMALL_WIDTH = 0.8;

  private static final double LENGTH_PER_LARGE_WIDTH = 0.9;

  /** Exponents, fitted to the tuning homes for all kinds alike. */
  private static final double LENGTH_TRUST = 0.9;

  private static final double SPAN_TRUST = 0.55;
  private static final double WALL_TRUST = 1.6;
  private static final double FOOT_TRUST = 0.5;

  /** The width, in the logarithm, of the sizes of things in general. */
  private static final double ANY_SIZE = 3.5;

  /** From this far, one view in which it lay flat in a wall is as likely wrong as right. */
  private static final double UNSURE_FLUSH_METRES = 3.2;

  static Measure of(List<Sighting> sightings) {
    List<Sighting> whole =
        sightings.stream().filter(seen -> seen.shows(Side.LEFT) && seen.shows(Side.RIGHT)).toList();
    double width = quantile(whole, Sighting::lengthMetres, 0.7);
    return new Measure(
        width * (width < 0.8 ? LENGTH_PER_SMALL_WIDTH : LENGTH_PER_LARGE_WIDTH),
        Math.max(
            quantile(sightings, seen -> seen.extent().maxX(), 0.9)
                - quantile(sightings, seen -> seen.extent().minX(), 0.1),
            quantile(sightings, seen -> seen.extent().maxY(), 0.9)
                - quantile(sightings, seen -> seen.extent().minY(), 0.1)),
        heightMetres(sightings),
        quantile(sightings, seen -> seen.shows(Side.TOP) ? seen.highestMetres() : Double.NaN, 0.49),
        flushShare(sightings),
        foot(sightings));
  }

  /** Returns 1 for two kinds of the same usual size, falling towards 0 as they differ. */
  static double likeness(ThingProfile first, ThingProfile second) {
    double length = Math.log(usual(first.length()) / usual(second.length()));
    double height = Math.log(usual(first.height()) / usual(second.height()));
    return Math.exp(-2 * (length * length + height * height));
  }

  private static double usual(Span span) {
    Double usual = span.usual();
    return GRAIN_METRES + (usual != null ? usual : Math.sqrt(span.min() * span.max()));
  }

  /** Leaves out NaN, and returns it if nothing is left. */
  static double quantile(
      List<Sighting> sightings, ToDoubleFunction<Sighting> measure, double share) {
    double[] values = new double[sightings.size()];
    int count = 0;
    for (Sighting seen : sightings) {
      values[count] = measure.applyAsDouble(seen);
      count += Double.isNaN(values[count]) ? 0 : 1;
    }
    Arrays.sort(values, 0, count);
    return count == 0 ? Double.NaN : values[(int) Math.round(share * (count - 1))];
  }

  /**
   * Few rows show the side of a flat thing, so its top against its support is the better measure.
   */
  private static double heightMetres(List<Sighting> sightings) {
    double whole = quantile(sightings, Sighting::wholeHeightMetres, 0.49);
    double thickness = quantile(sightings, Sighting::thicknessMetres, 0.49);
    return Double.isNaN(thickness) || whole > 0.06 ? whole : thickness;
  }

  private static Foot foot(List<Sighting> sightings) {
    if (2 * sightings.stream().filter(seen -> seen.supportMetres() == 0).count()
        > sightings.size()) {
      return Foot.ON_FLOOR;
    }
    double lowest = quantile(sightings, seen -> seen.extent().minZ(), 0.25);
    boolean showsFoot =
        2 * sightings.stream().filter(seen -> seen.shows(Side.BOTTOM)).count() > sightings.size();
    return lowest < 0.12 ? Foot.LOW : lowest > 0.3 && showsFoot ? Foot.RAISED : Foot.UNKNOWN;
  }

  /** From afar, noise makes a chair by a wall as flat as a poster, so near views decide. */
  private static double flushShare(List<Sighting> sightings) {
    double flush = 0;
    double all = Math.pow(UNSURE_FLUSH_METRES, -3);
    for (Sighting seen : sightings) {
      double weight = Math.pow(seen.rangeMetres(), -3);
      flush += seen.isFlush() ? weight : 0;
      all += weight;
    }
    return flush / all;
  }

  /**
   * Tells whether it is where the kind never is: flat in a wall, like a person on a poster, or on
   * the floor, like a cabinet that passes for a TV.
   */
  boolean rulesOut(ThingProfile kind) {
    if (foot == Foot.ON_FLOOR && kind.elevation().min() >= 0.15) {
      return true;
    }
    // Of a chair that backs on to a wall, depth may show only the back.
    if (kind.isCarrier() && foot != Foot.RAISED) {
      return false;
    }
    // Books side by side on a shelf make a wall of their own.
    return flushShare > 0.5
        && kind.carriers().getOrDefault("wall", 0.0) < 0.05
        && kind.carriers().getOrDefault("shelf", 0.0) < 0.15;
  }

  /** Returns how much likelier this measure is for the kind than for things in general. */
  double oddsFor(ThingProfile kind) {
    double onWall = Math.clamp(kind.carriers().getOrDefault("wall", 0.0), 0.03, 0.9);
    double onFloor = kind.carriers().getOrDefault("floor", 0.0);
    double byFoot =
        switch (foot) {
          case ON_FLOOR, LOW -> (0.03 + onFloor) / 0.6;
          case RAISED -> (1.03 - onFloor) / 0.8;
          case UNKNOWN -> 1;
        };
    double byLength =
        Double.isNaN(lengthMetres)
            ? Math.pow(ratio(spanMetres, kind.length(), LENGTH_DEVIATION, GRAIN_METRES), SPAN_TRUST)
            : Math.pow(
                ratio(lengthMetres, kind.length(), LENGTH_DEVIATION, GRAIN_METRES), LENGTH_TRUST);
    // The box holds a thin headboard or backrest, which the measured surface leaves out.
    double height =
        Carriers.isFurniture(kind) && !Double.isNaN(topMetres) ? topMetres : heightMetres;
    return byLength
        * ratio(height, kind.height(), HEIGHT_DEVIATION, HEIGHT_GRAIN_METRES)
        * Math.pow(byFoot, FOOT_TRUST)
        * Math.pow(onWall / 0.1, WALL_TRUST * flushShare)
        * Math.pow((1 - onWall) / 0.9, WALL_TRUST * (1 - flushShare));
  }

  private static double ratio(double metres, Span span, double deviation, double grain) {
    if (Double.isNaN(metres)) {
      return 1;
    }
    double least = span.min() + grain;
    double most = span.max() + grain;
    double outside =
        Math.max(0, Math.max(Math.log((metres + grain) / most), Math.log(least / (metres + grain))))
            / (deviation / 2);
    double even = Math.max(0.02, Math.exp(-outside * outside / 2)) / (0.5 + Math.log(most / least));
    Double usual = span.usual();
    if (usual == null) {
      return ANY_SIZE * even;
    }
    double off = Math.log((metres + grain) / (usual + grain)) / deviation;
    double peaked = Math.exp(-off * off / 2) / (deviation * Math.sqrt(2 * Math.PI));
    return ANY_SIZE * (USUAL_SHARE * peaked + (1 - USUAL_SHARE) * even);
  }
}
