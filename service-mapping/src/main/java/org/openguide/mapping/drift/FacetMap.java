package org.openguide.mapping.drift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;

/**
 * The surfaces seen so far. They stay where they were put, or the map would drift with the robot.
 */
final class FacetMap {
  static final double REACH_METRES = 0.3;

  private static final double SPACING_METRES = 0.1;
  private static final double SAME_FACING_RADIANS = 0.6;
  private static final int MOST_IN_A_CELL = 24;

  /** Whole numbers, since as doubles they would nearly all share a few hash buckets. */
  private record Cell(int column, int row) {}

  private final Map<Cell, List<Facet>> cells = new HashMap<>();

  /** Returns the nearest facet that faces the same way, so never the other side of a thin wall. */
  @Nullable Facet match(Facet facet) {
    Facet best = null;
    double least = REACH_METRES;
    for (int i = 0; i < 9; i++) {
      for (Facet other : cells.getOrDefault(cell(facet.at(), i % 3 - 1, i / 3 - 1), List.of())) {
        double metres = other.at().distanceTo(facet.at());
        if (metres < least
            && Angles.between(other.facingRadians(), facet.facingRadians()) < SAME_FACING_RADIANS) {
          least = metres;
          best = other;
        }
      }
    }
    return best;
  }

  /** Tells whether a facet lies on a known surface. */
  boolean bearsOut(Facet seen) {
    Facet known = match(seen);
    return known != null && seen.liesOn(known);
  }

  Stream<Facet> all() {
    return cells.values().stream().flatMap(List::stream);
  }

  /**
   * Adds a facet where there is none, or in place of one seen far less sharply, and tells if so.
   */
  boolean add(Facet facet) {
    Facet known = match(facet);
    if (known != null && known.at().distanceTo(facet.at()) < SPACING_METRES) {
      if (known.noiseMetres() < 2 * facet.noiseMetres()) {
        return false;
      }
      cells.getOrDefault(cell(known.at(), 0, 0), new ArrayList<>()).remove(known);
    }
    List<Facet> cell = cells.computeIfAbsent(cell(facet.at(), 0, 0), _ -> new ArrayList<>());
    return cell.size() < MOST_IN_A_CELL && cell.add(facet);
  }

  private static Cell cell(Point2 point, int right, int up) {
    return new Cell(
        (int) Math.floor(point.x() / REACH_METRES) + right,
        (int) Math.floor(point.y() / REACH_METRES) + up);
  }
}
