package org.openguide.planner.live;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.Speech;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.guiding.Pickup;
import org.openguide.planner.speech.Directions;

/** Brings the handle to the person, waits until they hold it, and leads them. */
final class Escort {
  private static final double AT_PICKUP_METRES = 0.1;
  private static final double AT_PICKUP_RADIANS = 0.05;
  private static final int TRIES_TO_FETCH = 4;
  private static final long PATIENCE_NANOS = 120_000_000_000L;
  private static final long SETTLE_NANOS = 1_000_000_000L;
  private static final String TAKE_HOLD = "Take the handle, and hold to walk.";

  private final Helm helm;
  private final Outing outing;
  private final StuckWatch stuck = new StuckWatch();
  private @Nullable Destination destination;
  private @Nullable Leader leader;
  private @Nullable Pose2 pickup;
  private @Nullable String greeting;
  private long settlingSinceNanos;
  private boolean fetchedOnce;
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
    leader = new Leader(robot, helm.order().preferences().detail(), helm::say);
    if (destination != null) {
      leader.headFor(destination);
    }
    gripped = false;
    helm.lead(true);
    helm.say((words + " " + TAKE_HOLD).strip(), Speech.Priority.ANSWER, null);
  }

  void headFor(Destination next) {
    destination = next;
    fetchedOnce = false;
    pickup = null;
    if (leader != null) {
      leader.headFor(next);
    }
  }

  /** Returns WAITING for as long as the pair is on its way. */
  Leader.Move.Stand step(Watch.Moment now) {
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
    if (move != Leader.Move.Stand.NO_WAY || fetchedOnce || !choosePickup(now)) {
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

  private boolean choosePickup(Watch.Moment now) {
    fetchedOnce = true;
    stuck.reset();
    pickup =
        Pickup.choose(
                now.sight(),
                outing.person(now.pose()).position(),
                Objects.requireNonNull(destination))
            .orElse(null);
    return pickup != null;
  }

  private Leader.Move.Stand fetch(Watch.Moment now) {
    if (pickup == null && !choosePickup(now)) {
      return Leader.Move.Stand.NO_WAY;
    }
    Pose2 goal = Objects.requireNonNull(pickup);
    Pose2 person = outing.person(now.pose());
    boolean there = goal.position().distanceTo(now.pose().position()) < AT_PICKUP_METRES;
    if (there && Angles.between(goal.yawRadians(), now.pose().yawRadians()) < AT_PICKUP_RADIANS) {
      Point2 handle = now.pose().advanced(-Body.ROBOT_RADIUS_METRES).position();
      join(
          now.nanos(),
          "I am back. The handle is %s, %s."
              .formatted(
                  Directions.clock(person, handle),
                  Directions.distance(
                      person.position().distanceTo(handle), helm.order().preferences().units())));
    } else if (!helm.isAlone(now.status())) {
      stuck.reset();
    } else {
      Optional<Route> route =
          there
              ? Optional.of(Route.turnTo(goal.yawRadians()))
              : Pickup.routeTo(goal, now.sight(), person.position());
      route.ifPresentOrElse(helm::drive, helm::rest);
      int times = stuck.check(now.pose(), now.status().halt() != null, now.nanos());
      if (times >= TRIES_TO_FETCH) {
        return Leader.Move.Stand.NO_WAY;
      } else if (times > 0) {
        pickup =
            Pickup.choose(now.sight(), person.position(), Objects.requireNonNull(destination))
                .orElse(goal);
      }
    }
    return Leader.Move.Stand.WAITING;
  }
}
