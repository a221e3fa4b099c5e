package org.openguide.api.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.maps.Floor;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.searches.Search;
import org.openguide.api.storage.Backlog;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Records where each robot drives in a search, and stores that for replay. */
@Component
public final class Tracks implements AutoCloseable {
  private static final double SPACING_METRES = 0.08;
  private static final double SPACING_RADIANS = 0.15;
  private static final int MOST_POINTS = 5000;

  /** A crash loses no more of a track than this. */
  private static final long SAVE_EVERY_MILLIS = 10_000;

  /** Its points' times count from 1970. */
  private record Stored(int version, List<Track.TrackPoint> points, @Nullable Floor floor) {}

  private static final class Recording {
    final UUID searchId;
    List<Track.TrackPoint> points = new ArrayList<>();
    long sampledMillis;
    long savedMillis;
    boolean finished;

    Recording(UUID searchId) {
      this.searchId = searchId;
    }
  }

  private final Fleet fleet;
  private final RobotGateway gateway;
  private final MapService maps;
  private final Dispatcher dispatcher;
  private final JdbcClient database;
  private final Backlog backlog;
  private final JsonMapper json;
  private final Map<RobotId, Recording> latest = new HashMap<>();

  Tracks(
      Fleet fleet,
      RobotGateway gateway,
      MapService maps,
      Dispatcher dispatcher,
      JdbcClient database,
      Backlog backlog,
      JsonMapper json) {
    this.fleet = fleet;
    this.gateway = gateway;
    this.maps = maps;
    this.dispatcher = dispatcher;
    this.database = database;
    this.backlog = backlog;
    this.json = json;
  }

  /** Returns where a robot has driven in its latest search. */
  public synchronized List<Point2> trail(RobotId robot) {
    Recording recording = latest.get(robot);
    return recording == null
        ? List.of()
        : recording.points.stream().map(point -> new Point2(point.x(), point.y())).toList();
  }

  Track of(Search search) {
    var robot = new RobotId(search.home(), search.robot());
    Stored stored = underWay(robot, search.id()).orElseGet(() -> read(search.id()));
    long start = search.startedAt().toEpochMilli();
    long millis =
        Objects.requireNonNullElse(search.endedAt(), Instant.now()).toEpochMilli() - start;
    return new Track(
        stored.points().stream()
            .map(point -> point.at(Math.max(0, Math.min(point.millis() - start, millis))))
            .toList(),
        stored.floor() != null ? stored.floor() : floorOf(robot),
        millis);
  }

  /** At a fixed rate, which has threads of its own: a slow database delays other tasks. */
  @Scheduled(fixedRate = 250)
  synchronized void sample() {
    fleet
        .members()
        .forEach(
            member ->
                dispatcher
                    .latestSearch(member.id())
                    .ifPresent(searchId -> sample(member.id(), searchId)));
  }

  private void sample(RobotId robot, UUID searchId) {
    Recording recording = latest.get(robot);
    if (recording == null || !recording.searchId.equals(searchId)) {
      if (recording != null && !recording.finished) {
        save(recording, floorOf(robot));
      }
      recording = new Recording(searchId);
      latest.put(robot, recording);
    }
    if (recording.finished) {
      return;
    }
    long now = System.currentTimeMillis();
    recording.finished = dispatcher.openSearch(robot).isEmpty();
    RobotStatus status = gateway.status(robot);
    Pose2 pose = status.pose();
    boolean unsaved =
        !recording.points.isEmpty() && recording.points.getLast().millis() > recording.savedMillis;
    if (pose != null) {
      extend(
          recording,
          new Track.TrackPoint(now, pose.x(), pose.y(), pose.yawRadians(), status.leading()));
    }
    if (recording.finished || (unsaved && now - recording.savedMillis > SAVE_EVERY_MILLIS)) {
      recording.savedMillis = now;
      save(recording, recording.finished ? floorOf(robot) : null);
    }
  }

  private static void extend(Recording recording, Track.TrackPoint point) {
    List<Track.TrackPoint> points = recording.points;
    if (points.isEmpty() || recording.finished || differs(points.getLast(), point)) {
      // After a wait, a replay that interpolates must not creep through it.
      if (!points.isEmpty() && recording.sampledMillis - points.getLast().millis() > 1000) {
        points.add(points.getLast().at(recording.sampledMillis));
      }
      points.add(point);
    }
    recording.sampledMillis = point.millis();
    if (points.size() > MOST_POINTS) {
      recording.points =
          IntStream.range(0, points.size())
              .filter(i -> i % 2 == 0)
              .mapToObj(points::get)
              .collect(Collectors.toCollection(ArrayList::new));
    }
  }

  private static boolean differs(Track.TrackPoint last, Track.TrackPoint next) {
    return Math.hypot(next.x() - last.x(), next.y() - last.y()) >= SPACING_METRES
        || Angles.between(last.yawRadians(), next.yawRadians()) >= SPACING_RADIANS
        || last.leading() != next.leading();
  }

  private synchronized Optional<Stored> underWay(RobotId robot, UUID searchId) {
    sample();
    return Optional.ofNullable(latest.get(robot))
        .filter(recording -> recording.searchId.equals(searchId) && !recording.finished)
        .map(recording -> new Stored(1, List.copyOf(recording.points), null));
  }

  private Stored read(UUID searchId) {
    backlog.awaitWritten();
    return database
        .sql("select body from track where search_id = ?")
        .param(searchId)
        .query((row, _) -> json.readValue(row.getString(1), Stored.class))
        .optional()
        .orElse(new Stored(1, List.of(), null));
  }

  private void save(Recording recording, @Nullable Floor floor) {
    var stored = new Stored(1, List.copyOf(recording.points), floor);
    backlog.add(
        () ->
            database
                .sql(
                    "insert into track select id, ?::jsonb from search where id = ? on conflict (search_id) do update set body = excluded.body")
                .params(json.writeValueAsString(stored), recording.searchId)
                .update());
  }

  private @Nullable Floor floorOf(RobotId robot) {
    try {
      return maps.view(robot).map(view -> Floor.of(view.floor())).orElse(null);
    } catch (OutageException e) {
      // The track is worth keeping without its floor.
      return null;
    }
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    latest.keySet().removeIf(robot -> robot.home().equals(erased.home()));
  }

  /** Stores the end of the searches that the shutdown has cancelled. */
  @Override
  public void close() {
    sample();
  }
}
