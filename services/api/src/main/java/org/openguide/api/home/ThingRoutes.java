package org.openguide.api.home;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.SceneGraph;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}")
@Tag(name = "Home")
final class ThingRoutes {
  private static final double FARTHEST_METRES = 1000;

  record Thing(
      int id,
      @Schema(example = "cup") String label,
      @Schema(description = "What people call it", example = "Dad's mug") @Nullable String name,
      Point3 position,
      @Schema(example = "counter") @Nullable String carrier,
      @Schema(example = "kitchen") @Nullable String room,
      @Schema(example = "blue") @Nullable String colour,
      int sightings,
      Instant lastSeenAt) {}

  record Things(List<Thing> things, boolean simulated) {}

  record ThingChange(
      @Schema(description = "What it really is", example = "couch") @Nullable String label,
      @Schema(description = "Empty to drop its name", example = "Dad's chair")
          @Nullable String name,
      @Schema(description = "Where it is now; it gets a new id") @Nullable Point3 position) {}

  record RoomList(List<Room> rooms) {}

  @Schema(requiredProperties = {"name"})
  record RoomChange(
      @Schema(description = "Empty to drop its name", example = "Dad's study")
          @Nullable String name,
      @Schema(
              description =
                  "The centre that was listed. With it, the right room is named even if the ids have changed")
          @Nullable Point2 centre) {}

  private final Fleet fleet;
  private final HomeMemory memory;
  private final MapService maps;
  private final Audit audit;

  ThingRoutes(Fleet fleet, HomeMemory memory, MapService maps, Audit audit) {
    this.fleet = fleet;
    this.memory = memory;
    this.maps = maps;
    this.audit = audit;
  }

  @GetMapping("/things")
  @Needs(Permission.READ)
  @Operation(summary = "List the things that are believed to be in a home")
  Things listThings(Caller caller) {
    SceneGraph graph = memory.graph(caller.home());
    Map<Integer, Integer> sightings = sightings(caller.home());
    return new Things(
        graph.believed().stream().map(thing -> describe(thing, graph, sightings)).toList(),
        fleet.isSimulated(caller.home()));
  }

  @PatchMapping("/things/{thingId}")
  @Needs(Permission.EDIT)
  @Operation(summary = "Name a thing, or correct what or where it is")
  Thing correctThing(Caller caller, @PathVariable int thingId, @RequestBody ThingChange body) {
    KnownThing before = thing(caller, thingId);
    List<Correction> corrections = new ArrayList<>();
    if (body.label() != null) {
      corrections.add(
          new Correction.Relabel(
              thingId, Texts.name("label", body.label()).toLowerCase(Locale.ROOT)));
    }
    if (body.name() != null) {
      renaming(before.name(), body.name(), name -> new Correction.NameThing(name, thingId))
          .ifPresent(corrections::add);
    }
    Point3 position = body.position();
    if (position != null) {
      if (!(position.distanceTo(new Point3(0, 0, 0)) < FARTHEST_METRES)) {
        throw new BadInputException("\"position\" must lie on the map.");
      }
      corrections.add(new Correction.Move(thingId, position));
    }
    corrections.forEach(correction -> memory.correct(caller.home(), correction));
    audit.record(caller, Action.CHANGED, "Corrected the " + before.label() + ".");
    SceneGraph graph = memory.graph(caller.home());
    Optional<KnownThing> after =
        position == null
            ? graph.thing(thingId)
            : graph.things().stream()
                .filter(KnownThing::isTold)
                .max(Comparator.comparing(KnownThing::lastSeen));
    return describe(
        after.orElseThrow(() -> Refusals.noSuch("thing")), graph, sightings(caller.home()));
  }

  @DeleteMapping("/things/{thingId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.EDIT)
  @Operation(summary = "Say that a thing is not there")
  void removeThing(Caller caller, @PathVariable int thingId) {
    KnownThing thing = thing(caller, thingId);
    memory.correct(caller.home(), new Correction.Gone(thingId));
    audit.record(caller, Action.CHANGED, "Removed the " + thing.label() + ".");
  }

  @GetMapping("/rooms")
  @Needs(Permission.READ)
  @Operation(summary = "List the rooms")
  RoomList listRooms(Caller caller) {
    return new RoomList(Room.in(memory.graph(caller.home())));
  }

  @PatchMapping("/rooms/{roomId}")
  @Needs(Permission.EDIT)
  @Operation(summary = "Name a room")
  Room nameRoom(Caller caller, @PathVariable int roomId, @RequestBody RoomChange body) {
    String typed = Texts.required("name", body.name());
    Room before = room(caller, roomId, body.centre());
    renaming(before.name(), typed, name -> new Correction.NameRoom(name, before.centre()))
        .ifPresent(correction -> memory.correct(caller.home(), correction));
    audit.record(
        caller,
        Action.CHANGED,
        typed.isBlank() ? "Dropped a room's name." : "Named a room " + typed + ".");
    return room(caller, roomId, before.centre());
  }

  private static Optional<Correction> renaming(
      @Nullable String old, String typed, Function<String, Correction> naming) {
    return Texts.optionalName("name", typed)
        .map(naming)
        .or(() -> Optional.ofNullable(old).map(Correction.Unname::new));
  }

  private Room room(Caller caller, int id, @Nullable Point2 centre) {
    Stream<Room> rooms = listRooms(caller).rooms().stream();
    return (centre == null
            ? rooms.filter(room -> room.id() == id).findFirst()
            : rooms.min(Comparator.comparingDouble(room -> room.centre().distanceTo(centre))))
        .orElseThrow(() -> Refusals.noSuch("room"));
  }

  private KnownThing thing(Caller caller, int id) {
    return memory
        .graph(caller.home())
        .thing(id)
        .filter(thing -> !thing.isGone())
        .orElseThrow(() -> Refusals.noSuch("thing"));
  }

  private Map<Integer, Integer> sightings(String home) {
    return fleet.in(home).stream()
        .filter(member -> maps.bearings(member.id()).state() == Bearings.State.KNOWN)
        .flatMap(member -> maps.view(member.id()).stream())
        .flatMap(view -> view.objects().stream())
        .collect(Collectors.toMap(SeenObject::id, SeenObject::sightings, Math::max));
  }

  private static Thing describe(
      KnownThing thing, SceneGraph graph, Map<Integer, Integer> sightings) {
    return new Thing(
        thing.id(),
        thing.label(),
        thing.name(),
        thing.position(),
        graph.carrierOf(thing).map(KnownThing::label).orElse(null),
        graph.roomOf(thing).flatMap(KnownRoom::spoken).orElse(null),
        thing.colour(),
        sightings.getOrDefault(thing.id(), 0),
        thing.lastSeen());
  }
}
