package org.openguide.gateway.link;

import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.robot.Halt;
import org.openguide.gateway.drive.BaseSensors;
import org.openguide.gateway.drive.Odometry;
import org.openguide.gateway.drive.Pilot;
import org.openguide.gateway.drive.Velocity;
import org.openguide.gateway.feed.FeedListener;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.feed.RobotFeed;
import org.openguide.gateway.wire.BridgeSocket;
import org.openguide.gateway.wire.Dialect;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps one robot's pilot in real time and puts its answers on the wire. */
final class RobotLink implements FeedListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RobotLink.class);
  private static final long STEP_MILLIS = 50;

  /** After this long at rest it stops sending zeros, so that a joystick can drive the robot. */
  private static final long ZEROS_NANOS = 2_000_000_000L;

  private final Pilot pilot;
  private final RobotFeed feed;
  private final Consumer<Frame> frames;
  private final LongSupplier clock;
  private final BooleanSupplier mayCommand;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("robot-pilot").daemon().factory());
  private @Nullable BridgeSocket advertisedOn;
  private long speakUntilNanos;

  RobotLink(
      RobotAddress address,
      Consumer<Frame> frames,
      LongSupplier clock,
      BooleanSupplier mayCommand) {
    this.mayCommand = mayCommand;
    this.frames = frames;
    this.clock = clock;
    pilot =
        new Pilot(
            Arrays.stream(Dialect.values())
                .anyMatch(dialect -> address.profile().topics(dialect).kobuki() != null));
    feed = new RobotFeed(address, this, clock);
    speakUntilNanos = clock.getAsLong();
  }

  void start() {
    feed.start();
    var _ = timer.scheduleWithFixedDelay(this::step, 0, STEP_MILLIS, TimeUnit.MILLISECONDS);
  }

  Pilot pilot() {
    return pilot;
  }

  /** One lock covers deciding and sending, so that no earlier move can follow a stop. */
  private synchronized void step() {
    long now = clock.getAsLong();
    Velocity velocity;
    try {
      velocity = pilot.step(now);
    } catch (RuntimeException e) {
      LOG.error("The pilot failed", e);
      pilot.stop(Halt.BAD_COMMAND);
      velocity = Velocity.ZERO;
    }
    if (pilot.isUnderWay()) {
      speakUntilNanos = now + ZEROS_NANOS;
    }
    BridgeSocket socket = feed.commandSocket().orElse(null);
    if (socket == null || !mayCommand.getAsBoolean()) {
      return;
    }
    String topic = feed.topics().velocity();
    if (!socket.equals(advertisedOn)) {
      advertisedOn = socket;
      socket.advertiseVelocity(topic);
    }
    if (now < speakUntilNanos) {
      socket.publishVelocity(topic, velocity);
    }
  }

  void stop() {
    stop(Halt.ASKED);
  }

  synchronized void stop(Halt reason) {
    pilot.stop(reason);
    speakUntilNanos = clock.getAsLong() + ZEROS_NANOS;
    step();
  }

  synchronized void resume() {
    if (pilot.status().halt() == Halt.WHEELS) {
      // A bridge can lose an advertisement without a word.
      advertisedOn = null;
    }
    pilot.resume(clock.getAsLong());
  }

  @Override
  public void connected(boolean connected) {
    pilot.connected(connected);
  }

  @Override
  public void moved(Odometry odometry, Transform3 odometryToWorld) {
    pilot.moved(odometry);
    pilot.localised(odometryToWorld);
  }

  @Override
  public void sensed(BaseSensors sensors, long stampNanos) {
    boolean wasUnderWay = pilot.isUnderWay();
    pilot.sensed(sensors, stampNanos);
    if (wasUnderWay && !pilot.isUnderWay()) {
      step();
    }
  }

  @Override
  public void charged(int batteryPercent) {
    pilot.charged(batteryPercent);
  }

  @Override
  public void felt(Halt hazard) {
    pilot.felt(hazard);
    step();
  }

  @Override
  public void held(long nowNanos) {
    pilot.held(nowNanos);
  }

  @Override
  public boolean saw(Frame frame) {
    return pilot.saw(frame);
  }

  @Override
  public void framed(Frame inWorld) {
    frames.accept(inWorld);
  }

  @Override
  public void close() {
    stop();
    try {
      // Hanging up drops what is unsent, so the zeros get time to leave.
      Thread.sleep(2 * STEP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    timer.shutdownNow();
    feed.close();
  }
}
