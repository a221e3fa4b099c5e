package org.openguide.mapping.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.Rooms;

/** What an image-text model took the room for, from each place and direction: CLUE's room cue. */
public final class RoomCues {
  /** A view is mostly of what lies this far ahead, if nothing stands before it. */
  private static final double AHEAD_METRES = 1.5;

  /** Views of one room are not independent, so together they count as this many at most. */
  private static final double MOST_WITNESSES = 2;

  private static final double LEAST_ODDS = 0.02;

  private record Stand(long column, long row, long quarter) {}

  private record Cue(Pose2 from, Map<RoomType, Double> odds) {}

  private final Map<Stand, Cue> cues = new LinkedHashMap<>();

  public void add(Pose2 from, Map<RoomType, Double> odds) {
    long quarter = Math.floorMod(Math.round(from.yawRadians() / (Math.PI / 2)), 4);
    cues.put(new Stand(Math.round(from.x()), Math.round(from.y()), quarter), new Cue(from, odds));
  }

  /** Returns the rooms with these cues joined to the odds that their contents gave. */
  public Rooms refine(Rooms rooms) {
    List<Room> refined = new ArrayList<>();
    for (Room room : rooms.all()) {
      List<Cue> views =
          cues.values().stream().filter(cue -> room.equals(shown(cue.from(), rooms))).toList();
      refined.add(
          views.isEmpty() ? room : new Room(room.centre(), room.squareMetres(), odds(room, views)));
    }
    return new Rooms(rooms.grid(), rooms.cells(), List.copyOf(refined));
  }

  /** A view through a doorway is of neither room, and one at a near wall says little. */
  private static @Nullable Room shown(Pose2 from, Rooms rooms) {
    Room here = rooms.at(from.position());
    Room ahead = rooms.at(from.position().moved(from.yawRadians(), AHEAD_METRES));
    return Objects.equals(here, ahead) ? here : null;
  }

  private static Map<RoomType, Double> odds(Room room, List<Cue> views) {
    Map<RoomType, Double> odds = new EnumMap<>(RoomType.class);
    for (RoomType type : RoomType.values()) {
      double mean =
          views.stream().mapToDouble(cue -> cue.odds().getOrDefault(type, 0.0)).sum()
              / views.size();
      odds.put(
          type,
          room.typeOdds().getOrDefault(type, 0.0)
              * Math.pow(mean + LEAST_ODDS, Math.min(MOST_WITNESSES, views.size() / 2.0)));
    }
    double sum = odds.values().stream().mapToDouble(Double::doubleValue).sum();
    odds.replaceAll((_, product) -> product / sum);
    return Collections.unmodifiableMap(odds);
  }
}
