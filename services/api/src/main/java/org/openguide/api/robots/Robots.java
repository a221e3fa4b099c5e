package org.openguide.api.robots;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.search.SearchService;
import org.springframework.stereotype.Component;

/** Tells how a robot is doing. */
@Component
public final class Robots {
  /** A robot as the API gives it. */
  public record Robot(
      @Schema(example = "robot") String id,
      @Schema(example = "family-house") String home,
      boolean simulated,
      boolean connected,
      @Nullable Pose2 pose,
      double speedMetresPerSecond,
      @Schema(example = "I stopped, as you asked.") @Nullable String stoppedBecause,
      @Nullable UUID searchId,
      @Schema(description = "Whether it moves only while the person holds on") boolean leading,
      @Schema(description = "Whether it is stopped only because they let go") boolean letGo,
      boolean offersToLead,
      @Schema(example = "80") @Nullable Integer batteryPercent,
      @Schema(
              description =
                  "Where the person is taken to be: at the handle, or where the robot left them")
          @Nullable Pose2 person) {}

  private final RobotGateway gateway;
  private final SearchService planner;
  private final Dispatcher dispatcher;

  Robots(RobotGateway gateway, SearchService planner, Dispatcher dispatcher) {
    this.gateway = gateway;
    this.planner = planner;
    this.dispatcher = dispatcher;
  }

  public Robot describe(Fleet.Member member) {
    RobotStatus status = gateway.status(member.id());
    Pose2 pose = status.pose();
    return new Robot(
        member.id().robot(),
        member.id().home(),
        member.simulated(),
        status.connected(),
        pose,
        status.speedMetresPerSecond(),
        status.stoppedBecause(),
        dispatcher.latestSearch(member.id()).orElse(null),
        status.leading(),
        status.halt() == Halt.HANDLE_RELEASED,
        planner.offer(member.id()).isPresent(),
        status.batteryPercent(),
        status.leading() && pose != null
            ? Body.personBehind(pose)
            : planner.person(member.id()).orElse(null));
  }
}
