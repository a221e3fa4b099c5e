package org.openguide.mapping.surfaces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Solids;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.grid.ObstacleMap;

/**
 * Sharpens an obstacle map. That map keeps every hit, so the noise of far views thickens a wall by
 * 10 cm or more, which closes gaps that a person fits through. This one weighs each hit by its
 * precision, and drops those that the noise on a better-seen surface explains. What is there at all
 * is still the obstacle map's word. Safe to call from several threads.
 */
public final class SurfaceMap {
  private static final double CELL_METRES = ObstacleMap.CELL_METRES / 2;
  private static final int TILE_BITS = 5;
  private static final int TILE_MASK = (1 << TILE_BITS) - 1;
  private static final int IN_THE_WAY = FloorPlan.OBSTACLE | FloorPlan.OVERHEAD;
  private static final double MOST_SIGMAS = 5.5;
  private static final float OUTWEIGHED = 4;
  private static final float LEAST_NOISE_METRES = 0.006f;

  // A cell's four numbers: its weight, the weighted offsets of its hits, and their least noise.
  private static final int WEIGHT = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int NOISE = 3;
  private static final int FIELDS = 4;
  private static final int RECENT = 8;
  private static final float[] EMPTY = new float[FIELDS << (2 * TILE_BITS)];

  private final Map<Long, float[]> tiles = new HashMap<>();

  /** A row of a picture runs through many tiles, and the next row through the same ones. */
  private final @Nullable Recent[] recent = new Recent[RECENT * RECENT];

  @SuppressWarnings("ArrayRecordComponent") // It never leaves this class.
  private record Recent(long key, float[] tile) {}

  /**
   * The hits in one cell.
   *
   * @param at their mean
   * @param hits how many hits at the least noise they are worth
   * @param noiseMetres of the sharpest
   */
  public record Surface(Point2 at, double hits, double noiseMetres) {}

  /** Returns the hits within the blocked cells of a floor plan. The others are of what has gone. */
  public synchronized List<Surface> save(FloorPlan floor) {
    Grid grid = floor.grid();
    List<Surface> surfaces = new ArrayList<>();
    for (int cell = 0; cell < grid.size(); cell++) {
      for (int quarter = 0; quarter < 4 && floor.has(cell, IN_THE_WAY); quarter++) {
        int column = 2 * (cell % grid.width() + grid.firstColumn()) + quarter % 2;
        int row = 2 * (cell / grid.width() + grid.firstRow()) + quarter / 2;
        float[] tile = tile(column, row, false);
        int at = index(column, row);
        if (tile[at + WEIGHT] > 0) {
          surfaces.add(new Surface(mean(column, row), tile[at + WEIGHT], tile[at + NOISE]));
        }
      }
    }
    return surfaces;
  }

  public synchronized void restore(List<Surface> saved) {
    for (Surface surface : saved) {
      add(surface.at.x(), surface.at.y(), (float) surface.hits, (float) surface.noiseMetres);
    }
  }

  /** Returns a map that starts as this one is, and changes on its own. */
  public synchronized SurfaceMap copy() {
    var copy = new SurfaceMap();
    tiles.forEach((key, tile) -> copy.tiles.put(key, tile.clone()));
    return copy;
  }

  public synchronized void add(DepthCloud cloud) {
    for (int point = 0; point < cloud.width() * cloud.height(); point++) {
      float depth = cloud.depth(point);
      float height = cloud.z(point);
      if (depth <= DepthCloud.MAX_RANGE_METRES
          && height > 0.02f + 0.018f * depth
          && height < Solids.SLICES * Solids.SLICE_METRES) {
        float noise = Math.max(LEAST_NOISE_METRES, DepthCloud.noiseMetres(depth));
        float weight = LEAST_NOISE_METRES * LEAST_NOISE_METRES / (noise * noise);
        add(cloud.x(point), cloud.y(point), weight, noise);
      }
    }
  }

