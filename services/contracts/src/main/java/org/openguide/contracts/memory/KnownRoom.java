package org.openguide.contracts.memory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.RoomType;

/**
 * A room.
 *
 * @param id its index in the map's rooms, which holds for this one graph
 * @param type if one is clearly the likeliest
 * @param name what people call it
 */
public record KnownRoom(
    int id, Point2 centre, double squareMetres, @Nullable RoomType type, @Nullable String name) {

  /** Returns people's name for it, or else its type's. */
  public Optional<String> spoken() {
    return Optional.ofNullable(name).or(() -> Optional.ofNullable(type).map(RoomType::spoken));
  }
}
