package org.openguide.contracts.map;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;

/**
 * A part of the home between walls and doorways.
 *
 * @param typeOdds P(type | what was seen in it)
 */
public record Room(Point2 centre, double squareMetres, Map<RoomType, Double> typeOdds) {
  /** Returns the type, if one is clearly the likeliest. */
  public Optional<RoomType> type() {
    return Arrays.stream(RoomType.values())
        .filter(type -> typeOdds.getOrDefault(type, 0.0) > 0.6)
        .findFirst();
  }

  /** Returns how much likelier a kind is here than in a room of which nothing is known. */
  public double affinity(ThingProfile kind) {
    double sum = 0;
    for (RoomType type : RoomType.values()) {
      sum += typeOdds.getOrDefault(type, 0.0) * kind.roomOdds().getOrDefault(type, 0.0);
    }
    return sum * RoomType.values().length;
  }
}
