package org.openguide.planner.live;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.guiding.Sight;

/**
 * One walk to a place, stepped by the caller instead of by a search's thread. It is the very escort
 * of a search, with its stops, its words and its coming round, so that a benchmark can run it in
 * simulated time. The person starts at the handle.
 */
public final class LedWalk {
  private final Helm helm;
  private final Escort escort;
  private final LongSupplier clock;
  private int pausesSeen;

  public LedWalk(
      RobotId robot,
      Destination destination,
      RobotGateway gateway,
      SearchListener listener,
      LongSupplier clock) {
    this.clock = clock;
    var request = new Request("lead me there", Intent.GOTO, List.of(), false, null);
    helm = new Helm(new SearchOrder(new UUID(0, 0), robot, request), gateway, listener, clock);
    escort = new Escort(helm, new Outing(null, clock.getAsLong()));
    gateway.resume(robot);
    escort.headFor(destination);
    escort.join(clock.getAsLong(), "");
  }

  /** Call this about five times a second. It returns WAITING until the walk is over. */
  public Leader.Move.Stand step(Sight sight) {
    RobotStatus status = helm.listen();
    if (helm.pauses() != pausesSeen) {
      pausesSeen = helm.pauses();
      escort.stopped(Objects.requireNonNullElse(status.halt(), Halt.ASKED));
    }
    return helm.state() == SearchState.RUNNING
        ? escort.step(status, sight, clock.getAsLong())
        : Leader.Move.Stand.WAITING;
  }

  /** Passes on the person's "go on". */
  public void goOn() {
    helm.resume();
  }

  /** Returns the rest of the way, while the robot is on one. */
  public Optional<Route> route() {
    return helm.route();
  }
}
