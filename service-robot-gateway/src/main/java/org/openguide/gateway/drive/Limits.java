package org.openguide.gateway.drive;

/** The numbers of docs/safety.md, in metres, radians and seconds. */
final class Limits {
  static final double ACCELERATION = 0.2;
  static final double BRAKING = 0.6;
  static final double TURN_ALONE = 0.8;
  static final double TURN_LEADING = 0.5;
  static final double TURN_ACCELERATION = 2;
  static final double CRAWL = 0.15;
  static final double BACKING = 0.06;

  /** From a hazard's exposure until the wheels start to brake. */
  static final double REACTION_SECONDS = 0.35;

  static final long FRESH_NANOS = 500_000_000L;
  static final long HEARTBEAT_NANOS = 1_000_000_000L;
  static final long PHONE_NANOS = 2_000_000_000L;
  static final long WHEELS_NANOS = 1_500_000_000L;
  static final long SPIN_WARNING_NANOS = 2_000_000_000L;

  /** How long a robot that is alone and has not set off waits for late data. */
  static final long WAKING_NANOS = 1_500_000_000L;

  /** A time so long ago that nothing from it is fresh, and subtracting it cannot overflow. */
  static final long NEVER = Long.MIN_VALUE / 4;

  private Limits() {}

  static double turn(boolean leading) {
    return leading ? TURN_LEADING : TURN_ALONE;
  }

  static double stoppingMetres(double speed) {
    return speed * REACTION_SECONDS + speed * speed / (2 * BRAKING);
  }

  static double stoppingRadians(double turn) {
    return turn * REACTION_SECONDS + turn * turn / (2 * TURN_ACCELERATION);
  }

  /** Returns the speed from which a gentle stop, at half the braking limit, takes this far. */
  static double speedToStopWithin(double metres) {
    double gentle = BRAKING / 2;
    double lag = gentle * REACTION_SECONDS;
    return Math.sqrt(lag * lag + 2 * gentle * Math.max(0, metres)) - lag;
  }
}
