package org.openguide.contracts.memory;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.language.Target;

/** The eleven basic colour names. */
public final class ColourNames {
  public static final List<String> ALL =
      List.of(
          "black", "white", "grey", "red", "orange", "yellow", "green", "blue", "purple", "pink",
          "brown");

  /**
   * Each name shades into the next: round the hues, and through their dark, dull and pale forms.
   */
  private static final List<List<String>> RAMPS =
      List.of(
          List.of("red", "orange", "yellow", "green", "blue", "purple", "pink", "red"),
          List.of("blue", "black", "grey", "white", "pink"),
          List.of("red", "brown", "black"),
          List.of("orange", "brown"),
          List.of("green", "grey", "blue"),
          List.of("yellow", "white"));

  private static final Set<List<String>> NEIGHBOURS =
      RAMPS.stream()
          .flatMap(
              ramp -> IntStream.range(1, ramp.size()).mapToObj(i -> ramp.subList(i - 1, i + 1)))
          .flatMap(pair -> Stream.of(pair, pair.reversed()))
          .collect(Collectors.toUnmodifiableSet());

  private ColourNames() {}

  /** Returns the colour that a person asked for. */
  public static Optional<String> of(Target target) {
    return target.attributes().stream()
        .map(word -> word.replace("gray", "grey"))
        .filter(ALL::contains)
        .findFirst();
  }

  /** Tells whether one colour may pass for the other in some light. */
  public static boolean areNeighbours(String first, String second) {
    return NEIGHBOURS.contains(List.of(first, second));
  }
}
