package org.openguide.mapping.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.Rooms;

class RoomFinderTest {
  private static final Grid GRID = new Grid(0.05, 0, 0, 140, 80);

  /** Two rooms with a wall between, and in the first one's corner a gap behind a wardrobe. */
  private static FloorPlan flat() {
    byte[] cells = new byte[GRID.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      double x = GRID.centreX(cell);
      double y = GRID.centreY(cell);
      boolean isWall = x < 0.1 || x > 6.9 || y < 0.1 || y > 3.9 || (x > 5 && x < 5.1);
      boolean isWardrobe = Math.max(x, y) > 0.75 && Math.max(x, y) < 1;
      cells[cell] = (byte) (FloorPlan.EXPLORED | (isWall || isWardrobe ? FloorPlan.OVERHEAD : 0));
    }
    return new FloorPlan(GRID, cells);
  }

  @Test
  void aGapBehindFurnitureIsRememberedAsPartOfItsRoom() {
    RoomFinder.Split split = RoomFinder.find(flat(), List.of(), new Commonsense(Map.of()));
    Rooms rooms = split.settled();

    assertThat(split.asSeen().all()).hasSize(3);
    assertThat(rooms.all()).hasSize(2);
    assertThat(rooms.at(new Point2(0.5, 0.5)))
        .isSameAs(rooms.at(new Point2(3, 2)))
        .isNotSameAs(rooms.at(new Point2(6, 2)));
    assertThat(split.asSeen().all().stream().map(Room::centre))
        .startsWith(rooms.all().get(0).centre(), rooms.all().get(1).centre());
  }
}
