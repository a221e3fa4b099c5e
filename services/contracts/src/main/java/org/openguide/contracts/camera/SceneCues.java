package org.openguide.contracts.camera;

import java.util.Map;
import org.openguide.contracts.language.RoomType;

/**
 * What an image-text model makes of a whole picture.
 *
 * @param promise from 0 to 1, how much each target seems to lie ahead, by its profile's name
 * @param roomOdds P(type of room | picture)
 */
public record SceneCues(Map<String, Double> promise, Map<RoomType, Double> roomOdds) {
  public SceneCues {
    promise = Map.copyOf(promise);
    roomOdds = Map.copyOf(roomOdds);
  }
}
