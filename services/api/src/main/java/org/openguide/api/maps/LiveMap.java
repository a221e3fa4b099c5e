package org.openguide.api.maps;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.home.Room;
import org.openguide.api.home.Zone;
import org.openguide.api.robots.Robots;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

/** All that a map of one robot shows. */
record LiveMap(
    Robots.Robot robot,
    @Nullable Floor floor,
    List<Point2> trail,
    List<Point2> route,
    @Schema(
            description =
                "Unless known, this is a passing map, on which the home's things, rooms and zones have no place",
            allowableValues = {"known", "unsure", "lost"})
        String bearings,
    List<Room> rooms,
    @Schema(
            description =
                "Base64, a byte for each cell of the floor: 0 for none, n for rooms[n - 1]")
        @Nullable String roomCells,
    @Schema(description = "What the robot's room is called", example = "kitchen")
        @Nullable String room,
    List<Zone> zones,
    @Schema(description = "Where the search under way expects each thing") List<Heat> heat,
    List<Find> finds) {

  record Heat(
      @Schema(example = "mug") String label,
      @Schema(description = "The likeliest first") List<Spot> spots) {}

  record Spot(double x, double y, @Schema(example = "0.08") double chance, @Nullable String room) {}

  record Find(@Schema(example = "mug") String label, Point3 position, String description) {}
}
