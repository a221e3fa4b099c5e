package org.openguide.mapping.grid;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Step;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.depth.ViewCone;

/**
 * Columns of occupied slices over a floor grid that grows with the home. A slice is emptied once
 * the camera sees through it, so what has moved disappears and what is merely out of view stays.
 */
public final class ObstacleMap {
  public static final double CELL_METRES = 0.05;

  private static final double GROWTH_METRES = 4;
  private static final int ROBOT_SLICES =
      (1 << (int) Math.ceil(Body.ROBOT_HEIGHT_METRES / Solids.SLICE_METRES)) - 1;
  private static final int CAMERA_SLICE =
      1 << (int) (Body.CAMERA_HEIGHT_METRES / Solids.SLICE_METRES);
  private static final int SOLID_BITS = FloorPlan.OBSTACLE | FloorPlan.OVERHEAD | FloorPlan.OPAQUE;

  /** Felt by the bumper. Depth cannot clear it, because depth did not see it. */
  private static final int BUMPED = 128;

  /** A stride that passes a known obstacle's cell this near may have touched that obstacle. */
  private static final double GRAZING_METRES = Body.ROBOT_RADIUS_METRES + 0.005;

  private static final float KNEE_METRES = 0.3f;

  private Grid grid = new Grid(CELL_METRES, 0, 0, 0, 0);
  private byte[] cells = new byte[0];
  private int[] columns = new int[0];
  private int[] hits = new int[0];
  private final Set<Point2> hindrances = new HashSet<>();
  private @Nullable Extent seen;
  private @Nullable Point2 lastPosition;

  /** Returns the live layer, which the next update changes. */
  public FloorPlan floor() {
    return new FloorPlan(grid, cells);
  }

  /** Returns a box round everything seen so far, with a rim of unexplored cells. */
  public Extent bounds() {
    return Objects.requireNonNull(seen).padded(4 * CELL_METRES);
  }

  /** Returns a map that starts as this one is, and changes on its own. */
  public ObstacleMap copy() {
    ObstacleMap copy = new ObstacleMap();
    copy.grid = grid;
    copy.cells = cells.clone();
    copy.columns = columns.clone();
    copy.hits = new int[hits.length];
    copy.hindrances.addAll(hindrances);
    copy.seen = seen;
    return copy;
  }

  /** Returns the cells that frames have touched, if any have. */
  public Optional<Grid> seenPart() {
    return Optional.ofNullable(seen).map(box -> Grids.covering(box, CELL_METRES));
  }

