package org.openguide.api.home;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.SceneGraph;

/** A room as the API gives it. */
public record Room(
    @Schema(description = "It may change while the robot explores") int id,
    @Schema(description = "What people call it", example = "Dad's study") @Nullable String name,
    @Schema(description = "The robot's guess", example = "office") @Nullable String type,
    Point2 centre,
    double squareMetres) {

  /** Smaller ones are scraps of floor glimpsed through a door. */
  private static final double LEAST_SQUARE_METRES = 1;

  public static List<Room> in(SceneGraph graph) {
    return graph.rooms().stream()
        .filter(room -> room.name() != null || room.squareMetres() >= LEAST_SQUARE_METRES)
        .map(Room::of)
        .toList();
  }

  /** Returns people's name for it, or else its type. */
  public Optional<String> spoken() {
    return Optional.ofNullable(name != null ? name : type);
  }

  private static Room of(KnownRoom room) {
    return new Room(
        room.id(),
        room.name(),
        room.type() == null ? null : room.type().spoken(),
        room.centre(),
        room.squareMetres());
  }
}
