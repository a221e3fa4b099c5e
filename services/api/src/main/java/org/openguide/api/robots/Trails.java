package org.openguide.api.robots;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Where each robot has driven in its latest search. */
@Component
final class Trails {
  private static final double SPACING_METRES = 0.1;
  private static final int MOST_POINTS = 5000;

  private record Trail(Optional<UUID> search, Deque<Point2> points) {}

  private final Fleet fleet;
  private final RobotGateway gateway;
  private final Dispatcher dispatcher;
  private final Map<RobotId, Trail> trails = new HashMap<>();

  Trails(Fleet fleet, RobotGateway gateway, Dispatcher dispatcher) {
    this.fleet = fleet;
    this.gateway = gateway;
    this.dispatcher = dispatcher;
  }

  /** At a fixed rate, which has threads of its own: a slow database delays other tasks. */
  @Scheduled(fixedRate = 250)
  synchronized void sample() {
    for (Fleet.Member member : fleet.members()) {
      Optional<UUID> search = dispatcher.latestSearch(member.id());
      Trail trail = trails.get(member.id());
      if (trail == null || !trail.search().equals(search)) {
        trail = new Trail(search, new ArrayDeque<>());
        trails.put(member.id(), trail);
      }
      Pose2 pose = gateway.status(member.id()).pose();
      Deque<Point2> points = trail.points();
      if (pose != null
          && (points.isEmpty() || points.getLast().distanceTo(pose.position()) >= SPACING_METRES)) {
        points.add(pose.position());
      }
      if (points.size() > MOST_POINTS) {
        points.remove();
      }
    }
  }

  synchronized List<Point2> of(RobotId robot) {
    Trail trail = trails.get(robot);
    return trail == null ? List.of() : List.copyOf(trail.points());
  }
}