  /** Fills a map that is still empty. Bumps are left out, or they would close a door for good. */
  public void restore(FloorPlan floor, Solids solids) {
    Grid part = floor.grid();
    int last = part.size() - 1;
    growTo(
        new Extent(part.centreX(0), part.centreY(0), 0, part.centreX(last), part.centreY(last), 0));
    Grids.copy(floor.cells(), part, cells, grid);
    Grids.copy(solids.columns(), part, columns, grid);
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] &= (byte) ~BUMPED;
      setColumn(cell, columns[cell]);
    }
  }

  public FloorPlan copyFloor(Grid part) {
    return new FloorPlan(part, Grids.copy(cells, grid, new byte[part.size()], part));
  }

  public Solids copySolids(Grid part) {
    return new Solids(part, Grids.copy(columns, grid, new int[part.size()], part));
  }

  /** Adds a frame, and returns a box round the cells that may have changed. */
  public Extent add(DepthCloud cloud, ViewCone cone) {
    Point2 robot = cloud.frame().robot().position();
    Extent changed =
        cone.bounds()
            .union(new Extent(robot.x(), robot.y(), 0, robot.x(), robot.y(), 0).padded(0.6));
    growTo(changed);
    cone.forEachCell(grid, (cell, lowestMetres, _) -> mark(cell, opennessAt(lowestMetres)));
    collectHits(cloud);
    for (int row = grid.row(changed.minY()); row <= grid.row(changed.maxY()); row++) {
      int last = row * grid.width() + grid.column(changed.maxX());
      for (int cell = row * grid.width() + grid.column(changed.minX()); cell <= last; cell++) {
        if ((columns[cell] | hits[cell]) != 0) {
          setColumn(cell, hits[cell] | notSeenThrough(cloud, cell, columns[cell] & ~hits[cell]));
          hits[cell] = 0;
        }
      }
    }
    markDriven(robot);
    return changed;
  }

  /**
   * Marks an obstacle just ahead, by choice where the floor was never seen. In a tight gap it
   * thickens the nearer side instead, or the robot would shut itself in.
   */
  public void bumped(Pose2 pose) {
    if (!thickenGrazed(pose)) {
      markAhead(pose, false);
    }
  }

  private boolean thickenGrazed(Pose2 pose) {
    for (double out = CELL_METRES; out < GRAZING_METRES; out += CELL_METRES / 5) {
      for (double ahead = Step.FORWARD_METRES; ahead > CELL_METRES; ahead -= CELL_METRES) {
        Point2 centre = pose.advanced(ahead).position();
        for (int twelfth = -3; twelfth <= 3; twelfth++) {
          double bearing = pose.yawRadians() + twelfth * Math.PI / 6;
          int cell = grid.cellAt(centre.moved(bearing, out));
          int nearer = grid.cellAt(centre.moved(bearing, out - CELL_METRES * 0.7));
          if (floor().has(cell, FloorPlan.OBSTACLE) && nearer >= 0) {
            boolean isNew = !floor().has(nearer, FloorPlan.OBSTACLE);
            mark(nearer, BUMPED | FloorPlan.OBSTACLE | FloorPlan.EXPLORED);
            return isNew;
          }
        }
      }
    }
    return false;
  }

  /** Does the same until {@link #forgetHindrances}. */
  public void hindered(Pose2 pose) {
    markAhead(pose, true);
  }

  public void forgetHindrances() {
    for (Point2 place : hindrances) {
      int cell = grid.cellAt(place);
      cells[cell] &= (byte) ~BUMPED;
      setColumn(cell, columns[cell]);
    }
    hindrances.clear();
  }

  private void markAhead(Pose2 pose, boolean isPassing) {
    Point2 ahead = pose.advanced(Body.ROBOT_RADIUS_METRES + 0.13).position();
    for (int side = -3; side <= 3; side++) {
      int cell = grid.cellAt(ahead.moved(pose.yawRadians() + Math.PI / 2, side * CELL_METRES));
      if (cell >= 0 && (Math.abs(side) <= 1 || (cells[cell] & FloorPlan.FLOOR) == 0)) {
        if (!isPassing) {
          hindrances.remove(grid.centre(cell));
        } else if ((cells[cell] & BUMPED) == 0) {
          hindrances.add(grid.centre(cell));
        }
        mark(cell, BUMPED | FloorPlan.OBSTACLE | FloorPlan.EXPLORED);
      }
    }
  }

  private static int opennessAt(float lowestMetres) {
    return FloorPlan.EXPLORED
        | (lowestMetres < KNEE_METRES ? FloorPlan.SEEN_LOW : 0)
        | (lowestMetres < Solids.SLICE_METRES ? FloorPlan.FLOOR : 0);
  }

  private void mark(int cell, int bits) {
    cells[cell] = (byte) (cells[cell] | bits);
  }

  private void collectHits(DepthCloud cloud) {
    int width = grid.width();
    int origin = grid.firstRow() * width + grid.firstColumn();
    for (int point = 0; point < cloud.width() * cloud.height(); point++) {
      float depth = cloud.depth(point);
      // An error of a degree in pitch lifts the far floor by centimetres.
      if (depth <= DepthCloud.MAX_RANGE_METRES && cloud.z(point) > 0.02f + 0.018f * depth) {
        int slice = (int) (cloud.z(point) * (1 / Solids.SLICE_METRES));
        if (slice < Solids.SLICES) {
          int row = (int) Math.floor(cloud.y(point) * (1 / CELL_METRES));
          hits[row * width + (int) Math.floor(cloud.x(point) * (1 / CELL_METRES)) - origin] |=
              1 << slice;
        }
      }
    }
  }

  private int notSeenThrough(DepthCloud cloud, int cell, int slices) {
    if (slices == 0) {
      return 0;
    }
    double x = grid.centreX(cell);
    double y = grid.centreY(cell);
    double range =
        cloud.frame().cameraToWorld().translation().onFloor().distanceTo(new Point2(x, y));
    double margin = 0.04 + DepthCloud.noiseMetres((float) range);
    int kept = slices;
    for (int rest = slices; rest != 0; rest &= rest - 1) {
      int slice = Integer.numberOfTrailingZeros(rest);
      double bottom = slice * Solids.SLICE_METRES;
      // A table top may fill only the foot of its slice, so that must be seen through too.
      if (cloud.seenBeyond(x, y, Math.max(bottom, 0.03), 0) > margin
          && cloud.seenBeyond(x, y, bottom + Solids.SLICE_METRES / 2, 1) > margin) {
        kept &= ~(1 << slice);
      }
    }
    return kept;
  }

  private void setColumn(int cell, int slices) {
    columns[cell] = slices;
    boolean blocks = (slices & ROBOT_SLICES) != 0 || (cells[cell] & BUMPED) != 0;
    cells[cell] &= (byte) ~SOLID_BITS;
    mark(
        cell,
        (blocks ? FloorPlan.OBSTACLE | FloorPlan.EXPLORED : 0)
            | ((slices & ~ROBOT_SLICES) != 0 ? FloorPlan.OVERHEAD : 0)
            | ((slices & CAMERA_SLICE) != 0 ? FloorPlan.OPAQUE : 0));
  }

  /** Where the robot has stood there is floor and no obstacle, whatever depth said. */
  private void markDriven(Point2 robot) {
    Point2 from =
        lastPosition != null && lastPosition.distanceTo(robot) < 0.35 ? lastPosition : robot;
    lastPosition = robot;
    int reach = (int) (Body.ROBOT_RADIUS_METRES / CELL_METRES) + 1;
    for (double back = 0; back <= from.distanceTo(robot); back += CELL_METRES / 2) {
      Point2 centre = robot.moved(robot.bearingTo(from), back);
      int middle = grid.cellAt(centre);
      mark(middle, FloorPlan.DRIVEN);
      for (int row = -reach; row <= reach; row++) {
        for (int column = -reach; column <= reach; column++) {
          int cell = middle + row * grid.width() + column;
          if (grid.centre(cell).distanceTo(centre) < Body.ROBOT_RADIUS_METRES - CELL_METRES * 0.7) {
            cells[cell] &= (byte) ~BUMPED;
            setColumn(cell, columns[cell] & ~ROBOT_SLICES);
            mark(cell, opennessAt(0));
          }
        }
      }
    }
  }

  private void growTo(Extent box) {
    seen = seen == null ? box : seen.union(box);
    if (!Grids.covers(grid, bounds())) {
      Grid larger = Grids.covering(seen.padded(GROWTH_METRES), CELL_METRES);
      cells = copyFloor(larger).cells();
      columns = copySolids(larger).columns();
      hits = new int[larger.size()];
      grid = larger;
    }
  }
}
