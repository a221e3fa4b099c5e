package org.openguide.contracts.map;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How promising each cell looked for each tracked target. Nobody writes to the arrays.
 *
 * @param layers for each target, values from 0 to 1 in 16 bits
 * @param updates how many views each cell was in, up to 127
 */
@SuppressWarnings("ArrayRecordComponent") // Planners read it cell by cell.
public record ValueLayers(Grid grid, List<char[]> layers, byte[] updates) {
  private static final double DECAY_MIDPOINT_VIEWS = 6;
  private static final double DECAY_WIDTH_VIEWS = 2;
  private static final double[] DECAY =
      IntStream.rangeClosed(0, Byte.MAX_VALUE)
          .mapToDouble(
              views -> 1 / (1 + Math.exp((views - DECAY_MIDPOINT_VIEWS) / DECAY_WIDTH_VIEWS)))
          .toArray();

  public double value(int target, int cell) {
    return layers.get(target)[cell] * (1.0 / Character.MAX_VALUE);
  }

  /** Returns OVAMOS's factor sigmoid((τ − u) / κ), which fades what was often looked at. */
  public double decay(int cell) {
    return DECAY[updates[cell]];
  }
}
