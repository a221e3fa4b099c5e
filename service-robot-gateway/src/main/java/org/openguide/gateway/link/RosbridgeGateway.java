package org.openguide.gateway.link;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.openguide.contracts.map.FrameSink;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.gateway.drive.PilotedGateway;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.feed.RobotFeed;

/** Drives any number of robots, real or virtual, each over its own rosbridge connection. */
public final class RosbridgeGateway extends PilotedGateway implements AutoCloseable {
  private final FrameSink frames;
  private final Map<RobotId, RobotLink> links = new ConcurrentHashMap<>();

  public RosbridgeGateway(FrameSink frames) {
    super(RobotFeed::steadyNanos);
    this.frames = frames;
  }

  /** Starts to connect and returns at once. The link mends itself from then on. */
  public void connect(RobotId robot, RobotAddress address) {
    connect(robot, address, () -> true);
  }

  /**
   * Connects to a robot that another gateway may take over.
   *
   * @param mayCommand asked before every command, since this process may have been frozen
   */
  public void connect(RobotId robot, RobotAddress address, BooleanSupplier mayCommand) {
    var link =
        new RobotLink(
            address, frame -> frames.accept(robot, frame), RobotFeed::steadyNanos, mayCommand);
    RobotLink earlier = links.put(robot, link);
    if (earlier != null) {
      earlier.close();
    }
    appoint(robot, link.pilot());
    link.start();
  }

  /** Stops a robot and hangs up. */
  public void disconnect(RobotId robot) {
    dismiss(robot);
    Optional.ofNullable(links.remove(robot)).ifPresent(RobotLink::close);
  }

  /** Stops a robot for a reason other than a person's word. */
  public void stop(RobotId robot, Halt reason) {
    Optional.ofNullable(links.get(robot)).ifPresent(link -> link.stop(reason));
  }

  /** Tells whether a robot has a route to follow, or still rolls. */
  public boolean isUnderWay(RobotId robot) {
    RobotLink link = links.get(robot);
    return link != null && link.pilot().isUnderWay();
  }

  /** The zeros leave now, and not at the pilot's next step. */
  @Override
  public void stop(RobotId robot) {
    Optional.ofNullable(links.get(robot)).ifPresent(RobotLink::stop);
  }

  @Override
  public void resume(RobotId robot) {
    Optional.ofNullable(links.get(robot)).ifPresent(RobotLink::resume);
  }

  /** Stops every robot and hangs up. */
  @Override
  public void close() {
    links.values().forEach(RobotLink::stop);
    links.values().forEach(RobotLink::close);
    links.clear();
  }
}
