package org.openguide.mapping.objects;

import java.util.List;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.mapping.objects.Sighting.Side;

/**
 * An instance's size from the views that showed the whole of it.
 *
 * @param lengthMetres NaN if no view showed both its sides
 * @param heightMetres NaN if no view showed its top and its foot
 * @param flushShare of its views, those in which it lay flat in a wall
 * @param standsOnFloor whether most of its views showed the floor at its foot
 */
record Measure(double lengthMetres, double heightMetres, double flushShare, boolean standsOnFloor) {
  /** Sizes are compared as ratios, and below this a depth camera cannot tell them apart. */
  private static final double GRAIN_METRES = 0.025;

  private static final double USUAL_SHARE = 0.8;
  private static final double LENGTH_DEVIATION = 0.3;
  private static final double HEIGHT_DEVIATION = 0.27;

  /** The width, in the logarithm, of the sizes of things in general. */
  private static final double ANY_SIZE = 3.5;

  static Measure of(List<Sighting> sightings) {
    double[] lengths =
        sightings.stream()
            .filter(seen -> seen.shows(Side.LEFT) && seen.shows(Side.RIGHT))
            .mapToDouble(Sighting::lengthMetres)
            .sorted()
            .toArray();
    double[] heights =
        sightings.stream()
            .filter(seen -> !Double.isNaN(seen.wholeHeightMetres()))
            .mapToDouble(Sighting::wholeHeightMetres)
            .sorted()
            .toArray();
    return new Measure(
        lengths.length == 0 ? Double.NaN : lengths[lengths.length * 2 / 3],
        heights.length == 0 ? Double.NaN : heights[(heights.length - 1) / 2],
        sightings.stream().filter(Sighting::isFlush).count() / (double) sightings.size(),
        2 * sightings.stream().filter(seen -> seen.supportMetres() == 0).count()
            > sightings.size());
  }

  /**
   * Tells whether it is where the kind never is: flat in a wall, like a person on a poster, or on
   * the floor, like a cabinet that passes for a TV.
   */
  boolean rulesOut(ThingProfile kind) {
    if (standsOnFloor && kind.elevation().min() >= 0.15) {
      return true;
    }
    // Books side by side on a shelf make a wall of their own.
    return flushShare > 0.5
        && kind.carriers().getOrDefault("wall", 0.0) < 0.05
        && kind.carriers().getOrDefault("shelf", 0.0) < 0.15;
  }

  /** Returns how much likelier this measure is for the kind than for things in general. */
  double oddsFor(ThingProfile kind) {
    double onWall = Math.clamp(kind.carriers().getOrDefault("wall", 0.0), 0.03, 0.9);
    return ratio(lengthMetres, kind.length(), LENGTH_DEVIATION)
        * ratio(heightMetres, kind.height(), HEIGHT_DEVIATION)
        * Math.pow(onWall / 0.1, flushShare)
        * Math.pow((1 - onWall) / 0.9, 1 - flushShare);
  }

  private static double ratio(double metres, Span span, double deviation) {
    if (Double.isNaN(metres)) {
      return 1;
    }
    double least = span.min() + GRAIN_METRES;
    double most = span.max() + GRAIN_METRES;
    double outside =
        Math.max(
                0,
                Math.max(
                    Math.log((metres + GRAIN_METRES) / most),
                    Math.log(least / (metres + GRAIN_METRES))))
            / (deviation / 2);
    double even = Math.max(0.02, Math.exp(-outside * outside / 2)) / (0.5 + Math.log(most / least));
    Double usual = span.usual();
    if (usual == null) {
      return ANY_SIZE * even;
    }
    double off = Math.log((metres + GRAIN_METRES) / (usual + GRAIN_METRES)) / deviation;
    double peaked = Math.exp(-off * off / 2) / (deviation * Math.sqrt(2 * Math.PI));
    return ANY_SIZE * (USUAL_SHARE * peaked + (1 - USUAL_SHARE) * even);
  }
}
