package org.openguide.planner.speech;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.search.Preferences;

/** Says what is round a person, by clock direction. */
public final class Surroundings {
  private static final double RANGE_METRES = 4;
  private static final double BESIDE_METRES = 1.5;
  private static final int MOST_CARRIED = 3;
  private static final Duration FRESH = Duration.ofMinutes(10);

  private final MapView view;
  private final SceneGraph graph;
  private final Pose2 person;
  private final Preferences preferences;

  public Surroundings(MapView view, Pose2 person, Preferences preferences) {
    this.view = view;
    this.person = person;
    this.preferences = preferences;
    graph = view.recall().graph();
  }

  /** Names the nearest things, going round from 12 o'clock. */
  public String describe() {
    int most =
        switch (preferences.detail()) {
          case BRIEF -> 3;
          case NORMAL -> 5;
          case FULL -> 10;
        };
    List<KnownThing> near = nearestFirst().limit(most).toList();
    if (near.isEmpty()) {
      return room() + " I have not recognised anything near you.";
    }
    Instant stale = view.recall().now().minus(FRESH);
    boolean remembered =
        near.stream()
            .flatMap(thing -> Stream.concat(Stream.of(thing), carried(thing).stream()))
            .anyMatch(thing -> thing.lastSeen().isBefore(stale));
    return room()
        + near.stream()
            .sorted(
                Comparator.comparingInt(
                    thing -> Directions.hour(person, thing.position().onFloor()) % 12))
            .map(thing -> " " + Words.capitalised(way(thing)) + ", " + withItsLoad(thing) + ".")
            .collect(Collectors.joining())
        + (remembered ? " Some of this is from memory, and may have moved." : "");
  }

  /** Answers "where am I?". */
  public String whereabouts() {
    return room()
        + graph.names().stream()
            .filter(
                name ->
                    !name.isRoom() && name.position().distanceTo(person.position()) < BESIDE_METRES)
            .findFirst()
            .map(name -> " You are by " + Memories.spoken(name.name()) + ".")
            .or(
                () ->
                    nearestFirst()
                        .findFirst()
                        .map(thing -> " There is " + name(thing) + " " + way(thing) + "."))
            .orElse("");
  }

  private String room() {
    Room area = view.rooms().at(person.position());
    KnownRoom room =
        graph.rooms().stream()
            .filter(it -> area != null && it.centre().equals(area.centre()))
            .findFirst()
            .orElse(null);
    String said =
        room == null || room.spoken().isEmpty()
            ? "I do not know this room's name."
            : (room.name() == null ? "I think you are in " : "You are in ")
                + Memories.spoken(room.spoken().get())
                + ".";
    boolean isAway = person.position().distanceTo(view.robot().position()) > BESIDE_METRES;
    return (isAway ? "I go by where I left you. " : "") + said;
  }

  /** What lies on a carrier is told with it. */
  private Stream<KnownThing> nearestFirst() {
    return graph.believed().stream()
        .filter(
            thing ->
                !thing.isTold() && graph.carrierOf(thing).filter(KnownThing::isBelieved).isEmpty())
        .filter(thing -> metres(thing) < RANGE_METRES)
        .filter(
            thing ->
                !view.solids()
                    .hasWallBetween(
                        person.position(), thing.extent().nearestTo(person.position()), 0.2))
        .sorted(Comparator.comparingDouble(this::metres));
  }

  private double metres(KnownThing thing) {
    return person.position().distanceTo(thing.extent().nearestTo(person.position()));
  }

  private String way(KnownThing thing) {
    return Directions.clock(person, thing.position().onFloor())
        + ", "
        + Directions.distance(metres(thing), preferences.units());
  }

  private List<KnownThing> carried(KnownThing carrier) {
    return preferences.detail() == Preferences.Detail.BRIEF
        ? List.of()
        : graph.carriedBy(carrier).stream().filter(thing -> !thing.isTold()).toList();
  }

  private String withItsLoad(KnownThing thing) {
    List<String> load =
        carried(thing).stream().map(Surroundings::name).distinct().limit(MOST_CARRIED).toList();
    return name(thing) + (load.isEmpty() ? "" : " with " + Words.list(load, "and"));
  }

  private static String name(KnownThing thing) {
    return thing.name() == null ? Words.some(thing.label()) : Memories.spoken(thing.name());
  }
}
