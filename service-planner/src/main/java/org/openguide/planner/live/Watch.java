package org.openguide.planner.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.planner.guiding.Sight;

/** Gives a task its next step when the robot may move and the map is up to date. */
final class Watch {
  private static final Route STAY = new Route(List.of(), null);
  private static final long WAKING_NANOS = 8_000_000_000L;
  private static final long MAPLESS_NANOS = 40_000_000_000L;
  private static final double MAP_LAG_METRES = 0.75;
  private static final Set<Halt> NOT_THAT_WAY =
      EnumSet.of(Halt.BUMPER, Halt.CLIFF, Halt.MISSING_FLOOR);

  /** All that a step goes by. */
  record Moment(RobotStatus status, Pose2 pose, MapView view, Sight sight, long nanos) {}

  private final Helm helm;
  private final Task task;
  private final MapService maps;
  private final SurfaceService surfaces;
  private final Supplier<List<KeepOutZone>> zones;
  private final RobotId robot;
  private long mappedNanos;
  private boolean wasRolling;
  private int pausesSeen;

  Watch(
      Helm helm,
      Task task,
      MapService maps,
      SurfaceService surfaces,
      Supplier<List<KeepOutZone>> zones,
      long nowNanos) {
    this.zones = zones;
    this.helm = helm;
    this.task = task;
    this.maps = maps;
    this.surfaces = surfaces;
    robot = helm.order().robot();
    mappedNanos = nowNanos;
  }

  void step(long nowNanos) {
    RobotStatus status = helm.listen();
    Pose2 pose = status.pose();
    if (helm.pauses() != pausesSeen) {
      pausesSeen = helm.pauses();
      Halt reason = Objects.requireNonNullElse(status.halt(), Halt.ASKED);
      // A hazard that was there before the robot moved says nothing about the way ahead.
      if (wasRolling && pose != null && NOT_THAT_WAY.contains(reason)) {
        maps.bumped(robot, pose);
        wasRolling = false;
      }
      task.stopped(reason);
    }
    if (helm.state() != SearchState.RUNNING) {
      mappedNanos = nowNanos;
      return;
    }
    wasRolling |= status.speedMetresPerSecond() > 0.01;
    MapView view = maps.view(robot).orElse(null);
    if (view == null
        || pose == null
        || view.robot().position().distanceTo(pose.position()) > MAP_LAG_METRES) {
      waitForTheMap(status, nowNanos - mappedNanos);
      return;
    }
    mappedNanos = nowNanos;
    task.step(
        new Moment(
            status,
            pose,
            view,
            Sight.of(view, part -> surfaces.surfaces(robot, part), zones.get()),
            nowNanos));
    helm.breakSilence(() -> task.progress(view));
  }

  static boolean barsTheWay(Halt reason) {
    return NOT_THAT_WAY.contains(reason);
  }

  private void waitForTheMap(RobotStatus status, long waitedNanos) {
    if (waitedNanos < WAKING_NANOS) {
      helm.rest();
    } else if (!status.connected()) {
      helm.pause(Halt.LINK_LOST.spoken(), Speech.Priority.SAFETY);
    } else if (waitedNanos < MAPLESS_NANOS) {
      // Given a route, the safety stage names whatever is wrong with the robot.
      helm.drive(STAY);
    } else {
      var words =
          new Speech(
              "I had to end the search, because my map is not working.", Speech.Priority.SAFETY);
      helm.end(SearchState.FAILED, words, null);
    }
    helm.breakSilence(() -> "I am waiting for my map.");
  }
}
