package org.openguide.launcher.serve.remote;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Terms;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The planner, as the api sees it. Orders fail in an outage. Questions get an empty answer instead,
 * and soon, since the answer to a stop is made of them.
 */
public final class RemotePlanner implements SearchService {
  private static final Logger LOG = LoggerFactory.getLogger(RemotePlanner.class);
  private static final Terms GLANCE = Terms.hasty(Duration.ofSeconds(1));

  /** As long as the planner itself expects a person to stay. */
  private static final Duration PERSON_STAYS = Duration.ofMinutes(10);

  private final Peer peer;
  private final Peer mapping;
  private final Duration limit;
  private final SearchService orders;
  private final SearchService questions;
  private final PlannerDesk desk;
  private final Map<RobotId, Double> paces = new ConcurrentHashMap<>();
  private final Map<RobotId, PlannerDesk.Waiting> people =
      Caffeine.newBuilder()
          .expireAfterWrite(PERSON_STAYS)
          .<RobotId, PlannerDesk.Waiting>build()
          .asMap();

  public RemotePlanner(Peer peer, Peer mapping, List<RobotId> robots, Duration limit) {
    this.peer = peer;
    this.mapping = mapping;
    this.limit = limit;
    orders = peer.boundary(SearchService.class, Terms.call(limit));
    questions = peer.boundary(SearchService.class, GLANCE);
    desk = peer.boundary(PlannerDesk.class, GLANCE);
    robots.forEach(robot -> setPace(robot, Pace.USUAL));
    peer.keepOrder("people", PlannerDesk.class, limit, planner -> people.forEach(planner::remind));
  }

  /**
   * Notes where a person waits. One who is being led is at the handle, as a new planner assumes.
   */
  public void notePerson(RobotId robot, boolean isLed) {
    try {
      (isLed ? Optional.<PlannerDesk.Waiting>empty() : desk.waiting(robot))
          .ifPresentOrElse(waiting -> people.put(robot, waiting), () -> people.remove(robot));
    } catch (OutageException e) {
      LOG.trace("Keeping the last word on the person", e);
    }
  }

  @Override
  public void start(SearchOrder order) {
    requireMapping();
    orders.start(order);
  }

  @Override
  public void lead(SearchOrder order) {
    requireMapping();
    orders.lead(order);
  }

  /** Until we have reached it, mapping may not know the keep-out zones. */
  private void requireMapping() {
    if (!mapping.isConnected()) {
      throw mapping.outage();
    }
  }

  @Override
  public Optional<Request> offer(RobotId robot) {
    return ask(() -> questions.offer(robot), Optional.empty());
  }

  @Override
  public void decline(RobotId robot) {
    try {
      questions.decline(robot);
    } catch (OutageException e) {
      LOG.debug("An offer is left to lapse", e);
    }
  }

  @Override
  public void cancel(UUID searchId) {
    orders.cancel(searchId);
  }

  @Override
  public void cancel(UUID searchId, String because) {
    orders.cancel(searchId, because);
  }

  @Override
  public void steer(RobotId robot, Intent intent) {
    orders.steer(robot, intent);
  }

  @Override
  public double pace(RobotId robot) {
    double pace = ask(() -> questions.pace(robot), paces.getOrDefault(robot, Pace.USUAL));
    paces.put(robot, pace);
    return pace;
  }

  @Override
  public void setPace(RobotId robot, double metresPerSecond) {
    paces.put(robot, metresPerSecond);
    peer.keepOrder(
        robot,
        SearchService.class,
        limit,
        planner -> planner.setPace(robot, paces.getOrDefault(robot, metresPerSecond)));
  }

  @Override
  public List<Whereabouts> belief(RobotId robot) {
    return ask(() -> questions.belief(robot), List.of());
  }

  @Override
  public Optional<Route> route(RobotId robot) {
    return ask(() -> questions.route(robot), Optional.empty());
  }

  @Override
  public Optional<Pose2> person(RobotId robot) {
    return ask(() -> questions.person(robot), Optional.empty());
  }

  private static <T> T ask(Supplier<T> question, T inAnOutage) {
    try {
      return question.get();
    } catch (OutageException e) {
      return inAnOutage;
    }
  }
}
