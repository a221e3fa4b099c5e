package org.openguide.planner.belief;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;

class WallLinesTest {
  private static final Grid GRID = new Grid(0.05, -120, -120, 240, 240);
  private static final int WALL =
      FloorPlan.EXPLORED | FloorPlan.OBSTACLE | FloorPlan.OPAQUE | FloorPlan.OVERHEAD;

  private static Point2 turned(double x, double y, double radians) {
    return new Point2(0, 0).moved(radians, x).moved(radians + Math.PI / 2, y);
  }

  /** A room of 6 by 4 m. Of its north wall the middle is unseen, and so is all of its east side. */
  private static FloorPlan partlySeenRoom(double radians) {
    byte[] cells = new byte[GRID.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      Point2 at = turned(GRID.centreX(cell), GRID.centreY(cell), -radians);
      if (Math.abs(at.x()) < 3 && Math.abs(at.y()) < 2 && (at.y() < 1 || Math.abs(at.x()) > 1)) {
        cells[cell] = (byte) (at.x() < -2.9 || Math.abs(at.y()) > 1.9 ? WALL : FloorPlan.EXPLORED);
      }
    }
    return new FloorPlan(GRID, cells);
  }

  @Property(seed = "1", tries = 12)
  void wallsAreExpectedToGoOnAtAnyAngle(@ForAll @DoubleRange(min = -3, max = 3) double radians) {
    WallLines walls = new WallLines(partlySeenRoom(radians));

    double throughTheUnseenMiddle =
        walls.doubtBetween(turned(0, 1.6, radians), turned(0, 2.3, radians));
    double pastItsEnd = walls.doubtBetween(turned(4.5, 1.6, radians), turned(4.5, 2.3, radians));

    assertThat(pastItsEnd).isPositive().isLessThan(throughTheUnseenMiddle);
    assertThat(walls.doubtBetween(turned(2.8, 0, radians), turned(3.5, 0, radians))).isZero();
  }
}
