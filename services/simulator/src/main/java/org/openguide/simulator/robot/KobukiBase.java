package org.openguide.simulator.robot;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.truth.Obstacles;

/** Kobuki's wheels, odometry and contact sensors, stepped by the caller's clock. */
public final class KobukiBase {
  private static final double TOP_SPEED = 0.7;
  private static final double TOP_TURN = Math.PI;
  private static final double ACCELERATION = 0.5;
  private static final double BRAKING = 1.5;
  private static final double TURN_ACCELERATION = 3.5;
  private static final long TIMEOUT_NANOS = 600_000_000L;
  private static final double LONGEST_STEP_SECONDS = 0.02;
  private static final double BUMPER_TRAVEL_METRES = 0.01;
  private static final double CLIFF_SENSOR_METRES = 0.15;

  /**
   * The base at one moment.
   *
   * @param bumper 1 right, 2 centre, 4 left; likewise {@code cliff}
   * @param contacts how often it has run into something
   */
  public record State(
      long stampNanos,
      Pose2 truth,
      Pose2 odometry,
      double forward,
      double turn,
      int bumper,
      int cliff,
      int contacts) {}

  private final NoisyOdometry wheels;
  private Obstacles obstacles;
  private List<Pit> pits = List.of();
  private State state;
  private double askedForward;
  private double askedTurn;
  private long askedNanos;
  private @Nullable Point2 touchedAt;
  private boolean jammed;

  /** Odometry starts at the true pose, so that its frame is the home's until it drifts. */
  public KobukiBase(Home home, double odometryNoise, RandomGenerator random, long nowNanos) {
    wheels = new NoisyOdometry(home.start(), odometryNoise, random);
    obstacles = new Obstacles(home, Body.ROBOT_HEIGHT_METRES);
    state = new State(nowNanos, home.start(), home.start(), 0, 0, 0, 0, 0);
  }

  public synchronized void setWorld(Home home, List<Pit> newPits) {
    obstacles = new Obstacles(home, Body.ROBOT_HEIGHT_METRES);
    pits = List.copyOf(newPits);
  }

  synchronized void jam(boolean stuck) {
    jammed = stuck;
  }

  /** Takes a velocity, which holds for 0.6 s. */
  public synchronized void command(double forward, double turn, long nowNanos) {
    advanceTo(nowNanos);
    askedForward = Math.clamp(forward, -TOP_SPEED, TOP_SPEED);
    askedTurn = Math.clamp(turn, -TOP_TURN, TOP_TURN);
    askedNanos = nowNanos;
  }

  public synchronized State advanceTo(long nowNanos) {
    while (state.stampNanos < nowNanos) {
      step(Math.min(nowNanos, state.stampNanos + (long) (LONGEST_STEP_SECONDS * 1e9)));
    }
    return state;
  }

  private void step(long toNanos) {
    double seconds = (toNanos - state.stampNanos) / 1e9;
    boolean driven = !jammed && toNanos - askedNanos <= TIMEOUT_NANOS;
    double wanted = driven ? askedForward : 0;
    double rate = Math.abs(wanted) > Math.abs(state.forward) ? ACCELERATION : BRAKING;
    double forward = towards(state.forward, wanted, rate * seconds);
    double turn = towards(state.turn, driven ? askedTurn : 0, TURN_ACCELERATION * seconds);
    int contacts = state.contacts;
    int bumper = state.bumper;
    Pose2 truth = moved(state.truth, forward * seconds, turn * seconds);
    double clearance =
        forward == 0 ? Double.POSITIVE_INFINITY : obstacles.clearanceMetres(truth.position());
    if (clearance < Body.ROBOT_RADIUS_METRES
        && clearance < obstacles.clearanceMetres(state.truth.position())) {
      contacts += touchedAt == null ? 1 : 0;
      truth = state.truth.turned(turn * seconds);
      touchedAt = truth.position();
      bumper = forward > 0 ? touchedSide(truth) : 0;
      forward = 0;
    } else if (touchedAt != null && touchedAt.distanceTo(truth.position()) > BUMPER_TRAVEL_METRES) {
      touchedAt = null;
      bumper = 0;
    }
    Pose2 odometry = wheels.after(forward * seconds, turn * seconds);
    state = new State(toNanos, truth, odometry, forward, turn, bumper, cliff(truth), contacts);
  }

  private int touchedSide(Pose2 pose) {
    int nearest = 0;
    for (int side = 1; side < 3; side++) {
      if (obstacles.clearanceMetres(rim(pose, side))
          < obstacles.clearanceMetres(rim(pose, nearest))) {
        nearest = side;
      }
    }
    return 1 << nearest;
  }

  private int cliff(Pose2 pose) {
    int mask = 0;
    for (int side = 0; side < 3; side++) {
      Point2 sensor = rim(pose, side);
      mask |= pits.stream().anyMatch(pit -> pit.isFeltAt(sensor)) ? 1 << side : 0;
    }
    return mask;
  }

  /** Sides run from the right, 0, to the left, 2. */
  private static Point2 rim(Pose2 pose, int side) {
    return pose.turned(side - 1.0).advanced(CLIFF_SENSOR_METRES).position();
  }

  static Pose2 moved(Pose2 pose, double metres, double radians) {
    return pose.turned(radians / 2).advanced(metres).turned(radians / 2);
  }

  private static double towards(double from, double to, double most) {
    return Math.clamp(to, from - most, from + most);
  }
}
