package org.openguide.api.home;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.MapService;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}/zones")
@Tag(name = "Home")
final class ZoneRoutes {
  record ZoneList(List<Zone> zones) {}

  @Schema(requiredProperties = {"name", "corners"})
  record ZoneDraft(
      @Schema(description = "The user hears it", example = "stairs") @Nullable String name,
      Zone.@Nullable ZoneKind kind,
      @Schema(example = "[{\"x\": 1, \"y\": 1}, {\"x\": 2, \"y\": 1}, {\"x\": 2, \"y\": 2}]")
          @Nullable List<Point2> corners) {}

  private final Fleet fleet;
  private final MapService maps;
  private final Zones zones;
  private final Audit audit;

  ZoneRoutes(Fleet fleet, MapService maps, Zones zones, Audit audit) {
    this.fleet = fleet;
    this.maps = maps;
    this.zones = zones;
    this.audit = audit;
  }

  @GetMapping
  @Needs(Permission.READ)
  @Operation(summary = "List the keep-out zones")
  ZoneList listZones(Caller caller) {
    return new ZoneList(zones.of(caller.home()));
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.CARE)
  @Operation(
      summary = "Add a keep-out zone",
      description = "The planner and the safety stage obey it at once.")
  Zone addZone(Caller caller, @RequestBody ZoneDraft body) {
    return put(caller, UUID.randomUUID(), body);
  }

  @PutMapping("/{zoneId}")
  @Needs(Permission.CARE)
  @Operation(summary = "Replace a keep-out zone")
  Zone replaceZone(Caller caller, @PathVariable UUID zoneId, @RequestBody ZoneDraft body) {
    return put(caller, zones.get(caller.home(), zoneId).id(), body);
  }

  @DeleteMapping("/{zoneId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.CARE)
  @Operation(summary = "Remove a keep-out zone")
  void removeZone(Caller caller, @PathVariable UUID zoneId) {
    Zone zone = zones.get(caller.home(), zoneId);
    zones.remove(caller.home(), zoneId);
    audit.record(caller, Action.CHANGED, "Removed the keep-out zone " + zone.name() + ".");
  }

  private Zone put(Caller caller, UUID id, ZoneDraft draft) {
    List<Point2> corners =
        Texts.required("corners", draft.corners()).stream()
            .map(corner -> Texts.required("x\" and \"y", corner))
            .toList();
    var zone =
        new Zone(
            id,
            Texts.name("name", draft.name()),
            Objects.requireNonNullElse(draft.kind(), Zone.ZoneKind.OTHER),
            corners);
    if (fleet.in(caller.home()).stream()
        .noneMatch(member -> maps.bearings(member.id()).state() == Bearings.State.KNOWN)) {
      throw Refusals.conflict(
          "The robot has not found itself on the home's map yet, so a zone drawn now would lie in the wrong place. Ask it to find something first.");
    }
    zones.put(caller.home(), zone);
    audit.record(caller, Action.CHANGED, "Drew the keep-out zone " + zone.name() + ".");
    return zone;
  }
}
