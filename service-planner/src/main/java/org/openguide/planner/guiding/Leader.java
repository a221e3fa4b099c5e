package org.openguide.planner.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.Speech;

/**
 * Leads one person from place to place, planning again when the way changes. Call {@link #next}
 * about five times a second. It reads no clock, and belongs to one thread.
 */
public final class Leader {
  private static final double LOCAL_METRES = 2.7;
  private static final double REPLAN_BELOW_METRES = Body.PERSON_RADIUS_METRES + 0.1;
  private static final double AT_REST_METRES_PER_SECOND = 0.02;
  private static final long RETRY_NANOS = 2_000_000_000L;
  private static final int TRIES = 3;

  /** What the robot is to do now. */
  public sealed interface Move {
    /** Follow this route. */
    record Follow(Route route) implements Move {}

    /** Come to rest. */
    enum Stand implements Move {
      WAITING,
      ARRIVED,
      /** No way has room for the person. */
      NO_WAY
    }
  }

  private final Pose2 joined;
  private final Consumer<Speech> voice;
  private final Announcer announcer;
  private final Newcomers newcomers = new Newcomers();
  private final List<Point2> refused = new ArrayList<>();
  private @Nullable Destination destination;
  private @Nullable Walk walk;
  private @Nullable Pose2 lastPose;
  private boolean redirected;

  /** Where the person is if their arm is slack. */
  private Point2 trailing;

  private int failures;
  private long failedNanos;
  private @Nullable Point2 toldOfObstacleAt;

  /**
   * Starts to lead.
   *
   * @param joined the robot's pose as the person takes the handle
   */
  public Leader(Pose2 joined, Preferences.Detail detail, Consumer<Speech> voice) {
    this.joined = joined;
    this.voice = voice;
    trailing = Body.personBehind(joined).position();
    announcer = new Announcer(detail, voice);
  }

  public void headFor(Destination next) {
    destination = next;
    redirected = true;
    failures = 0;
    refused.clear();
  }

  /** Hears of a stop. After one for something in the way, it leaves more room there. */
  public void stopped(Halt reason) {
    if (walk != null
        && (reason == Halt.OBSTACLE || reason == Halt.TOO_CLOSE || reason == Halt.MISSING_FLOOR)) {
      refused.add(walk.poses().get(walk.at()).position());
    }
    walk = null;
  }

  /** Returns the rest of the way, from the robot on. */
  public Route ahead() {
    return new Route(
        walk == null
            ? List.of()
            : walk.poses().stream().skip(walk.at()).map(Pose2::position).distinct().toList(),
        null);
  }

  public Move next(Sight sight, Pose2 pose, double speed, long nowNanos) {
    newcomers.see(sight);
    boolean atRest =
        Math.abs(speed) < AT_REST_METRES_PER_SECOND
            && (lastPose == null
                || Angles.between(lastPose.yawRadians(), pose.yawRadians()) < 0.04);
    lastPose = pose;
    trailing =
        pose.position().moved(pose.position().bearingTo(trailing), Body.PERSON_BEHIND_METRES);
    boolean wasDriving = walk != null && !walk.isSpinning();
    if (redirected) {
      redirected = false;
      walk = null;
    } else if (walk != null) {
      walk.advance(pose, atRest);
      if (!walk.isOver() && walk.hasStrayed(pose)) {
        walk = null;
      } else if (!walk.isOver() && isBlocked(walk, sight)) {
        Elbowroom room = roomIn(sight);
        Walk better = atRest || wasDriving ? plan(room, pose, atRest) : null;
        // In a gap the old plan may be the only one.
        walk = better == null && walk.stillFits(room) && !walk.runsARisk(room) ? walk : better;
        wasDriving = false;
      }
    }
    if (walk == null) {
      boolean mayTry = atRest ? failures == 0 || nowNanos - failedNanos >= RETRY_NANOS : wasDriving;
      if (mayTry) {
        walk = plan(roomIn(sight), pose, atRest);
        failures = walk == null && atRest ? failures + 1 : 0;
        failedNanos = nowNanos;
      }
      if (walk == null) {
        return failures >= TRIES ? Move.Stand.NO_WAY : Move.Stand.WAITING;
      }
    }
    if (walk.isOver()) {
      return Move.Stand.ARRIVED;
    }
    announcer.update(walk, sight.floor(), nowNanos);
    return new Move.Follow(walk.leg());
  }

  private @Nullable Walk plan(Elbowroom room, Pose2 pose, boolean atRest) {
    return new PairPlanner(room, Objects.requireNonNull(destination), refused)
        .from(pose, trailing, !atRest)
        .orElse(null);
  }

  private Elbowroom roomIn(Sight sight) {
    return new Elbowroom(sight, newcomers.suspects(), joined.position(), joined);
  }

  private boolean isBlocked(Walk current, Sight sight) {
    Elbowroom local = roomIn(sight.within(LOCAL_METRES));
    double room = current.shrunkRoom(local);
    Point2 here = sight.from().position();
    if (room < 0.15 && (toldOfObstacleAt == null || toldOfObstacleAt.distanceTo(here) > 2)) {
      toldOfObstacleAt = here;
      voice.accept(
          new Speech(
              "Something is in the way. I am looking for a way round.", Speech.Priority.ANSWER));
    }
    return room < REPLAN_BELOW_METRES || current.runsARisk(local);
  }
}
