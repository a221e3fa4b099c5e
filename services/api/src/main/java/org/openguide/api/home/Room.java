package org.openguide.api.home;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.memory.KnownRoom;

/** A room as the API gives it. */
public record Room(
    @Schema(description = "It may change while the robot explores") int id,
    @Schema(description = "What people call it", example = "Dad's study") @Nullable String name,
    @Schema(description = "The robot's guess", example = "office") @Nullable String type,
    Point2 centre,
    double squareMetres) {

  public static Room of(KnownRoom room) {
    return new Room(
        room.id(),
        room.name(),
        room.type() == null ? null : room.type().spoken(),
        room.centre(),
        room.squareMetres());
  }
}
