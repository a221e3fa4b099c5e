package org.openguide.mapping.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.PlaceName;

/** The names that people gave to rooms and places. */
final class Names {
  private static final int MAX_NAMES = 500;
  private static final int MAX_LETTERS = 80;

  /** A thing against a wall may lie on a cell of no room, so cells this far off are tried too. */
  private static final double BESIDE_METRES = 0.3;

  private final List<PlaceName> names;

  Names(List<PlaceName> names) {
    this.names = new ArrayList<>(names);
  }

  static String checked(String name) {
    if (name.isBlank() || name.strip().length() > MAX_LETTERS) {
      throw new BadInputException("a name needs from 1 to " + MAX_LETTERS + " characters");
    }
    return name.strip();
  }

  /** Returns the index of the room at a point. */
  static @Nullable Integer roomAt(Point2 point, @Nullable Rooms rooms) {
    for (int tried = 0; rooms != null && tried < 5; tried++) {
      int cell =
          rooms.grid().cellAt(tried == 0 ? point : point.moved(tried * Math.PI / 2, BESIDE_METRES));
      if (cell >= 0 && rooms.cells()[cell] >= 0) {
        return rooms.cells()[cell];
      }
    }
    return null;
  }

  List<PlaceName> all() {
    return names;
  }

  void add(PlaceName given, @Nullable Rooms rooms) {
    Integer room = given.isRoom() ? roomAt(given.position(), rooms) : null;
    remove(given.name());
    names.removeIf(
        old -> room != null && old.isRoom() && room.equals(roomAt(old.position(), rooms)));
    if (names.size() >= MAX_NAMES) {
      throw new BadInputException("a home can have " + MAX_NAMES + " named places at most");
    }
    names.add(given);
  }

  void remove(String name) {
    names.removeIf(old -> old.name().equalsIgnoreCase(name));
  }

  List<KnownRoom> rooms(Rooms rooms) {
    Map<Integer, String> named = new HashMap<>();
    for (PlaceName name : names) {
      Integer room = roomAt(name.position(), rooms);
      if (name.isRoom() && room != null) {
        named.put(room, name.name());
      }
    }
    List<KnownRoom> known = new ArrayList<>();
    for (Room room : rooms.all()) {
      int id = known.size();
      known.add(
          new KnownRoom(
              id, room.centre(), room.squareMetres(), room.type().orElse(null), named.get(id)));
    }
    return known;
  }
}
