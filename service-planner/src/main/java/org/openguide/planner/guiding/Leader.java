package org.openguide.planner.guiding;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private static final double LOCAL_METRES = 0.55;
  private static final double REPLAN_BELOW_METRES = Body.PERSON_RADIUS_METRES + 0.1;
  private static final double AT_REST_METRES_PER_SECOND = 0.02;
  private static final long RETRY_NANOS = 2_000_000_000L;
  private static final int TRIES = 2;
  private static final Set<Halt> FOR_WANT_OF_ROOM =
      EnumSet.of(Halt.OBSTACLE, Halt.TOO_CLOSE, Halt.MISSING_FLOOR, Halt.KEEP_OUT);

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
  private final Newcomers newcomers;
  private @Nullable Wayfinder wayfinder;
  private @Nullable Walk walk;
  private @Nullable Pose2 lastPose;
  private boolean redirected;
  private boolean standing = true;

  /** Where the person is if their arm is slack. */
  private Point2 trailing;

  private int failures;
  private long failedNanos;
  private @Nullable Point2 toldOfObstacleAt;

  /**
   * Starts to lead.
   *
   * @param joined the robot's pose as the person takes the handle
   * @param newcomers which the caller keeps up to date
   */
  public Leader(
      Pose2 joined, Newcomers newcomers, Preferences.Detail detail, Consumer<Speech> voice) {
    this.newcomers = newcomers;
    this.joined = joined;
    this.voice = voice;
    trailing = Body.personBehind(joined).position();
    announcer = new Announcer(detail, voice);
  }

  public void headFor(Destination next) {
    wayfinder = new Wayfinder(next);
    redirected = true;
    failures = 0;
  }

  /** Hears of a stop. After one for something in the way, it leaves more room there. */
  public void stopped(Halt reason) {
    if (walk != null && wayfinder != null && FOR_WANT_OF_ROOM.contains(reason)) {
      wayfinder.refusedAt(walk.poses().get(walk.at()).position());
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
    Move move = choose(sight, pose, speed, nowNanos);
    standing = move instanceof Move.Stand;
    return move;
  }

  private Move choose(Sight sight, Pose2 pose, double speed, long nowNanos) {
    boolean atRest =
        Math.abs(speed) < AT_REST_METRES_PER_SECOND
            && (lastPose == null
                || Angles.between(lastPose.yawRadians(), pose.yawRadians()) < 0.04);
    lastPose = pose;
    trailing = Walk.trailing(trailing, pose);
    boolean driving = walk != null && !walk.isSpinning() && !atRest;
    if (redirected) {
      redirected = false;
      walk = driving ? plan(sight, pose, true) : null;
    } else if (walk != null) {
      walk.advance(pose, atRest);
      if (!walk.isOver()) {
        walk = checked(walk, sight, pose, driving);
      } else if (!walk.arrives()) {
        walk = null;
      }
    }
    // A long search waits until the gateway has no route, or it would find the planner silent.
    if (walk == null
        && atRest
        && standing
        && (failures == 0 || nowNanos - failedNanos >= RETRY_NANOS)) {
      walk = plan(sight, pose, false);
      failures = walk == null ? failures + 1 : 0;
      failedNanos = nowNanos;
    }
    if (walk == null) {
      return failures >= TRIES ? Move.Stand.NO_WAY : Move.Stand.WAITING;
    }
    if (walk.isOver()) {
      return Move.Stand.ARRIVED;
    }
    announcer.update(walk, sight.floor(), nowNanos);
    return new Move.Follow(walk.leg());
  }

  /** Returns the walk if it will still do, else a better one, or null to stop and think. */
  private @Nullable Walk checked(Walk current, Sight sight, Pose2 pose, boolean driving) {
    if (current.hasStrayed(pose)) {
      return driving ? plan(sight, pose, true) : null;
    }
    Elbowroom local = roomIn(sight.round(current.placesAhead(), LOCAL_METRES));
    double room = current.shrunkRoom(local);
    boolean fits = current.fits(local);
    if (fits && room >= REPLAN_BELOW_METRES) {
      return current;
    }
    if (room < 0.15) {
      tellOfObstacle(pose.position());
    }
    Walk better = driving ? plan(sight, pose, true) : null;
    if (better != null || !fits || room < Body.ROBOT_RADIUS_METRES) {
      return better;
    }
    // In a gap the old plan may be the only one.
    current.makeDoWith(local);
    return current;
  }

  private @Nullable Walk plan(Sight sight, Pose2 pose, boolean rolling) {
    return Objects.requireNonNull(wayfinder).plan(roomIn(sight), pose, trailing, rolling);
  }

  private Elbowroom roomIn(Sight sight) {
    return new Elbowroom(sight, newcomers.suspects(), joined.position(), joined);
  }

  private void tellOfObstacle(Point2 here) {
    if (toldOfObstacleAt == null || toldOfObstacleAt.distanceTo(here) > 2) {
      toldOfObstacleAt = here;
      voice.accept(
          new Speech(
              "Something is in the way. I am looking for a way round.", Speech.Priority.ANSWER));
    }
  }
}
