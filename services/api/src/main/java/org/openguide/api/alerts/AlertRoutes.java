package org.openguide.api.alerts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Paging;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.robot.RobotId;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}/alerts")
@Tag(name = "Alerts")
final class AlertRoutes {
  record AlertList(List<Alert> alerts, @Nullable String next) {}

  record HelpCall(
      @Schema(description = "Needed only where there are several robots", example = "robot")
          @Nullable String robot) {}

  private final Fleet fleet;
  private final Alerts alerts;
  private final HelpCalls help;
  private final Audit audit;

  AlertRoutes(Fleet fleet, Alerts alerts, HelpCalls help, Audit audit) {
    this.fleet = fleet;
    this.alerts = alerts;
    this.help = help;
    this.audit = audit;
  }

  @GetMapping
  @Needs(Permission.READ)
  @Operation(summary = "List the alerts, newest first")
  AlertList listAlerts(
      Caller caller,
      @Parameter(description = "Give all that wait to be acknowledged, in one page")
          @RequestParam(defaultValue = "false")
          boolean open,
      Paging paging) {
    if (open) {
      return new AlertList(alerts.open(caller.home()), null);
    }
    var page = alerts.all(caller.home(), paging);
    return new AlertList(page.rows(), page.next());
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.DRIVE)
  @Operation(
      summary = "Call the caregivers",
      description = "The robot stops. This works while the database is down.")
  Alert callForHelp(Caller caller, @RequestBody(required = false) @Nullable HelpCall body) {
    return help.place(
            fleet.named(caller.home(), body == null ? null : body.robot()).id(), caller.name())
        .alert();
  }

  @PostMapping("/{alertId}/acknowledge")
  @Needs(Permission.CARE)
  @Operation(
      summary = "Say that an alert has been seen",
      description = "After a call for help, the user hears by whom.")
  Alert acknowledgeAlert(Caller caller, @PathVariable UUID alertId) {
    Optional<Alert> done = alerts.acknowledge(caller.home(), alertId, caller.name());
    done.ifPresent(
        alert -> {
          var robot = new RobotId(caller.home(), alert.robot());
          audit.record(robot, Action.ACKNOWLEDGED, alert.text());
          if (alert.kind() == Alert.Kind.HELP) {
            help.answered(robot, caller.name());
          }
        });
    return done.or(() -> alerts.find(caller.home(), alertId))
        .orElseThrow(() -> Refusals.noSuch("alert"));
  }
}
