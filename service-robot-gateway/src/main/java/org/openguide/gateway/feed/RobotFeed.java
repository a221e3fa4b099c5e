package org.openguide.gateway.feed;

import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.openguide.gateway.profile.Topics;
import org.openguide.gateway.wire.BridgeSocket;
import org.openguide.gateway.wire.Dialect;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listens to one robot for as long as it is open, and reconnects. By itself it only subscribes. */
public final class RobotFeed implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RobotFeed.class);
  private static final long SILENT_NANOS = 4_000_000_000L;
  private static final long RETRY_MILLIS = 500;
  private static final long DIALECT_MILLIS = 20;
  private static final Duration WATCH_EVERY = Duration.ofMillis(100);
  private static final long EPOCH_NANOS =
      System.currentTimeMillis() * 1_000_000 - System.nanoTime();

  private final RobotAddress address;
  private final FeedListener listener;
  private final LongSupplier clock;
  private final HttpClient baseClient = newClient();
  private final HttpClient cameraClient = newClient();
  private final TopicLog log = new TopicLog();
  private final BaseChannel base;
  private final CameraChannel camera;
  private final FrameAssembler frames;
  private final List<Thread> threads = new ArrayList<>();
  private volatile @Nullable BridgeSocket baseSocket;
  private volatile boolean answered;
  private String lastWarning = "";

  private interface Work {
    void run() throws InterruptedException;
  }

  public RobotFeed(RobotAddress address, FeedListener listener, LongSupplier clock) {
    this.address = address;
    this.listener = listener;
    this.clock = clock;
    base = new BaseChannel(address.profile(), listener, clock, log);
    frames = new FrameAssembler(base, listener, clock, log);
    camera = new CameraChannel(base, frames, clock, log);
  }

  /** Each socket is read by one thread of its own, with no handing over of every small message. */
  private static HttpClient newClient() {
    return HttpClient.newBuilder()
        .proxy(HttpClient.Builder.NO_PROXY)
        .executor(Runnable::run)
        .build();
  }

  /** Returns nanoseconds since 1970 on a clock that is never set back or forward. */
  public static long steadyNanos() {
    return EPOCH_NANOS + System.nanoTime();
  }

  public void start() {
    spawn("robot-link", this::stayConnected);
    spawn("robot-frames", frames::run);
  }

  private void spawn(String name, Work work) {
    Runnable untilClosed =
        () -> {
          try {
            work.run();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    threads.add(Thread.ofPlatform().name(name).daemon().start(untilClosed));
  }

  private void stayConnected() throws InterruptedException {
    while (true) {
      try (BridgeSocket socket = BridgeSocket.open(baseClient, address.uri(), Dialect.ROS1, base)) {
        answered = true;
        base.begin(socket);
        baseSocket = socket;
        watch(socket);
        warn(
            socket.isOpen()
                ? "the topic " + base.topics().odometry() + " is silent"
                : "the connection was cut");
      } catch (IOException e) {
        warn("no rosbridge answers");
      } finally {
        baseSocket = null;
        listener.connected(false);
      }
      Thread.sleep(RETRY_MILLIS);
    }
  }

  private void watch(BridgeSocket socket) throws IOException, InterruptedException {
    while (isAlive(socket)) {
      Dialect dialect = base.dialect();
      if (dialect != null) {
        try (BridgeSocket pictures =
            BridgeSocket.open(cameraClient, address.uri(), dialect, camera)) {
          camera.begin(pictures);
          long reviewNanos = clock.getAsLong() + SILENT_NANOS;
          while (isAlive(socket) && pictures.isOpen() && !camera.needsNewSocket()) {
            socket.awaitEnd(WATCH_EVERY);
            if (clock.getAsLong() > reviewNanos) {
              reviewNanos += SILENT_NANOS;
              reviewPictures();
            }
          }
        }
        if (isAlive(socket) && log.of(Role.DEPTH).isEmpty()) {
          warn("the topic " + base.topics().depth().getFirst() + " is silent");
        }
      }
      Thread.sleep(DIALECT_MILLIS);
    }
  }

  private void reviewPictures() {
    String hindrance = frames.hindrance();
    if (hindrance != null) {
      warn(hindrance);
    } else if (log.of(Role.COLOUR).isEmpty() && !frames.getsDetections()) {
      warn("no colour comes, so nothing can be recognised. Run openguide doctor");
    }
  }

  private boolean isAlive(BridgeSocket socket) {
    return socket.isOpen() && clock.getAsLong() - base.heardNanos() < SILENT_NANOS;
  }

  private void warn(String what) {
    if (!what.equals(lastWarning)) {
      LOG.warn("Robot at {}: {}.", address.uri(), what);
    }
    lastWarning = what;
  }

  /** Returns the socket for commands, once the robot has told its dialect on it. */
  public Optional<BridgeSocket> commandSocket() {
    BridgeSocket socket = baseSocket;
    return base.dialect() == null ? Optional.empty() : Optional.ofNullable(socket);
  }

  /** Tells whether a bridge has ever accepted the connection. */
  public boolean answered() {
    return answered;
  }

  public Optional<Dialect> dialect() {
    return Optional.ofNullable(base.dialect());
  }

  public Topics topics() {
    return base.topics();
  }

  public TopicLog log() {
    return log;
  }

  /** Tells whether a SLAM node's pose is in use. */
  public boolean isLocalised() {
    return base.odometryToMap(Long.MAX_VALUE) != null;
  }

  /** Returns why depth images are not becoming frames, with the remedy. */
  public Optional<String> hindrance() {
    return Optional.ofNullable(frames.hindrance());
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    try {
      for (Thread thread : threads) {
        thread.join(Duration.ofSeconds(5));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    baseClient.shutdownNow();
    cameraClient.shutdownNow();
  }
}
