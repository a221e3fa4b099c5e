package org.openguide.api.robots;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.events.Journal;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.robot.RobotGateway;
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
  record Heartbeat(
      @Schema(description = "Whether hold-to-walk is pressed") @Nullable Boolean holding) {}

  record RobotList(
      List<Robots.Robot> robots,
      long lastEventId,
      @Schema(description = "By the clock that stamps events") Instant now) {}

  record Home(
      @Schema(example = "family-house") String id, boolean simulated, List<String> robots) {}

  record HomeList(List<Home> homes) {}

  private final Fleet fleet;
  private final Robots robots;
  private final RobotGateway gateway;
  private final Dispatcher dispatcher;
  private final Journal journal;

  RobotRoutes(
      Fleet fleet, Robots robots, RobotGateway gateway, Dispatcher dispatcher, Journal journal) {
    this.fleet = fleet;
    this.robots = robots;
    this.gateway = gateway;
    this.dispatcher = dispatcher;
    this.journal = journal;
  }

  @GetMapping("/homes")
  @Needs(Permission.READ)
  @Operation(summary = "List the homes that the token opens, which is one")
  HomeList listHomes(Caller caller) {
    List<String> names =
        fleet.in(caller.home()).stream().map(member -> member.id().robot()).toList();
    return new HomeList(List.of(new Home(caller.home(), fleet.isSimulated(caller.home()), names)));
  }

  @GetMapping("/robots")
  @Needs(Permission.READ)
  @Operation(summary = "List the home's robots, each with its latest search")
  RobotList listRobots(Caller caller) {
    long lastEventId = journal.lastId();
    return new RobotList(
        fleet.in(caller.home()).stream().map(robots::describe).toList(),
        lastEventId,
        Instant.now());
  }

  @PostMapping("/robots/{id}/stop")
  @Needs(Permission.STOP)
  @Operation(
      summary = "Stop a robot at once",
      description =
          "Never limited, and works while the planner or the database is down. The search pauses until a person says \"go on\".")
  Robots.Robot stopRobot(Caller caller, @PathVariable String id) {
    Fleet.Member member = fleet.named(caller.home(), id);
    dispatcher.stop(member.id());
    return robots.describe(member);
  }

  @PostMapping("/robots/{id}/heartbeat")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.DRIVE)
  @Operation(
      summary = "Say that the person's phone is there, and whether they hold to walk",
      description =
          "A robot that leads stops 2 s after the last one, and 0.5 s after the last hold.")
  void hearHeartbeat(Caller caller, @PathVariable String id, @RequestBody Heartbeat body) {
    gateway.phoneHeard(fleet.named(caller.home(), id).id(), Boolean.TRUE.equals(body.holding()));
  }
}
