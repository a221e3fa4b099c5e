package org.openguide.planner.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.ValueLayers;
import org.openguide.planner.strategy.Sought;

/** OVAMOS's candidate points: the best cell of each DBSCAN cluster of high values. */
final class ValueClusters {
  record Candidate(Point2 point, double value) {}

  private static final double THRESHOLD = 0.05;
  private static final double EPSILON_METRES = 0.1;

  private ValueClusters() {}

  /** Returns the candidates of the sought targets' mean layer, best first. */
  static List<Candidate> find(ValueLayers values, List<Sought> sought, boolean decays) {
    Grid grid = values.grid();
    float[] mean = new float[grid.size()];
    float highest = 0;
    int[] layers = sought.stream().mapToInt(Sought::layer).toArray();
    for (int cell = 0; cell < mean.length; cell++) {
      if (values.updates()[cell] > 0) {
        double sum = 0;
        for (int layer : layers) {
          sum += values.value(layer, cell);
        }
        mean[cell] = (float) (sum / layers.length * (decays ? values.decay(cell) : 1));
        highest = Math.max(highest, mean[cell]);
      }
    }
    // Unseen cells are zero, so scaling from the minimum to the maximum is a division.
    return cluster(grid, mean, (float) (THRESHOLD * highest));
  }

  /** DBSCAN with one sample for a core point, on a grid: a flood over all cells within ε. */
  static List<Candidate> cluster(Grid grid, float[] value, float threshold) {
    int reach = (int) Math.round(EPSILON_METRES / grid.cellMetres());
    int[] neighbours =
        IntStream.rangeClosed(-reach, reach)
            .flatMap(
                row ->
                    IntStream.rangeClosed(-reach, reach)
                        .filter(column -> row * row + column * column <= reach * reach)
                        .map(column -> row * grid.width() + column))
            .toArray();
    boolean[] taken = new boolean[value.length];
    int[] queue = new int[value.length];
    List<Candidate> candidates = new ArrayList<>();
    for (int seed = 0; seed < value.length; seed++) {
      if (taken[seed] || value[seed] <= threshold) {
        continue;
      }
      taken[seed] = true;
      queue[0] = seed;
      int best = seed;
      for (int next = 0, size = 1; next < size; next++) {
        best = value[queue[next]] > value[best] ? queue[next] : best;
        for (int offset : neighbours) {
          int cell = queue[next] + offset;
          if (cell >= 0 && cell < value.length && !taken[cell] && value[cell] > threshold) {
            taken[cell] = true;
            queue[size++] = cell;
          }
        }
      }
      candidates.add(new Candidate(grid.centre(best), value[best]));
    }
    candidates.sort(Comparator.comparingDouble(Candidate::value).reversed());
    return candidates;
  }
}
