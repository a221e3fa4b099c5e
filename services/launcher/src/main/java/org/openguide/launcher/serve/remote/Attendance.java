package org.openguide.launcher.serve.remote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.serve.Service;

/**
 * A gateway's side of its lines. A robot moves only while the api, which carries the person's stop,
 * the planner and mapping are all heard, and only once the api has told its keep-out zones.
 */
public final class Attendance implements GatewayDesk, KeepOutListener, AutoCloseable {
  private static final long CHECK_MILLIS = 25;

  private final RosbridgeGateway gateway;
  private final List<RobotId> robots;
  private final Predicate<RobotId> isHeld;
  private final Set<RobotId> fenced = ConcurrentHashMap.newKeySet();
  private final Peer api = new Peer(Outages.API);
  private final Peer planner = new Peer(Outages.PLANNER);
  private final Peer mapping = new Peer(Outages.MAPPING);
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("attendance").daemon().factory());

  public Attendance(RosbridgeGateway gateway, List<RobotId> robots, Predicate<RobotId> isHeld) {
    this.gateway = gateway;
    this.robots = List.copyOf(robots);
    this.isHeld = isHeld;
  }

  /** Begins to watch, and returns the callers by the names of their lines. */
  public Map<String, Peer> open() {
    Offers offers =
        Offers.inOrder()
            .add(RobotGateway.class, gateway)
            .add(GatewayDesk.class, this)
            .add(KeepOutListener.class, this);
    var _ = timer.scheduleWithFixedDelay(this::check, 0, CHECK_MILLIS, TimeUnit.MILLISECONDS);
    return Map.of(
        Service.API.word(), api.offering(offers).onLoss(_ -> loseApi()),
        Service.PLANNER.word(), planner.offering(offers),
        Service.MAPPING.word(), mapping.offering(offers));
  }

  /** A stop may have been lost with the line, so even a robot at rest waits for a person's word. */
  private void loseApi() {
    fenced.clear();
    robots.forEach(robot -> gateway.stop(robot, Halt.SERVER_SILENT));
  }

  private void check() {
    robots.stream().filter(gateway::isUnderWay).forEach(this::mayMove);
  }

  /** Stops the robot if it may not. */
  private boolean mayMove(RobotId robot) {
    Halt absence = null;
    if (!api.isLively() || !fenced.contains(robot)) {
      absence = Halt.SERVER_SILENT;
    } else if (!mapping.isLively()) {
      absence = Halt.MAP_SILENT;
    } else if (!planner.isLively()) {
      absence = Halt.PLANNER_SILENT;
    }
    if (absence != null) {
      gateway.stop(robot, absence);
    }
    return absence == null;
  }

  @Override
  public void keepOut(RobotId robot, List<KeepOutZone> zones) {
    gateway.keepOut(robot, zones);
    fenced.add(robot);
  }

  @Override
  public void follow(RobotId robot, Route route, Manner manner) {
    adopt(robot, manner);
    if (mayMove(robot)) {
      gateway.follow(robot, route);
    }
  }

  @Override
  public void resume(RobotId robot, Manner manner) {
    adopt(robot, manner);
    gateway.resume(robot);
    mayMove(robot);
  }

  @Override
  public Optional<RobotStatus> status(RobotId robot) {
    return isHeld.test(robot) ? Optional.of(gateway.status(robot)) : Optional.empty();
  }

  private void adopt(RobotId robot, Manner manner) {
    Optional.ofNullable(manner.leading()).ifPresent(leading -> gateway.lead(robot, leading));
    Optional.ofNullable(manner.topMetresPerSecond())
        .ifPresent(top -> gateway.limitSpeed(robot, top));
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
