package org.openguide.simulator.robot;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.simulator.home.Home;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A simulated TurtleBot 2 that runs in real time and is reached as a real one is. */
public final class VirtualRobot implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(VirtualRobot.class);
  private static final long BASE_MILLIS = 20;

  /**
   * A velocity as it came off the socket, at times of {@link System#nanoTime}.
   *
   * @param sinceNanos when it first came, if the commands since have only repeated it
   */
  public record Command(double forward, double turn, long arrivalNanos, long sinceNanos) {
    public boolean isZero() {
      return forward == 0 && turn == 0;
    }
  }

  private final Set<Fault> faults = ConcurrentHashMap.newKeySet();
  private final List<Pit> pits = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService timer =
      Executors.newScheduledThreadPool(
          2, Thread.ofPlatform().name("virtual-robot").daemon().factory());
  private final KobukiBase base;
  private final Bridge bridge;
  private volatile Home home;
  private volatile boolean handleHeld;
  private volatile @Nullable Frame recorded;
  private volatile @Nullable Command lastCommand;

  private VirtualRobot(Home home, RobotSetup setup, Spelling spelling, InetSocketAddress address) {
    this.home = home;
    base =
        new KobukiBase(
            home, setup.odometryNoise(), new SplittableRandom(setup.seed()), System.nanoTime());
    bridge = new Bridge(spelling, faults, this::commanded, address);
  }

  /**
   * Switches a robot on at the home's start. It listens on a loopback port that the system picks.
   */
  public static VirtualRobot start(Home home, RobotSetup setup) {
    return start(home, setup, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  /** Switches a robot on that listens at a given address. */
  public static VirtualRobot start(Home home, RobotSetup setup, InetSocketAddress address) {
    var spelling = new Spelling(setup);
    var robot = new VirtualRobot(home, setup, spelling, address);
    var wheels = new BasePublisher(robot.bridge, spelling, robot.faults, setup.slam());
    var camera = new CameraPublisher(robot.bridge, spelling, robot.faults, setup);
    robot.bridge.listen();
    LOG.debug("The virtual robot is at {}", robot.address());
    robot.every(
        BASE_MILLIS,
        () -> {
          wheels.publish(robot.state(), robot.handleHeld);
          robot.bridge.flush();
        });
    robot.every(
        1000 / setup.pictures().perSecond(),
        () -> {
          camera.publish(robot.state(), robot.home, List.copyOf(robot.pits), robot.recorded);
          robot.bridge.flush();
        });
    return robot;
  }

  private void every(long millis, Runnable work) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            LOG.error("The virtual robot failed", e);
          }
        };
    var _ = timer.scheduleAtFixedRate(guarded, 0, millis, TimeUnit.MILLISECONDS);
  }

  private void commanded(double forward, double turn) {
    long now = System.nanoTime();
    Command before = lastCommand;
    long since =
        before != null && before.forward() == forward && before.turn() == turn
            ? before.sinceNanos()
            : now;
    lastCommand = new Command(forward, turn, now, since);
    base.command(forward, turn, now);
  }

  public URI address() {
    try {
      String host = bridge.getAddress().getAddress().getHostAddress();
      return new URI("ws", null, host, bridge.getPort(), null, null, null);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the truth about the base. Not for a search to read. */
  public KobukiBase.State state() {
    return base.advanceTo(System.nanoTime());
  }

  public Optional<Command> lastCommand() {
    return Optional.ofNullable(lastCommand);
  }

  /** Changes the home round the robot, as when someone moves things. */
  public void setHome(Home changed) {
    home = changed;
    base.setWorld(changed, pits);
  }

  /** Makes the camera send a real camera's picture and depth from now on. Its pose is not used. */
  public void show(Frame frame) {
    recorded = frame;
  }

  public void dig(Pit pit) {
    pits.add(pit);
    base.setWorld(home, pits);
  }

  public void holdHandle(boolean held) {
    handleHeld = held;
  }

  public void inject(Fault fault) {
    faults.add(fault);
    base.jam(faults.contains(Fault.WHEELS_JAMMED));
    if (fault == Fault.LOST_ADVERTISEMENT) {
      bridge.clients().forEach(BridgeClient::forgetAdvertisements);
    }
  }

  public void mend(Fault fault) {
    faults.remove(fault);
    base.jam(faults.contains(Fault.WHEELS_JAMMED));
  }

  /** Drops every connection without a goodbye. New ones are accepted. */
  public void cutConnections() {
    bridge.cutConnections();
  }

  /** Sends every client a text payload, whatever it holds. */
  public void babble(String payload) {
    bridge.clients().forEach(client -> client.send(payload));
  }

  /** Sends every client a binary payload, whatever it holds. */
  public void babble(byte[] payload) {
    bridge.clients().forEach(client -> client.send(payload));
  }

  @Override
  public void close() {
    timer.shutdownNow();
    try {
      bridge.stop(200);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
