package org.openguide.api.maps;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.history.Tracks;
import org.openguide.api.home.Room;
import org.openguide.api.home.Zones;
import org.openguide.api.protocol.Pictures;
import org.openguide.api.robots.Fleet;
import org.openguide.api.robots.Robots;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Whereabouts;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1/robots/{id}")
@Tag(name = "Robots")
final class MapRoutes {
  private static final int MOST_ROOMS_IN_A_BYTE = 255;

  private final Fleet fleet;
  private final Robots robots;
  private final MapService maps;
  private final HomeMemory memory;
  private final SearchService planner;
  private final Tracks tracks;
  private final Zones zones;
  private final Journal journal;

  MapRoutes(
      Fleet fleet,
      Robots robots,
      MapService maps,
      HomeMemory memory,
      SearchService planner,
      Tracks tracks,
      Zones zones,
      Journal journal) {
    this.fleet = fleet;
    this.robots = robots;
    this.maps = maps;
    this.memory = memory;
    this.planner = planner;
    this.tracks = tracks;
    this.zones = zones;
    this.journal = journal;
  }

  @GetMapping("/map")
  @Needs(Permission.READ)
  @Operation(
      summary =
          "Get a robot's live map, with rooms, zones, its way, where it expects things and what it found")
  LiveMap getMap(Caller caller, @PathVariable String id) {
    Fleet.Member member = fleet.named(caller.home(), id);
    Robots.Robot robot = robots.describe(member);
    Optional<MapView> view = maps.view(member.id());
    Bearings.State bearings = maps.bearings(member.id()).state();
    boolean isHome = bearings == Bearings.State.KNOWN;
    List<Room> rooms = isHome ? Room.in(memory.graph(caller.home())) : List.of();
    Function<Point2, @Nullable String> roomAt =
        point ->
            view.map(it -> positionAt(it.rooms(), rooms, point))
                .filter(at -> at >= 0)
                .flatMap(at -> rooms.get(at).spoken())
                .orElse(null);
    return new LiveMap(
        robot,
        view.map(it -> Floor.of(it.floor())).orElse(null),
        tracks.trail(member.id()),
        planner.route(member.id()).map(Route::waypoints).orElse(List.of()),
        bearings.name().toLowerCase(Locale.ROOT),
        rooms,
        view.map(it -> roomCells(it, rooms)).orElse(null),
        robot.pose() == null ? null : roomAt.apply(robot.pose().position()),
        isHome ? zones.of(caller.home()) : List.of(),
        planner.belief(member.id()).stream().map(belief -> heat(belief, roomAt)).toList(),
        finds(robot.searchId()));
  }

  @GetMapping("/map.png")
  @Needs(Permission.READ)
  @Operation(
      summary = "Get a robot's live map as a picture",
      description = "There is none before the camera's first frame.")
  @ApiResponse(
      responseCode = "200",
      description = "The picture",
      content = @Content(mediaType = MediaType.IMAGE_PNG_VALUE))
  ResponseEntity<byte[]> getMapPicture(Caller caller, @PathVariable String id) {
    LiveMap map = getMap(caller, id);
    if (map.floor() == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "The robot has no map yet.");
    }
    return ResponseEntity.ok()
        .contentType(MediaType.IMAGE_PNG)
        .body(Pictures.encode(MapDrawing.of(map, map.floor()), "png"));
  }

  private static LiveMap.Heat heat(Whereabouts belief, Function<Point2, @Nullable String> roomAt) {
    return new LiveMap.Heat(
        belief.label(),
        belief.spots().stream()
            .map(
                spot ->
                    new LiveMap.Spot(
                        spot.position().x(),
                        spot.position().y(),
                        spot.chance(),
                        roomAt.apply(spot.position())))
            .toList());
  }

  private List<LiveMap.Find> finds(@Nullable UUID searchId) {
    List<LiveMap.Find> finds = new ArrayList<>();
    for (Event event : journal.since(0)) {
      TargetResult result = event.result();
      if (Objects.equals(searchId, event.searchId())
          && result != null
          && result.found()
          && result.position() != null) {
        finds.add(new LiveMap.Find(result.label(), result.position(), result.description()));
      }
    }
    return finds;
  }

  private static String roomCells(MapView view, List<Room> rooms) {
    Grid grid = view.floor().grid();
    byte[] cells = new byte[grid.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      int number = positionAt(view.rooms(), rooms, grid.centre(cell)) + 1;
      cells[cell] = (byte) (number <= MOST_ROOMS_IN_A_BYTE ? number : 0);
    }
    return Base64.getEncoder().encodeToString(cells);
  }

  /** Returns where in the list the room at a point is, or -1. */
  private static int positionAt(Rooms split, List<Room> rooms, Point2 point) {
    int cell = split.grid().cellAt(point);
    for (int i = 0; cell >= 0 && i < rooms.size(); i++) {
      if (rooms.get(i).id() == split.cells()[cell]) {
        return i;
      }
    }
    return -1;
  }
}
