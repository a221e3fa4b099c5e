package org.openguide.mapping.grid;

import java.util.Arrays;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.ValueLayers;
import org.openguide.mapping.depth.ViewCone;

/**
 * A layer for each target that averages the frames' scores over the cells that they saw, weighted
 * by a confidence that falls from the optical axis to the edge of the view (OVAMOS, equations 1 to
 * 3).
 */
public final class ValueMap {
  /** VLFM's floor, so that the edge of the view still counts for something. */
  private static final double MIN_CONFIDENCE = 0.25;

  private static final int TANGENT_STEPS = 64;

  private final char[][] layers;
  private Grid grid = new Grid(ObstacleMap.CELL_METRES, 0, 0, 0, 0);
  private float[] confidence = new float[0];
  private byte[] updates = new byte[0];

  public ValueMap(int targets) {
    layers = new char[targets][0];
  }

  /** Blends in one frame, which has a score from 0 to 1 for each target. */
  public void add(Grid floorGrid, ViewCone cone, double fieldRadians, double[] scores) {
    if (!floorGrid.equals(grid)) {
      ValueLayers moved = copy(floorGrid);
      Arrays.setAll(layers, moved.layers()::get);
      updates = moved.updates();
      confidence = Grids.copy(confidence, grid, new float[floorGrid.size()], floorGrid);
      grid = floorGrid;
    }
    float[] byTangent = new float[2 * TANGENT_STEPS];
    for (int i = 0; i < byTangent.length; i++) {
      double offAxis = Math.min(1, Math.atan(i / (double) TANGENT_STEPS) / (fieldRadians / 2));
      byTangent[i] =
          (float)
              (MIN_CONFIDENCE
                  + (1 - MIN_CONFIDENCE) * Math.pow(Math.cos(offAxis * Math.PI / 2), 2));
    }
    cone.forEachCell(
        grid,
        (cell, lowestMetres, tangent) ->
            blend(cell, byTangent[(int) (Math.abs(tangent) * TANGENT_STEPS)], scores));
  }

  public ValueLayers copy(Grid part) {
    return new ValueLayers(
        part,
        Arrays.stream(layers)
            .map(layer -> Grids.copy(layer, grid, new char[part.size()], part))
            .toList(),
        Grids.copy(updates, grid, new byte[part.size()], part));
  }

  private void blend(int cell, float now, double[] scores) {
    float before = confidence[cell];
    float share = now / (now + before);
    for (int target = 0; target < layers.length; target++) {
      layers[target][cell] =
          (char)
              (share * scores[target] * Character.MAX_VALUE + (1 - share) * layers[target][cell]);
    }
    confidence[cell] = share * now + (1 - share) * before;
    if (updates[cell] < Byte.MAX_VALUE) {
      updates[cell]++;
    }
  }
}
