package org.openguide.gateway.drive;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Halt;

/** The last code before the wire. It trusts no planner, and the strictest rule wins. */
final class SafetyStage {
  private static final double HORIZON_METRES = 1;
  private static final double LONGEST_STEP_SECONDS = 0.1;
  private static final double BACK_OFF_METRES = 0.08;

  private final Vitals vitals;
  private Velocity sent = Velocity.ZERO;
  private long sentNanos = Limits.NEVER;
  private @Nullable Halt latched;
  private @Nullable Halt waiting;
  private long healthyNanos = Limits.NEVER;
  private long obeyedNanos = Limits.NEVER;
  private long spinAskedNanos = Limits.NEVER;
  private double backOffMetres;

  SafetyStage(Vitals vitals) {
    this.vitals = vitals;
  }

  @Nullable Halt latched() {
    return latched;
  }

  @Nullable Halt halt() {
    return latched != null ? latched : waiting;
  }

  Velocity sent() {
    return sent;
  }

  void latch(Halt reason) {
    if (latched == null) {
      latched = reason;
      // Only the floor that it has just driven over is known to be free behind it.
      boolean ranIntoIt = reason == Halt.BUMPER && sent.forward() > 0 && !vitals.leading;
      backOffMetres = ranIntoIt ? BACK_OFF_METRES : 0;
    }
    sent = Velocity.ZERO;
  }

  /** Acts on a hazard at once, so that a touch between two steps is not missed. */
  void felt(Halt hazard) {
    if (hazard != Halt.BUMPER || !isBackingOff()) {
      latch(hazard);
    }
  }

  void resume(long nowNanos) {
    if (latched != null) {
      latched = null;
      // If the bumper is free, somebody may have moved the robot, and what lies behind is unknown.
      backOffMetres = vitals.base.bumper() ? backOffMetres : 0;
      waiting = null;
      healthyNanos = nowNanos;
      obeyedNanos = nowNanos;
      spinAskedNanos = Limits.NEVER;
    }
  }

  /**
   * Returns what may be sent to the wheels.
   *
   * @param hasRoute without one, and once at rest, nothing can go wrong that needs a person
   */
  Velocity filter(Velocity wanted, boolean hasRoute, double topSpeed, long nowNanos) {
    long elapsed = sentNanos == Limits.NEVER ? 0 : nowNanos - sentNanos;
    double seconds = Math.clamp(elapsed / 1e9, 0, LONGEST_STEP_SECONDS);
    sentNanos = nowNanos;
    waiting = null;
    if (latched != null || (!hasRoute && sent.isZero())) {
      healthyNanos = nowNanos;
      obeyedNanos = nowNanos;
      return sent;
    }
    Odometry odometry = vitals.odometry;
    if (!isFitToMove(wanted, hasRoute, nowNanos) || odometry == null) {
      sent = Velocity.ZERO;
    } else if (!wheelsObey(odometry.velocity(), nowNanos)) {
      latch(Halt.WHEELS);
    } else if (isBackingOff()) {
      backOffMetres -= Limits.BACKING * seconds;
      sent = ramp(new Velocity(-Limits.BACKING, 0), seconds);
    } else {
      sent = clearOfThings(limited(wanted, topSpeed), odometry, seconds, nowNanos);
    }
    return sent;
  }

  private boolean isBackingOff() {
    return backOffMetres > 0
        && !vitals.leading
        && vitals.fences.freeAlong(0, new Velocity(-1, 0), backOffMetres, false) == backOffMetres;
  }

  private boolean isFitToMove(Velocity wanted, boolean hasRoute, long nowNanos) {
    Halt hazard = vitals.base.hazard();
    if (hazard != null) {
      felt(hazard);
    }
    if (!wanted.isFinite() || wanted.forward() < 0) {
      latch(Halt.BAD_COMMAND);
    }
    if (vitals.fences.enclose()) {
      latch(Halt.INSIDE_KEEP_OUT);
    }
    Halt lapse = vitals.lapse(hasRoute, nowNanos);
    if (lapse == null) {
      healthyNanos = nowNanos;
    } else if (vitals.leading
        || !sent.isZero()
        || lapse == Halt.LINK_LOST
        || nowNanos - healthyNanos > Limits.WAKING_NANOS) {
      latch(lapse);
    } else {
      waiting = lapse;
      obeyedNanos = nowNanos;
    }
    return latched == null && lapse == null;
  }

