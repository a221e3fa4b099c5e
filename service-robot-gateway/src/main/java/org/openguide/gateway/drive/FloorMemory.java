package org.openguide.gateway.drive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.openguide.contracts.geometry.Point2;

/** Where the camera has seen floor, and where it should have and did not. */
final class FloorMemory {
  private static final double CELL_METRES = 0.1;
  private static final double KEEP_METRES = 10;

  /** What became of a ray that was aimed at the floor. */
  enum Ray {
    LANDED,
    /** It went on below the floor. */
    FELL,
    /** It gave no depth, as over a dark stairwell. */
    LOST,
    INTERRUPTED
  }

  private static final class Cell {
    final Point2 centre;
    final int[] rays = new int[4];
    Ray known = Ray.INTERRUPTED;

    Cell(double x, double y) {
      centre = new Point2(middle(x), middle(y));
    }

    private static double middle(double metres) {
      return (Math.floor(metres / CELL_METRES) + 0.5) * CELL_METRES;
    }

    @SuppressWarnings("EnumOrdinal") // The counts never leave this class.
    void count(Ray ray) {
      rays[ray.ordinal()]++;
    }

    void settle() {
      int landed = rays[0];
      int fell = rays[1];
      int lost = rays[2];
      int all = landed + fell + lost + rays[3];
      if (fell >= 3 && fell * 4 >= all) {
        known = Ray.FELL;
      } else if (landed > 0 && fell == 0 && (known != Ray.FELL || landed >= 3)) {
        known = Ray.LANDED;
      } else if (lost >= 4 && lost == all && known == Ray.INTERRUPTED) {
        known = Ray.LOST;
      }
      Arrays.fill(rays, 0);
    }
  }

  private final Map<Long, Cell> cells = new HashMap<>();

  void add(double x, double y, Ray ray) {
    cells.computeIfAbsent(ObstacleMemory.key(x, y, CELL_METRES), _ -> new Cell(x, y)).count(ray);
  }

  /** Judges each cell by the rays of the frame that has just been added. */
  void settle(Point2 robot) {
    cells.values().removeIf(cell -> cell.centre.distanceTo(robot) > KEEP_METRES);
    cells.values().forEach(Cell::settle);
  }

  /** Returns x and y, in turn, of the cells of one kind near a place. */
  double[] near(Point2 place, double withinMetres, Ray kind) {
    double[] points = new double[2 * cells.size()];
    int size = 0;
    for (Cell cell : cells.values()) {
      if (cell.known == kind && cell.centre.distanceTo(place) < withinMetres) {
        points[size++] = cell.centre.x();
        points[size++] = cell.centre.y();
      }
    }
    return Arrays.copyOf(points, size);
  }
}
