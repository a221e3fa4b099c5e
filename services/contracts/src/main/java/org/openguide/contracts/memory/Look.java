package org.openguide.contracts.memory;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a thing looks.
 *
 * @param colours the detector's name for its colour from each direction that gave one
 * @param histogram of red, green and blue in the nearest picture of it; empty if there was none
 * @param rangeMetres of the nearest view
 */
public record Look(List<ColourView> colours, List<Double> histogram, double rangeMetres) {

  /**
   * One name for the colour.
   *
   * @param bearingRadians from the thing to the camera
   */
  public record ColourView(String colour, double bearingRadians) {}

  /** Light and gloss change a colour's name from some directions, for as long as one looks. */
  private static final double MISTAKEN = 0.15;

  private static final double SIDE_RADIANS = Math.toRadians(60);

  public Look {
    colours = List.copyOf(colours);
    histogram = List.copyOf(histogram);
  }

  /** Returns the likeliest colour, or null if no view gave one. */
  public @Nullable String colour() {
    Map<String, Double> sides = sidesByName();
    return sides.keySet().stream()
        .max(Comparator.comparingDouble(name -> likelihood(name, sides)))
        .orElse(null);
  }

  /** Returns the chance that it has a colour, which is one in eleven if no view gave any. */
  public double chanceOf(String colour) {
    Map<String, Double> sides = sidesByName();
    return likelihood(colour, sides)
        / ColourNames.ALL.stream().mapToDouble(name -> likelihood(name, sides)).sum();
  }

  private Map<String, Double> sidesByName() {
    Map<String, Double> sides = new LinkedHashMap<>();
    colours.forEach(view -> sides.computeIfAbsent(view.colour(), this::sides));
    return sides;
  }

  private static double likelihood(String truth, Map<String, Double> sides) {
    double product = 1;
    for (Map.Entry<String, Double> named : sides.entrySet()) {
      String given = named.getKey();
      double chance =
          given.equals(truth)
              ? 1 - MISTAKEN
              : MISTAKEN * (ColourNames.areNeighbours(given, truth) ? 0.28 : 0.005);
      // A part of a side is the chance that the views span one more, and no weaker witness.
      double whole = Math.floor(named.getValue());
      double part = named.getValue() - whole;
      product *= Math.pow(chance, whole) * (1 - part + part * chance);
    }
    return product;
  }

  /** Returns from how many independent sides a name came. */
  private double sides(String colour) {
    double[] bearings =
        colours.stream()
            .filter(view -> view.colour().equals(colour))
            .mapToDouble(ColourView::bearingRadians)
            .sorted()
            .toArray();
    double sides =
        Math.min(1, (bearings[0] + 2 * Math.PI - bearings[bearings.length - 1]) / SIDE_RADIANS);
    for (int i = 1; i < bearings.length; i++) {
      sides += Math.min(1, (bearings[i] - bearings[i - 1]) / SIDE_RADIANS);
    }
    return sides;
  }
}
