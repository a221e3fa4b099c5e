package org.openguide.planner.recall;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.planner.speech.Memories;

/** Finds the rooms, places and furniture that a person's words name. */
record Gazetteer(SceneGraph graph, Commonsense commonsense) {
  static boolean isRoom(Target target) {
    return target.label().equals(target.room());
  }

  /** Returns the name under which a person's phrase is kept. */
  static String nameIn(Target target) {
    return target.phrase().strip().replaceFirst("(?i)^(the|an?) ", "");
  }

  /** Returns the room or named place that a target means. Of rooms of one type, the nearest. */
  Optional<Visit.Stop> place(Target target, Optional<Pose2> person) {
    Optional<PlaceName> given =
        named(target.phrase()).or(() -> named(target.label()).filter(_ -> isRoom(target)));
    if (given.isPresent()) {
      PlaceName name = given.get();
      return Optional.of(
          name.isRoom()
              ? new Visit.Stop.InRoom(target, name.name(), name.position())
              : new Visit.Stop.AtPlace(target, name.name(), name.position()));
    }
    // Nothing that the robot sees tells whose bedroom it is.
    if (!isRoom(target) || (target.owner() != null && rooms(target.label()).size() > 1)) {
      return Optional.empty();
    }
    return rooms(target.label()).stream()
        .min(
            Comparator.comparingDouble(
                room ->
                    person
                        .map(at -> at.position().distanceTo(room.centre()))
                        .orElse(-room.squareMetres())))
        .map(room -> new Visit.Stop.InRoom(target, target.label(), room.centre()));
  }

  Optional<PlaceName> named(String words) {
    return graph.names().stream().filter(name -> isSame(name.name(), words)).findFirst();
  }

  /** Returns the rooms that people gave this name, or else those of this type. */
  List<KnownRoom> rooms(String words) {
    List<KnownRoom> named =
        graph.rooms().stream().filter(room -> isSame(room.name(), words)).toList();
    return !named.isEmpty()
        ? named
        : Memories.roomsWorthNaming(graph).stream()
            .filter(room -> room.type() != null && room.type().isCalled(words))
            .toList();
  }

  /** Returns the things that may be "the hall table": by name, or else by kind and room. */
  List<KnownThing> furniture(String landmark, @Nullable String room) {
    String whole = room == null ? landmark : room + " " + landmark;
    List<KnownThing> named =
        graph.believed().stream()
            .filter(it -> isSame(it.name(), whole) || isSame(it.name(), landmark))
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<KnownThing> all = things(landmark);
    List<KnownThing> ofKind =
        all.stream()
            .filter(part -> all.stream().noneMatch(other -> isPartOf(part, other)))
            .toList();
    int gap = landmark.lastIndexOf(' ');
    if (ofKind.isEmpty() && gap > 0) {
      return furniture(
          landmark.substring(gap + 1), room == null ? landmark.substring(0, gap) : room);
    }
    if (room == null) {
      return ofKind;
    }
    List<KnownRoom> rooms = rooms(room);
    // A room that is not known by that name may be any that has none.
    return ofKind.stream()
        .filter(
            thing ->
                graph
                    .roomOf(thing)
                    .map(in -> rooms.isEmpty() ? in.spoken().isEmpty() : rooms.contains(in))
                    .orElse(rooms.isEmpty()))
        .toList();
  }

  List<KnownThing> things(String kindName) {
    return graph.believed().stream()
        .filter(
            thing -> {
              ThingProfile kind = commonsense.find(thing.label());
              return (" " + thing.label()).endsWith(" " + kindName)
                  || (kind != null && kind.isCalled(kindName));
            })
        .toList();
  }

  /** A table's far leg, seen by itself, is mapped as a second and much smaller table. */
  private static boolean isPartOf(KnownThing part, KnownThing whole) {
    return part.label().equals(whole.label())
        && part.extent().breadth() < whole.extent().breadth() / 3
        && whole.extent().covers(part.position().x(), part.position().y(), 0.4);
  }

  private static boolean isSame(@Nullable String name, String words) {
    return name != null && bare(name).equals(bare(words));
  }

  private static String bare(String words) {
    return words.strip().toLowerCase(Locale.ROOT).replaceAll("^(the|my|our) |['’]", "");
  }
}
