package org.openguide.gateway.link;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.FrameSink;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.feed.RobotFeed;

/** Drives any number of robots, real or virtual, each over its own rosbridge connection. */
public final class RosbridgeGateway implements RobotGateway, AutoCloseable {
  private final FrameSink frames;
  private final LongSupplier clock = RobotFeed::steadyNanos;
  private final Map<RobotId, RobotLink> links = new ConcurrentHashMap<>();

  public RosbridgeGateway(FrameSink frames) {
    this.frames = frames;
  }

  /** Starts to connect and returns at once. The link mends itself from then on. */
  public void connect(RobotId robot, RobotAddress address) {
    var link = new RobotLink(address, frame -> frames.accept(robot, frame), clock);
    RobotLink earlier = links.put(robot, link);
    if (earlier != null) {
      earlier.close();
    }
    link.start();
  }

  @Override
  public void follow(RobotId robot, Route route) {
    tell(robot, link -> link.pilot().follow(route, clock.getAsLong()));
  }

  @Override
  public void rest(RobotId robot) {
    tell(robot, link -> link.pilot().rest());
  }

  @Override
  public void stop(RobotId robot) {
    tell(robot, RobotLink::stop);
  }

  @Override
  public void resume(RobotId robot) {
    tell(robot, RobotLink::resume);
  }

  @Override
  public void limitSpeed(RobotId robot, double metresPerSecond) {
    tell(robot, link -> link.pilot().limitSpeed(metresPerSecond));
  }

  @Override
  public void lead(RobotId robot, boolean personFollows) {
    tell(robot, link -> link.pilot().lead(personFollows));
  }

  @Override
  public void phoneHeard(RobotId robot, boolean holding) {
    long now = clock.getAsLong();
    tell(robot, link -> link.pilot().phoneHeard(now));
    if (holding) {
      tell(robot, link -> link.held(now));
    }
  }

  @Override
  public void correct(RobotId robot, Transform3 reportedToCorrected) {
    tell(robot, link -> link.pilot().corrected(reportedToCorrected));
  }

  @Override
  public RobotStatus status(RobotId robot) {
    RobotLink link = links.get(robot);
    return link == null ? new RobotStatus(false, null, 0, null) : link.pilot().status();
  }

  private void tell(RobotId robot, Consumer<RobotLink> order) {
    RobotLink link = links.get(robot);
    if (link != null) {
      order.accept(link);
    }
  }

  /** Stops every robot and hangs up. */
  @Override
  public void close() {
    links.values().forEach(RobotLink::stop);
    links.values().forEach(RobotLink::close);
    links.clear();
  }
}
