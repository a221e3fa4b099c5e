package org.openguide.planner.live;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.robot.RobotId;
import org.openguide.planner.recall.Visit;

/** The walks that memory has offered to lead, one for each robot. */
final class Proposals {
  /** After this long a "yes" may mean anything. */
  private static final long OPEN_NANOS = 120_000_000_000L;

  private record Proposal(Visit visit, Bearings bearings, long nanos) {}

  private final Map<RobotId, Proposal> open = new ConcurrentHashMap<>();
  private final MapService maps;
  private final LongSupplier clock;

  Proposals(MapService maps, LongSupplier clock) {
    this.maps = maps;
    this.clock = clock;
  }

  void open(RobotId robot, Visit visit) {
    open.put(robot, new Proposal(visit, maps.bearings(robot), clock.getAsLong()));
  }

  void close(RobotId robot) {
    open.remove(robot);
  }

  /** One lapses when its map is replaced, but not when the robot finds itself in that map. */
  Optional<Visit> of(RobotId robot) {
    return Optional.ofNullable(open.get(robot))
        .filter(proposal -> clock.getAsLong() - proposal.nanos < OPEN_NANOS)
        .filter(proposal -> maps.bearings(robot).shiftFrom(proposal.bearings.frame()).isPresent())
        .map(Proposal::visit);
  }
}