  private void add(double x, double y, float weight, float noise) {
    int column = (int) Math.floor(x * (1 / CELL_METRES));
    int row = (int) Math.floor(y * (1 / CELL_METRES));
    float[] tile = tile(column, row, true);
    int at = index(column, row);
    if (noise < tile[at + NOISE] || tile[at + WEIGHT] == 0) {
      tile[at + NOISE] = noise;
    }
    tile[at + WEIGHT] += weight;
    tile[at + X] += (float) (weight * (x - column * CELL_METRES));
    tile[at + Y] += (float) (weight * (y - row * CELL_METRES));
  }

  /** Returns the surfaces within the blocked cells of a floor plan. */
  public synchronized List<Point2> within(FloorPlan floor) {
    Grid grid = floor.grid();
    List<Point2> points = new ArrayList<>();
    for (int cell = 0; cell < grid.size(); cell++) {
      if (!floor.has(cell, IN_THE_WAY)) {
        continue;
      }
      boolean measured = false;
      for (int quarter = 0; quarter < 4; quarter++) {
        int column = 2 * (cell % grid.width() + grid.firstColumn()) + quarter % 2;
        int row = 2 * (cell / grid.width() + grid.firstRow()) + quarter / 2;
        float[] tile = tile(column, row, false);
        int at = index(column, row);
        float weight = tile[at + WEIGHT];
        measured |= weight > 0;
        if (weight > 0 && !isNoise(column, row, weight, tile[at + NOISE], floor)) {
          points.add(mean(column, row));
        }
      }
      if (!measured) {
        // Only the bumper knows of it.
        points.add(grid.centre(cell));
      }
    }
    return points;
  }

  private boolean isNoise(int column, int row, float weight, float noise, FloorPlan floor) {
    double reach = MOST_SIGMAS * noise / CELL_METRES + 1;
    for (int ring = 1; ring <= reach; ring++) {
      for (int up = -ring; up <= ring; up++) {
        for (int right = -ring; right <= ring; right += Math.abs(up) == ring ? 1 : 2 * ring) {
          int otherColumn = column + right;
          int otherRow = row + up;
          float ratio =
              tile(otherColumn, otherRow, false)[index(otherColumn, otherRow) + WEIGHT] / weight;
          if (ratio > OUTWEIGHED) {
            Point2 other = mean(otherColumn, otherRow);
            if (other.distanceTo(mean(column, row)) < sigmasExplained(ratio) * noise
                && floor.has(floor.grid().cellAt(other), IN_THE_WAY)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** The more hits a surface has had, the further its rarest ones have strayed. */
  private static double sigmasExplained(float weightRatio) {
    return Math.min(MOST_SIGMAS, Math.sqrt(2 * Math.log(weightRatio)) + 1.4);
  }

  private Point2 mean(int column, int row) {
    float[] tile = tile(column, row, false);
    int at = index(column, row);
    return new Point2(
        column * CELL_METRES + tile[at + X] / tile[at + WEIGHT],
        row * CELL_METRES + tile[at + Y] / tile[at + WEIGHT]);
  }

  private float[] tile(int column, int row, boolean toWrite) {
    long key = (column >> TILE_BITS) * 1_000_003L + (row >> TILE_BITS);
    int slot =
        ((row >> TILE_BITS) & (RECENT - 1)) * RECENT + ((column >> TILE_BITS) & (RECENT - 1));
    Recent known = recent[slot];
    if (known != null && known.key == key) {
      return known.tile;
    }
    float[] found = toWrite ? tiles.computeIfAbsent(key, _ -> EMPTY.clone()) : tiles.get(key);
    if (found == null) {
      return EMPTY;
    }
    recent[slot] = new Recent(key, found);
    return found;
  }

  private static int index(int column, int row) {
    return FIELDS * ((row & TILE_MASK) << TILE_BITS | (column & TILE_MASK));
  }
}
