package org.openguide.gateway.drive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;

/**
 * One robot's follower and safety stage. Tell it what the sensors say, and call {@link #step}
 * twenty times a second. It reads no clock: all times are the caller's, real or simulated.
 *
 * <p>Routes are in the world frame. Everything sensed is in the odometry frame, which never jumps.
 */
public final class Pilot {
  private static final double JUMP_METRES = 0.25;
  private static final double JUMP_RADIANS = 0.2;

  private final Vitals vitals;
  private final SafetyStage safety;
  private final Follower follower = new Follower();
  private volatile Lookout lookout = new Lookout();
  private Transform3 odometryToWorld = Transform3.IDENTITY;
  private Transform3 correction = Transform3.IDENTITY;
  private volatile @Nullable Point2 personJoinedAt;
  private long steppedNanos = Limits.NEVER;
  private double topSpeed = Pace.USUAL;
  private boolean hasRoute;
  private boolean everResumed;
  private List<KeepOutZone> zones = List.of();
  private @Nullable Integer batteryPercent;

  /** Makes a pilot that stays still until the first {@link #resume}. */
  public Pilot(boolean hasBaseSensors) {
    vitals = new Vitals(hasBaseSensors);
    safety = new SafetyStage(vitals);
  }

  public synchronized void connected(boolean connected) {
    vitals.connected = connected;
    if (!connected && isUnderWay()) {
      safety.latch(Halt.LINK_LOST);
    }
  }

  public synchronized void moved(Odometry odometry) {
    Odometry last = vitals.odometry;
    vitals.odometry = odometry;
    if (last == null) {
      return;
    }
    double seconds = Math.clamp((odometry.stampNanos() - last.stampNanos()) / 1e9, 0, 1);
    if (last.pose().position().distanceTo(odometry.pose().position()) > JUMP_METRES + seconds
        || Angles.between(last.pose().yawRadians(), odometry.pose().yawRadians())
            > JUMP_RADIANS + Math.PI * seconds) {
      // No base moves so fast: its driver has restarted, or the message is wrong.
      forgetSurroundings();
      felt(Halt.ODOMETRY_STALE);
    }
  }

  private void forgetSurroundings() {
    lookout = new Lookout();
    vitals.surroundings = Surroundings.UNSEEN;
  }

  /**
   * Takes a localiser's correction. After a jump the robot waits for a route from its new place.
   */
  public synchronized void localised(Transform3 newOdometryToWorld) {
    Pose2 before = pose();
    odometryToWorld = newOdometryToWorld;
    dropRouteAfterJump(before);
  }

  /** Takes the map's correction, which applies after the localiser's. */
  public synchronized void corrected(Transform3 newCorrection) {
    if (newCorrection.isFinite()) {
      Pose2 before = pose();
      correction = newCorrection;
      dropRouteAfterJump(before);
    }
  }

  private void dropRouteAfterJump(@Nullable Pose2 before) {
    Pose2 after = pose();
    if (before != null
        && after != null
        && (before.position().distanceTo(after.position()) > JUMP_METRES
            || Angles.between(before.yawRadians(), after.yawRadians()) > JUMP_RADIANS)) {
      follower.follow(null);
    }
  }

  public synchronized void sensed(BaseSensors sensors, long stampNanos) {
    if (vitals.base.wheelDrop() && !sensors.wheelDrop()) {
      // It may have been carried somewhere else.
      forgetSurroundings();
    }
    vitals.base = sensors;
    vitals.baseNanos = stampNanos;
    Halt hazard = sensors.hazard();
    if (hazard != null) {
      felt(hazard);
    }
  }

  /** Takes a hazard that the base reports as an event. */
  public synchronized void felt(Halt hazard) {
    if (isUnderWay()) {
      safety.felt(hazard);
    }
  }

  /**
   * Takes a frame that is posed in the odometry frame. A stop never waits for this work.
   *
   * @return false if the picture is frozen, and so must not be mapped either
   */
  public boolean saw(Frame frame) {
    Lookout used = lookout;
    Point2 person = personJoinedAt;
    if (person != null) {
      personJoinedAt = null;
      used.forgetPersonAt(person);
    }
    Surroundings seen = used.see(frame);
    synchronized (this) {
      if (seen != null && used.equals(lookout)) {
        vitals.surroundings = seen;
      }
    }
    return seen != null;
  }

