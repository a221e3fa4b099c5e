package org.openguide.planner.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.Speech;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.KeepOuts;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.guiding.Newcomers;
import org.openguide.planner.guiding.Pickup;
import org.openguide.planner.guiding.Sight;
import org.openguide.planner.speech.Directions;

/** Brings the handle to the person, waits until they hold it, and leads them. */
final class Escort {
  private static final double AT_PICKUP_METRES = 0.06;
  private static final double AT_PICKUP_RADIANS = 0.05;
  private static final int TRIES_TO_FETCH = 4;
  private static final int MOST_FETCHES = 3;
  private static final long PATIENCE_NANOS = 120_000_000_000L;
  private static final long SETTLE_NANOS = 1_000_000_000L;
  private static final String TAKE_HOLD = "Take the handle, and hold to walk.";

  private record Now(RobotStatus status, Pose2 pose, Sight sight, long nanos) {}

  private final Helm helm;
  private final Outing outing;
  private final StuckWatch stuck = new StuckWatch();
  private final Newcomers newcomers = new Newcomers();
  private @Nullable Destination destination;
  private @Nullable Leader leader;
  private @Nullable Pose2 pickup;
  private @Nullable String greeting;
  private long settlingSinceNanos;
  private final List<Point2> fetchedFrom = new ArrayList<>();
  private boolean parked;
  private boolean gripped;
  private @Nullable Long waitingSinceNanos;

  Escort(Helm helm, Outing outing) {
    this.helm = helm;
    this.outing = outing;
  }

  /**
   * Starts to lead from here, once at rest. The rules for leading would stop a robot that still
   * rolls with nobody at the handle.
   */
  void join(long nowNanos, String words) {
    helm.rest();
    greeting = words;
    settlingSinceNanos = nowNanos;
  }

  boolean isJoining() {
    return greeting != null;
  }

  private void offerTheHandle(Pose2 robot, String words) {
    greeting = null;
    leader = new Leader(robot, newcomers, helm.order().preferences().detail(), helm::say);
    if (destination != null) {
      leader.headFor(destination);
    }
    gripped = false;
    helm.lead(true);
    helm.say((words + " " + TAKE_HOLD).strip(), Speech.Priority.ANSWER, null);
  }

  void headFor(Destination next) {
    destination = next;
    fetchedFrom.clear();
    pickup = null;
    if (leader != null) {
      leader.headFor(next);
    }
  }

  /** Returns WAITING for as long as the pair is on its way. */
  Leader.Move.Stand step(Watch.Moment now) {
    return step(now.status(), now.sight(), now.nanos());
  }

  Leader.Move.Stand step(RobotStatus status, Sight sight, long nowNanos) {
    newcomers.see(sight);
    var now =
        new Now(
            status, Objects.requireNonNull(status.pose()), newcomers.completing(sight), nowNanos);
    if (greeting != null) {
      if (now.nanos() - settlingSinceNanos >= SETTLE_NANOS) {
        offerTheHandle(now.pose(), greeting);
      }
      return Leader.Move.Stand.WAITING;
    }
    if (leader == null) {
      return fetch(now);
    }
    if (!gripped && !now.status().held()) {
      waitForAHand(now.nanos());
      return Leader.Move.Stand.WAITING;
    }
    // From here on, letting go is the safety stage's business.
    gripped = true;
    waitingSinceNanos = null;
    outing.personIsBehind(now.pose());
    Leader.Move move =
        leader.next(now.sight(), now.pose(), now.status().speedMetresPerSecond(), now.nanos());
    if (move instanceof Leader.Move.Follow(Route route)) {
      helm.drive(route, leader.ahead());
      return Leader.Move.Stand.WAITING;
    }
    helm.rest();
    if (move != Leader.Move.Stand.NO_WAY
        || !mayComeRound(now.pose().position())
        || !choosePickup(now)) {
      return (Leader.Move.Stand) move;
    }
    leader = null;
    helm.askToLetGo(
        "There is no room to turn here with you. Let go and stand still, and I will come round.");
    return Leader.Move.Stand.WAITING;
  }

