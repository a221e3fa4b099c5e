package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The heights of the level surfaces in one frame. They are never carried from frame to frame, since
 * a robot's pitch wavers by more than a phone is thick.
 */
final class Levels {
  private static final float BIN_METRES = 0.17f;
  private static final long ROW = 1_000_003;
  private static final int LEAST_CELLS = 4;

  /** A level with less than this share of the cells of the largest near it is taken for noise. */
  private static final double LEAST_SHARE = 0.25;

  /** The steeper the view, the noisier the heights, so rows further apart are compared. */
  private static final float DROP_PER_ROW_METRES = 0.27f;

  private static final class Level {
    private double sum;
    private int cells;
    private float toleranceMetres;

    float metres() {
      return (float) (sum / cells);
    }
  }

  private final HeightImage image;
  private final Map<Long, List<Level>> bins = new HashMap<>();
  private final Map<Long, List<Level>> neighbourhoods = new HashMap<>();
  private long lastBin = Long.MIN_VALUE;
  private List<Level> lastLevels = List.of();

  Levels(HeightImage image) {
    this.image = image;
    for (int cell = 0; cell < image.z.length; cell++) {
      if (image.dropMetres(cell) > 0.01f) {
        int rows = 1 + (int) (image.dropMetres(cell) / DROP_PER_ROW_METRES);
        int below = cell + rows * image.width;
        if (below < image.z.length && isLevel(cell, below, rows)) {
          float tolerance = 0.001f + 2.5f * image.noiseMetres(cell);
          join(
              bins.computeIfAbsent(bin(cell), _ -> new ArrayList<>()),
              image.z[cell] + image.z[below],
              2,
              tolerance);
        }
      }
    }
  }

  /** Returns the height of the surface on or just over which a cell lies, or NaN. */
  float under(int cell, float mostRiseMetres) {
    long bin = bin(cell);
    if (bin != lastBin) {
      lastBin = bin;
      lastLevels = neighbourhoods.computeIfAbsent(bin, this::around);
    }
    int most = 0;
    for (Level level : lastLevels) {
      most = bears(level, cell, mostRiseMetres) ? Math.max(most, level.cells) : most;
    }
    for (Level level : lastLevels) {
      if (bears(level, cell, mostRiseMetres) && level.cells >= LEAST_SHARE * most) {
        return level.metres();
      }
    }
    return Float.NaN;
  }

  private boolean bears(Level level, int cell, float mostRiseMetres) {
    float rise = image.z[cell] - level.metres();
    return rise > -level.toleranceMetres && rise < mostRiseMetres;
  }

  private boolean isLevel(int cell, int below, int rows) {
    return Math.abs(image.z[cell] - image.z[below])
        < Math.min(0.4f * rows * image.pitchMetres(cell), 0.001f + 3 * image.noiseMetres(cell));
  }

  /** Returns the levels in a bin and the eight round it, the lowest first. */
  private List<Level> around(long bin) {
    List<Level> all = new ArrayList<>();
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      all.addAll(bins.getOrDefault(bin + (neighbour % 3 - 1) * ROW + neighbour / 3 - 1, List.of()));
    }
    all.sort(Comparator.comparingInt(level -> -level.cells));
    List<Level> joined = new ArrayList<>();
    all.forEach(level -> join(joined, level.sum, level.cells, level.toleranceMetres));
    joined.removeIf(level -> level.cells < LEAST_CELLS);
    joined.sort(Comparator.comparingDouble(Level::metres));
    return joined;
  }

  private static void join(List<Level> levels, double sum, int cells, float toleranceMetres) {
    Level match = null;
    for (int i = 0; i < levels.size() && match == null; i++) {
      match =
          Math.abs(levels.get(i).metres() - sum / cells) < toleranceMetres ? levels.get(i) : null;
    }
    if (match == null) {
      match = new Level();
      match.toleranceMetres = toleranceMetres;
      levels.add(match);
    }
    match.sum += sum;
    match.cells += cells;
  }

  private long bin(int cell) {
    return (long) Math.floor(image.x[cell] / BIN_METRES) * ROW
        + (long) Math.floor(image.y[cell] / BIN_METRES);
  }
}