  public synchronized void follow(Route route, long nowNanos) {
    Double face = route.faceRadians();
    if (!everResumed) {
      safety.latch(Halt.RESTARTED);
    } else if ((face != null && !Double.isFinite(face))
        || !route.waypoints().stream().allMatch(p -> Double.isFinite(p.x() + p.y()))) {
      safety.latch(Halt.BAD_COMMAND);
    } else if (safety.latched() == null) {
      follower.follow(route);
      hasRoute = true;
      vitals.routeNanos = nowNanos;
    }
  }

  public synchronized void rest() {
    follower.follow(null);
    hasRoute = false;
  }

  public synchronized void stop(Halt reason) {
    safety.latch(reason);
  }

  /** Lifts a stop. The route from before it is dropped, so the robot waits for a fresh one. */
  public synchronized void resume(long nowNanos) {
    everResumed = true;
    if (safety.latched() != null) {
      rest();
      safety.resume(nowNanos);
    }
  }

  public synchronized void limitSpeed(double metresPerSecond) {
    if (Double.isFinite(metresPerSecond)) {
      topSpeed = Math.clamp(metresPerSecond, Pace.SLOWEST, Pace.FASTEST);
    }
  }

  /** Takes all the keep-out zones, which are in the world frame. */
  public synchronized void keepOut(List<KeepOutZone> all) {
    zones = List.copyOf(all);
  }

  public synchronized void charged(int percent) {
    batteryPercent = percent;
  }

  public synchronized void lead(boolean personFollows) {
    if (personFollows && !vitals.leading && vitals.odometry != null) {
      personJoinedAt = Body.personBehind(vitals.odometry.pose()).position();
    }
    vitals.leading = personFollows;
  }

  public synchronized void held(long nowNanos) {
    vitals.holdNanos = nowNanos;
  }

  public synchronized void phoneHeard(long nowNanos) {
    vitals.phoneNanos = nowNanos;
  }

  /** Returns what to send to the wheels now. */
  public synchronized Velocity step(long nowNanos) {
    Odometry odometry = vitals.odometry;
    Velocity wanted = Velocity.ZERO;
    steppedNanos = nowNanos;
    if (odometry != null && safety.latched() == null) {
      Pose2 pose = inWorld(odometry.pose());
      vitals.fences = new Fences(zones, pose);
      wanted =
          follower.steer(
              pose,
              safety.sent().forward(),
              topSpeed,
              Limits.turn(vitals.leading),
              (turn, curvature, metres) ->
                  vitals.wayAlong(odometry.pose(), turn, curvature, metres).end() == null);
    }
    return safety.filter(wanted, hasRoute, topSpeed, nowNanos);
  }

  /** Tells whether the wheels are ours: there is a route to follow, or the robot still rolls. */
  public synchronized boolean isUnderWay() {
    return safety.latched() == null && (hasRoute || !safety.sent().isZero());
  }

  public synchronized RobotStatus status() {
    Halt latched = safety.latched();
    Odometry odometry = vitals.odometry;
    return new RobotStatus(
        vitals.connected,
        pose(),
        odometry == null || !vitals.connected ? 0 : odometry.velocity().forward(),
        latched == null ? null : spoken(latched),
        safety.halt(),
        vitals.leading,
        vitals.holdNanos != Limits.NEVER && steppedNanos - vitals.holdNanos <= Limits.FRESH_NANOS,
        vitals.connected ? batteryPercent : null);
  }

  private String spoken(Halt halt) {
    boolean atZone = halt == Halt.KEEP_OUT || halt == Halt.INSIDE_KEEP_OUT;
    return halt.spoken()
        + vitals
            .fences
            .nearest(vitals.leading)
            .filter(_ -> atZone)
            .map(name -> " The zone is called " + name + ".")
            .orElse("");
  }

  private @Nullable Pose2 pose() {
    return vitals.odometry == null ? null : inWorld(vitals.odometry.pose());
  }

  private Pose2 inWorld(Pose2 pose) {
    return onFloor(correction.after(odometryToWorld).after(Transform3.of(pose)));
  }

  /** Returns the place and heading of a body-to-world transform. */
  public static Pose2 onFloor(Transform3 body) {
    return new Pose2(body.tx(), body.ty(), Math.atan2(body.yx(), body.xx()));
  }
}
