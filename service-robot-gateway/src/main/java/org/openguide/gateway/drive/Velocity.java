package org.openguide.gateway.drive;

import org.openguide.contracts.geometry.Pose2;

/** A differential base's speeds: metres a second forward, and radians a second to the left. */
public record Velocity(double forward, double turn) {
  public static final Velocity ZERO = new Velocity(0, 0);

  public boolean isZero() {
    return forward == 0 && turn == 0;
  }

  boolean isFinite() {
    return Double.isFinite(forward) && Double.isFinite(turn);
  }

  /** Returns where these speeds lead in the given time. */
  public Pose2 from(Pose2 start, double seconds) {
    double half = turn * seconds / 2;
    double chord = forward * seconds * (half == 0 ? 1 : Math.sin(half) / half);
    return start.turned(half).advanced(chord).turned(half);
  }
}
