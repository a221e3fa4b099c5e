package org.openguide.api.robots;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Journal;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchService;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Robots")
final class RobotRoutes {
  record Robot(
      String id,
      String home,
      boolean simulated,
      boolean connected,
      @Nullable Pose2 pose,
      double speedMetresPerSecond,
      @Nullable String stoppedBecause,
      @Nullable UUID searchId,
      @Schema(description = "Whether it moves only while the person holds on") boolean leading,
      @Schema(description = "Whether it is stopped only because they let go") boolean letGo,
      boolean offersToLead) {}

  record Heartbeat(
      @Schema(description = "Whether hold-to-walk is pressed") @Nullable Boolean holding) {}

  record Robots(List<Robot> robots, long lastEventId) {}

  record LiveMap(Robot robot, @Nullable Floor floor, List<Point2> trail, List<Point2> route) {}

  record Thing(String label, Point3 position, @Nullable String carrier, int sightings) {}

  record Things(List<Thing> things, boolean simulated) {}

  private final Fleet fleet;
  private final RobotGateway gateway;
  private final MapService maps;
  private final SearchService planner;
  private final Dispatcher dispatcher;
  private final Trails trails;
  private final Journal journal;

  RobotRoutes(
      Fleet fleet,
      RobotGateway gateway,
      MapService maps,
      SearchService planner,
      Dispatcher dispatcher,
      Trails trails,
      Journal journal) {
    this.fleet = fleet;
    this.gateway = gateway;
    this.maps = maps;
    this.planner = planner;
    this.dispatcher = dispatcher;
    this.trails = trails;
    this.journal = journal;
  }

  @GetMapping("/robots")
  @Operation(summary = "List the robots, each with its home and its latest search")
  Robots listRobots() {
    long lastEventId = journal.lastId();
    return new Robots(fleet.members().stream().map(this::describe).toList(), lastEventId);
  }

  @PostMapping("/robots/{id}/stop")
  @Operation(
      summary = "Stop a robot at once",
      description =
          "Works while the planner or the database is down. The search pauses until a person says \"go on\".")
  Robot stopRobot(@PathVariable String id) {
    Fleet.Member member = fleet.named(id);
    dispatcher.stop(member.id());
    return describe(member);
  }

  @PostMapping("/robots/{id}/heartbeat")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Say that the person's phone is there, and whether they hold to walk",
      description =
          "A robot that leads stops 2 s after the last one, and 0.5 s after the last hold.")
  void hearHeartbeat(@PathVariable String id, @RequestBody Heartbeat body) {
    gateway.phoneHeard(fleet.named(id).id(), Boolean.TRUE.equals(body.holding()));
  }

  @GetMapping("/robots/{id}/map")
  @Operation(summary = "Get a robot's live map, with its trail and its route")
  LiveMap getMap(@PathVariable String id) {
    Fleet.Member member = fleet.named(id);
    return new LiveMap(
        describe(member),
        maps.view(member.id()).map(view -> Floor.of(view.floor())).orElse(null),
        trails.of(member.id()),
        planner.route(member.id()).map(Route::waypoints).orElse(List.of()));
  }

  @GetMapping("/homes/{id}/things")
  @Operation(summary = "List the things that have been seen in a home and are believed")
  Things listThings(@PathVariable String id) {
    return new Things(
        fleet.in(id).stream()
            .flatMap(member -> maps.view(member.id()).stream())
            .flatMap(view -> view.objects().stream())
            .filter(SeenObject::isBelieved)
            .map(seen -> new Thing(seen.label(), seen.position(), seen.carrier(), seen.sightings()))
            .toList(),
        fleet.isSimulated(id));
  }

  private Robot describe(Fleet.Member member) {
    RobotStatus status = gateway.status(member.id());
    return new Robot(
        member.id().robot(),
        member.id().home(),
        member.simulated(),
        status.connected(),
        status.pose(),
        status.speedMetresPerSecond(),
        status.stoppedBecause(),
        dispatcher.latestSearch(member.id()).orElse(null),
        status.leading(),
        status.halt() == Halt.HANDLE_RELEASED,
        planner.offer(member.id()).isPresent());
  }
}