  private boolean wheelsObey(Velocity measured, long nowNanos) {
    if (agree(sent.forward(), measured.forward(), 0.025)
        && agree(sent.turn(), measured.turn(), 0.1)) {
      obeyedNanos = nowNanos;
    }
    return nowNanos - obeyedNanos <= Limits.WHEELS_NANOS;
  }

  private static boolean agree(double asked, double measured, double slack) {
    return Math.abs(asked - measured) <= slack + 0.4 * Math.abs(asked);
  }

  /** Scales both speeds alike, which keeps the arc. */
  private Velocity limited(Velocity wanted, double topSpeed) {
    double excess =
        Math.max(
            wanted.forward() / topSpeed, Math.abs(wanted.turn()) / Limits.turn(vitals.leading));
    return excess <= 1 ? wanted : new Velocity(wanted.forward() / excess, wanted.turn() / excess);
  }

  private Velocity clearOfThings(
      Velocity wanted, Odometry odometry, double seconds, long nowNanos) {
    Surroundings around = vitals.surroundings;
    Pose2 pose = odometry.pose();
    Velocity allowed = wanted;
    if (wanted.forward() > 0) {
      spinAskedNanos = Limits.NEVER;
      double curvature = wanted.turn() / wanted.forward();
      Surroundings.Way way = vitals.wayAlong(pose, 0, curvature, HORIZON_METRES);
      if (way.end() != null && way.metres() < (vitals.leading ? 0.009 : 0.029)) {
        return blocked(way.end());
      }
      double unseen = around.seenMetres(pose, curvature, HORIZON_METRES);
      double forward = Math.min(wanted.forward(), Limits.speedToStopWithin(way.metres()));
      forward = Math.min(forward, Math.max(Limits.CRAWL, Limits.speedToStopWithin(unseen)));
      forward =
          Math.min(forward, Limits.CRAWL + Math.max(0, around.gapMetres(pose, vitals.leading)));
      allowed = new Velocity(forward, forward * curvature);
    } else if (vitals.leading && wanted.turn() != 0) {
      double rate = Math.max(Math.abs(wanted.turn()), Math.abs(odometry.velocity().turn()));
      Halt inTheWay =
          vitals.inTheSwing(pose, Math.copySign(Limits.stoppingRadians(rate), wanted.turn()));
      if (inTheWay != null) {
        return blocked(inTheWay);
      }
      if (spinAskedNanos == Limits.NEVER) {
        spinAskedNanos = nowNanos;
      }
      if (nowNanos - spinAskedNanos < Limits.SPIN_WARNING_NANOS) {
        waiting = Halt.ABOUT_TO_SPIN;
        allowed = Velocity.ZERO;
      }
    } else {
      spinAskedNanos = Limits.NEVER;
    }
    // What the wheels will really do differs from what was asked, so it gets its own check.
    Velocity next = ramp(allowed, seconds);
    if (next.forward() > 0) {
      double stopping =
          Limits.stoppingMetres(Math.max(next.forward(), odometry.velocity().forward()));
      Halt end = vitals.wayAlong(pose, 0, next.turn() / next.forward(), stopping).end();
      if (end != null) {
        return blocked(end);
      }
    }
    return next;
  }

  /** A robot on its own waits at a mere obstacle, for it to leave or for a route round it. */
  private Velocity blocked(Halt reason) {
    if (vitals.leading || reason == Halt.MISSING_FLOOR) {
      latch(reason);
    } else {
      waiting = reason;
    }
    return Velocity.ZERO;
  }

  private Velocity ramp(Velocity target, double seconds) {
    double forward =
        Math.clamp(
            target.forward(),
            sent.forward() - Limits.BRAKING * seconds,
            sent.forward() + Limits.ACCELERATION * seconds);
    // While it gathers speed it turns in proportion, and so stays on the arc.
    double turn =
        target.forward() > Math.abs(forward)
            ? target.turn() * forward / target.forward()
            : target.turn();
    double change = Limits.TURN_ACCELERATION * seconds;
    return new Velocity(forward, Math.clamp(turn, sent.turn() - change, sent.turn() + change));
  }
}
