package org.openguide.gateway.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;

/** Where the camera has seen floor, and where it should have and did not. */
final class FloorMemory {
  private static final double CELL_METRES = 0.1;
  private static final double CELLS_PER_METRE = 1 / CELL_METRES;
  private static final double KEEP_METRES = 10;
  private static final int SIDE = 256;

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
    boolean unsettled;

    Cell(double x, double y) {
      centre = new Point2(middle(x), middle(y));
    }

    private static double middle(double metres) {
      return (index(metres) + 0.5) * CELL_METRES;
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
      unsettled = false;
    }
  }

  /** The floor round the robot, on a grid that wraps round well beyond what is kept. */
  private final @Nullable Cell[] cells = new Cell[SIDE * SIDE];

  private final List<Cell> inThisFrame = new ArrayList<>();
  private Point2 tidiedAt = new Point2(0, 0);

  void add(double x, double y, Ray ray) {
    int slot = slot(x, y);
    Cell cell = cells[slot];
    if (cell == null || Math.abs(cell.centre.x() - x) + Math.abs(cell.centre.y() - y) > 1) {
      cell = new Cell(x, y);
      cells[slot] = cell;
    }
    if (!cell.unsettled) {
      cell.unsettled = true;
      inThisFrame.add(cell);
    }
    cell.count(ray);
  }

  private static int slot(double x, double y) {
    return (index(y) & (SIDE - 1)) * SIDE + (index(x) & (SIDE - 1));
  }

  private static int index(double metres) {
    return (int) Math.floor(metres * CELLS_PER_METRE);
  }

  /** Judges each cell by the rays of the frame that has just been added. */
  void settle(Point2 robot) {
    inThisFrame.forEach(Cell::settle);
    inThisFrame.clear();
    if (tidiedAt.distanceTo(robot) > 1) {
      tidiedAt = robot;
      for (int slot = 0; slot < cells.length; slot++) {
        Cell cell = cells[slot];
        if (cell != null && cell.centre.distanceTo(robot) > KEEP_METRES) {
          cells[slot] = null;
        }
      }
    }
  }

  /** Returns x and y, in turn, of the cells of one kind near a place. */
  double[] near(Point2 place, double withinMetres, Ray kind) {
    int reach = (int) Math.ceil(withinMetres / CELL_METRES);
    Point2 middle = new Cell(place.x(), place.y()).centre;
    double[] points = new double[2 * (2 * reach + 1) * (2 * reach + 1)];
    int size = 0;
    for (int row = -reach; row <= reach; row++) {
      for (int column = -reach; column <= reach; column++) {
        Cell cell = cells[slot(middle.x() + column * CELL_METRES, middle.y() + row * CELL_METRES)];
        if (cell != null && cell.known == kind && cell.centre.distanceTo(place) < withinMetres) {
          points[size++] = cell.centre.x();
          points[size++] = cell.centre.y();
        }
      }
    }
    return Arrays.copyOf(points, size);
  }
}
