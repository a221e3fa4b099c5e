package org.openguide.contracts.memory;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A home as remembered at one moment: rooms, the carriers in them, and the things on those. It is
 * all that must be stored to restore the memory, beside the map whose objects it names.
 *
 * @param things carriers too, and those that are doubtful or have lately gone
 */
public record SceneGraph(
    List<KnownRoom> rooms, List<KnownThing> things, List<PlaceName> names, List<Habit> habits) {
  public static final SceneGraph EMPTY = new SceneGraph(List.of(), List.of(), List.of(), List.of());

  public SceneGraph {
    rooms = List.copyOf(rooms);
    things = List.copyOf(things);
    names = List.copyOf(names);
    habits = List.copyOf(habits);
  }

  public Optional<KnownThing> thing(int id) {
    return things.stream().filter(thing -> thing.id() == id).findFirst();
  }

  /** Returns the things that are fit to be told of. */
  public List<KnownThing> believed() {
    return things.stream().filter(KnownThing::isBelieved).toList();
  }

  public List<KnownThing> carriers() {
    return things.stream()
        .filter(thing -> thing.role() == KnownThing.Role.CARRIER && !thing.isGone())
        .toList();
  }

  public List<KnownThing> carriedBy(KnownThing carrier) {
    return believed().stream()
        .filter(thing -> Objects.equals(thing.carrierId(), carrier.id()))
        .toList();
  }

  public Optional<KnownThing> carrierOf(KnownThing thing) {
    return Optional.ofNullable(thing.carrierId()).flatMap(this::thing);
  }

  public Optional<KnownRoom> roomOf(KnownThing thing) {
    return rooms.stream().filter(room -> Objects.equals(thing.roomId(), room.id())).findFirst();
  }
}
