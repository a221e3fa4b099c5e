package org.openguide.contracts.search;

import java.util.List;
import org.openguide.contracts.geometry.Point2;

/**
 * Where a search believes one of its targets to be.
 *
 * @param spots the likeliest first
 */
public record Whereabouts(String label, List<Spot> spots) {
  /** The middle of a square of floor, and the chance that the target is over it. */
  public record Spot(Point2 position, double chance) {}

  public Whereabouts {
    spots = List.copyOf(spots);
  }
}
