package org.openguide.contracts.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;

/** The explored floor, split into rooms. A cell holds its room's index, or -1. */
@SuppressWarnings("ArrayRecordComponent") // Read for every place.
public record Rooms(Grid grid, int[] cells, List<Room> all) {
  public @Nullable Room at(Point2 point) {
    int cell = grid.cellAt(point);
    return cell < 0 || cells[cell] < 0 ? null : all.get(cells[cell]);
  }
}
