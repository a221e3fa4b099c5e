package org.openguide.api.maps;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Base64;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;

/** A floor plan as the API gives it. */
public record Floor(
    double cellMetres,
    @Schema(description = "The corner of the first cell, with the least x and y") Point2 origin,
    int width,
    int height,
    @Schema(
            description =
                "Base64, a byte a cell, row by row: 0 unseen, 1 free, 2 furniture, 3 wall")
        String cells) {
  static final byte UNSEEN = 0;
  private static final byte FREE = 1;
  private static final byte FURNITURE = 2;
  private static final byte WALL = 3;

  public static Floor of(FloorPlan plan) {
    Grid grid = plan.grid();
    byte[] kinds = new byte[grid.size()];
    for (int cell = 0; cell < kinds.length; cell++) {
      kinds[cell] = kindOf(plan, cell);
    }
    return new Floor(
        grid.cellMetres(),
        new Point2(grid.firstColumn() * grid.cellMetres(), grid.firstRow() * grid.cellMetres()),
        grid.width(),
        grid.height(),
        Base64.getEncoder().encodeToString(kinds));
  }

  private static byte kindOf(FloorPlan plan, int cell) {
    if (plan.isWall(cell)) {
      return WALL;
    }
    if (plan.has(cell, FloorPlan.OBSTACLE)) {
      return FURNITURE;
    }
    return plan.has(cell, FloorPlan.EXPLORED | FloorPlan.FLOOR) ? FREE : UNSEEN;
  }
}
