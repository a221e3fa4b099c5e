package org.openguide.mapping.store;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import tools.jackson.databind.json.JsonMapper;

/** A floor plan as ROS's map_server reads it: a grey picture, and a YAML file that places it. */
public final class RosMap {
  private static final int OCCUPIED = 0;
  private static final int FREE = 254;
  private static final int UNKNOWN = 205;

  private RosMap() {}

  /** Returns a binary PGM, whose first row has the greatest y. */
  public static byte[] picture(FloorPlan floor) {
    Grid grid = floor.grid();
    var picture = new ByteArrayOutputStream();
    picture.writeBytes(
        ("P5\n" + grid.width() + " " + grid.height() + "\n255\n")
            .getBytes(StandardCharsets.US_ASCII));
    for (int row = grid.height() - 1; row >= 0; row--) {
      for (int cell = row * grid.width(); cell < (row + 1) * grid.width(); cell++) {
        if (floor.has(cell, FloorPlan.OBSTACLE)) {
          picture.write(OCCUPIED);
        } else {
          picture.write(floor.has(cell, FloorPlan.EXPLORED) ? FREE : UNKNOWN);
        }
      }
    }
    return picture.toByteArray();
  }

  public static String description(Grid grid, String pictureName, boolean simulated) {
    return String.format(
        Locale.ROOT,
        """
        # %s
        image: %s
        mode: trinary
        resolution: %.3f
        origin: [%.3f, %.3f, 0.0]
        negate: 0
        occupied_thresh: 0.65
        free_thresh: 0.196
        """,
        simulated ? "A simulated home, mapped by OpenGuide." : "Mapped by OpenGuide.",
        // A JSON string is a YAML string, whatever is in it.
        JsonMapper.shared().writeValueAsString(pictureName),
        grid.cellMetres(),
        grid.firstColumn() * grid.cellMetres(),
        grid.firstRow() * grid.cellMetres());
  }
}
