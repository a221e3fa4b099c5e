package org.openguide.launcher.serve.remote;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Terms;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All gateways as one. Orders go to each, and only the one that holds the robot acts. No method
 * throws in an outage: a gateway that does not hear us stops the robot by itself.
 */
public final class RemoteGateway implements RobotGateway {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteGateway.class);

  /** An older route or hold signal says nothing about the present. */
  private static final Terms FRESH = Terms.notice(Duration.ofMillis(500));

  private static final Terms ANSWERED = Terms.hasty(Duration.ofSeconds(1));
  private static final RobotStatus UNREACHED =
      new RobotStatus(false, null, 0, Halt.LINK_LOST.spoken(), Halt.LINK_LOST, false, false, null);

  private record Replica(RobotGateway always, RobotGateway fresh, GatewayDesk desk) {}

  private final List<Replica> replicas;
  private final Map<RobotId, Replica> lastHolders = new ConcurrentHashMap<>();
  private final Map<RobotId, Boolean> leading = new ConcurrentHashMap<>();
  private final Map<RobotId, Double> topSpeeds = new ConcurrentHashMap<>();

  public RemoteGateway(List<Peer> gateways) {
    replicas =
        gateways.stream()
            .map(
                peer ->
                    new Replica(
                        peer.boundary(RobotGateway.class, Terms.ALWAYS),
                        peer.boundary(RobotGateway.class, FRESH),
                        peer.boundary(
                            GatewayDesk.class,
                            method -> method.equals("follow") ? FRESH : ANSWERED)))
            .toList();
  }

  @Override
  public void follow(RobotId robot, Route route) {
    replicas.forEach(replica -> replica.desk.follow(robot, route, manner(robot)));
  }

  @Override
  public void rest(RobotId robot) {
    replicas.forEach(replica -> replica.always.rest(robot));
  }

  @Override
  public void stop(RobotId robot) {
    replicas.forEach(replica -> replica.always.stop(robot));
  }

  /** Waits for the answer, so that a stop which the api sends afterwards has the last word. */
  @Override
  public void resume(RobotId robot) {
    for (Replica replica : replicas) {
      try {
        replica.desk.resume(robot, manner(robot));
      } catch (OutageException e) {
        LOG.debug("A gateway was not told to go on", e);
      }
    }
  }

  @Override
  public void limitSpeed(RobotId robot, double metresPerSecond) {
    topSpeeds.put(robot, metresPerSecond);
    replicas.forEach(replica -> replica.always.limitSpeed(robot, metresPerSecond));
  }

  @Override
  public void lead(RobotId robot, boolean personFollows) {
    leading.put(robot, personFollows);
    replicas.forEach(replica -> replica.always.lead(robot, personFollows));
  }

  @Override
  public void phoneHeard(RobotId robot, boolean holding) {
    replicas.forEach(replica -> replica.fresh.phoneHeard(robot, holding));
  }

  @Override
  public void correct(RobotId robot, Transform3 reportedToCorrected) {
    replicas.forEach(replica -> replica.always.correct(robot, reportedToCorrected));
  }

  @Override
  public RobotStatus status(RobotId robot) {
    for (Replica replica :
        Stream.concat(Stream.ofNullable(lastHolders.get(robot)), replicas.stream())
            .distinct()
            .toList()) {
      try {
        Optional<RobotStatus> status = replica.desk.status(robot);
        if (status.isPresent()) {
          lastHolders.put(robot, replica);
          return status.get();
        }
      } catch (OutageException e) {
        LOG.trace("A gateway gave no status", e);
      }
    }
    return UNREACHED;
  }

  private GatewayDesk.Manner manner(RobotId robot) {
    return new GatewayDesk.Manner(leading.get(robot), topSpeeds.get(robot));
  }
}
