package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.KeepOutZone;

/** What keep-out zones mean for a walk. */
public final class KeepOuts {
  private static final double OUTLINE_STEP_METRES = 0.025;

  private KeepOuts() {}

  /** Returns points along the zones' edges, as far as those lie on a grid. */
  static List<Point2> outlines(List<KeepOutZone> zones, Grid grid) {
    List<Point2> points = new ArrayList<>();
    for (KeepOutZone zone : zones) {
      Point2 from = zone.corners().getLast();
      for (Point2 to : zone.corners()) {
        int steps = (int) Math.ceil(from.distanceTo(to) / OUTLINE_STEP_METRES) + 1;
        for (int step = 0; step < steps; step++) {
          double x = from.x() + (to.x() - from.x()) * step / steps;
          double y = from.y() + (to.y() - from.y()) * step / steps;
          if (grid.cellAt(x, y) >= 0) {
            points.add(new Point2(x, y));
          }
        }
        from = to;
      }
    }
    return points;
  }

  /** Returns a zone without which a person could get from here to there, and with which not. */
  public static Optional<KeepOutZone> barring(Sight sight, Point2 from, Destination destination) {
    if (sight.zones().isEmpty() || isOpen(sight, from, destination)) {
      return Optional.empty();
    }
    Sight fewer = sight;
    for (KeepOutZone zone : sight.zones()) {
      fewer = without(zone, fewer);
      if (isOpen(fewer, from, destination)) {
        return Optional.of(zone);
      }
    }
    return Optional.empty();
  }

  private static boolean isOpen(Sight sight, Point2 from, Destination destination) {
    var room = new Elbowroom(sight, Set.of(), from, null);
    var toGo = new CostToGo(room, destination, Margins.hopeful(List.of(), List.of()));
    return Double.isFinite(toGo.from(from.x(), from.y()));
  }

  /** The map shows a zone's cells as obstacles, but with nothing solid above them. */
  private static Sight without(KeepOutZone zone, Sight sight) {
    Grid grid = sight.floor().grid();
    byte[] cells = sight.floor().cells().clone();
    for (int cell = 0; cell < cells.length; cell++) {
      if (sight.floor().has(cell, FloorPlan.OBSTACLE)
          && sight.solids().columns()[cell] == 0
          && zone.touches(grid, cell)) {
        cells[cell] &= ~FloorPlan.OBSTACLE;
      }
    }
    return new Sight(
        new FloorPlan(grid, cells),
        sight.solids(),
        sight.from(),
        sight.camera(),
        sight.surfaces(),
        sight.zones().stream().filter(other -> !other.equals(zone)).toList());
  }
}