  void stopped(Halt reason) {
    gripped = false;
    waitingSinceNanos = null;
    stuck.reset();
    if (leader != null) {
      leader.stopped(reason);
    }
  }

  /** Returns what to say after a silence, unless the pair is simply on its way. */
  Optional<String> hindrance() {
    if (leader == null) {
      return Optional.of("I am on my way to you.");
    }
    return gripped ? Optional.empty() : Optional.of("I am waiting for you. " + TAKE_HOLD);
  }

  /** Returns why a step has found no way. */
  String whyNoWay(Watch.Moment now) {
    return KeepOuts.barring(now.sight(), now.pose().position(), Objects.requireNonNull(destination))
        .map(zone -> "The keep-out zone called " + zone.name() + " is in the way.")
        .orElse("I know no way there with room for us both.");
  }

  double metresLeft() {
    return leader == null ? 0 : leader.ahead().lengthMetres();
  }

  private void waitForAHand(long nowNanos) {
    helm.rest();
    if (waitingSinceNanos == null) {
      waitingSinceNanos = nowNanos;
    } else if (nowNanos - waitingSinceNanos > PATIENCE_NANOS) {
      helm.pause("Nobody has taken the handle, so I paused.", Speech.Priority.ANSWER);
    }
  }

  /** Once at each place: what failed there once would fail again. */
  private boolean mayComeRound(Point2 robot) {
    return fetchedFrom.size() < MOST_FETCHES
        && fetchedFrom.stream().allMatch(place -> place.distanceTo(robot) > 0.5);
  }

  private boolean choosePickup(Now now) {
    stuck.reset();
    pickup = bestPickup(now).orElse(null);
    return pickup != null;
  }

  private Optional<Pose2> bestPickup(Now now) {
    parked = false;
    helm.rest();
    return Pickup.choose(
        now.sight(), newcomers, outing.person(now.pose()), Objects.requireNonNull(destination));
  }

  private Leader.Move.Stand fetch(Now now) {
    if (pickup == null && !choosePickup(now)) {
      return Leader.Move.Stand.NO_WAY;
    }
    Pose2 goal = Objects.requireNonNull(pickup);
    Pose2 person = outing.person(now.pose());
    parked |= goal.position().distanceTo(now.pose().position()) < AT_PICKUP_METRES;
    if (parked && Angles.between(goal.yawRadians(), now.pose().yawRadians()) < AT_PICKUP_RADIANS) {
      fetchedFrom.add(goal.position());
      join(now.nanos(), whereTheHandleIs(person, now.pose()));
    } else if (!helm.isAlone(now.status())) {
      stuck.reset();
    } else {
      Optional<Route> route =
          parked
              ? Optional.of(Route.turnTo(goal.yawRadians()))
              : Pickup.routeTo(goal, now.sight(), newcomers, person.position());
      route.ifPresentOrElse(helm::drive, helm::rest);
      int times = stuck.check(now.pose(), now.status().halt() != null, now.nanos());
      if (times >= TRIES_TO_FETCH) {
        return Leader.Move.Stand.NO_WAY;
      } else if (times > 0) {
        pickup = bestPickup(now).orElse(goal);
      }
    }
    return Leader.Move.Stand.WAITING;
  }

  private String whereTheHandleIs(Pose2 person, Pose2 robot) {
    Point2 handle = robot.advanced(-Body.ROBOT_RADIUS_METRES).position();
    Point2 behind = Body.personBehind(robot).position();
    // The way that is known to be clear leads to the place behind the robot.
    Point2 aim = behind.distanceTo(person.position()) > Body.PERSON_RADIUS_METRES ? behind : handle;
    return "I am back. The handle is %s, %s."
        .formatted(
            Directions.clock(person, aim),
            Directions.distance(
                person.position().distanceTo(handle), helm.order().preferences().units()));
  }
}
