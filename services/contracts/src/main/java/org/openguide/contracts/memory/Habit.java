package org.openguide.contracts.memory;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;

/**
 * Where this household has left one thing, which is known by its label and colour.
 *
 * @param haunts the places from which it has since gone, the heaviest first
 * @param kept how often it was still in its place after hours unwatched, older times counting less
 * @param left how often it was not
 */
public record Habit(
    String label,
    @Nullable String colour,
    List<Haunt> haunts,
    double kept,
    double left,
    Instant updated) {

  /**
   * A place where it was left.
   *
   * @param weight how many times, older ones counting less
   */
  public record Haunt(Point3 position, double weight) {}

  public Habit {
    haunts = List.copyOf(haunts);
  }
}
