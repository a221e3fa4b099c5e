package org.openguide.launcher.serve.lease;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotId;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Connects a gateway to the robots that it holds. A lease is timed here from before it was asked
 * for, so this gateway has fallen silent before the database lets another have the robot.
 */
public final class Leases implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Leases.class);
  private static final long RENEW_MILLIS = 1000;
  private static final long WATCH_MILLIS = 50;

  /** Before a lease's end: the robot is stopped, with time for the person to be told why. */
  private static final Duration STOP_BEFORE = Duration.ofMillis(2500);

  /** Before a lease's end: the last command has left. */
  private static final Duration SILENT_BEFORE = Duration.ofSeconds(1);

  /** How many rounds a robot beyond our share is left for the other gateways. */
  private static final int ROUNDS_LEFT_FREE = 3;

  /** On two clocks, since the steady one stands still while a machine sleeps. */
  private record Stamp(long nanos, Instant time) {
    static Stamp now() {
      return new Stamp(System.nanoTime(), Instant.now());
    }

    boolean isYoungerThan(Duration age) {
      return System.nanoTime() - nanos < age.toNanos() && Instant.now().isBefore(time.plus(age));
    }
  }

  private final LeaseTable table;
  private final RosbridgeGateway gateway;
  private final Map<RobotId, RobotAddress> addresses;
  private final int share;
  private final Map<RobotId, Stamp> renewed = new ConcurrentHashMap<>();
  private final Set<RobotId> connected = ConcurrentHashMap.newKeySet();
  private final Map<RobotId, Integer> roundsFree = new HashMap<>();
  private final ScheduledExecutorService timers =
      Executors.newScheduledThreadPool(2, Thread.ofPlatform().name("leases").daemon().factory());
  private boolean isFailing;
  private boolean isClosed;

  /**
   * Takes nothing yet.
   *
   * @param replicas how many gateways the robots are spread over
   */
  public Leases(
      LeaseTable table,
      RosbridgeGateway gateway,
      Map<RobotId, RobotAddress> addresses,
      int replicas) {
    this.table = table;
    this.gateway = gateway;
    this.addresses = Map.copyOf(addresses);
    share = Math.ceilDiv(addresses.size(), replicas);
  }

  /** The database has a thread of its own, since it may keep that waiting. */
  public void start() {
    var _ = timers.scheduleWithFixedDelay(this::negotiate, 0, RENEW_MILLIS, TimeUnit.MILLISECONDS);
    var _ = timers.scheduleWithFixedDelay(this::follow, 0, WATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  public boolean holds(RobotId robot) {
    return connected.contains(robot) && lastsBeyond(robot, SILENT_BEFORE);
  }

  private boolean lastsBeyond(RobotId robot, Duration margin) {
    Stamp stamp = renewed.get(robot);
    return stamp != null && stamp.isYoungerThan(table.term().minus(margin));
  }

  private void negotiate() {
    try {
      Stamp asked = Stamp.now();
      Set<RobotId> ours = table.renew();
      renewed.keySet().retainAll(ours);
      ours.forEach(robot -> renewed.put(robot, asked));
      if (ours.size() < addresses.size()) {
        claimFree(table.taken());
      }
      isFailing = false;
    } catch (RuntimeException e) {
      if (!isFailing && !timers.isShutdown()) {
        LOG.warn("The database is not answering. The robots stop before their leases run out.");
        LOG.debug("A lease was not renewed", e);
      }
      isFailing = true;
    }
  }

  private void claimFree(Set<RobotId> taken) {
    roundsFree.keySet().removeAll(taken);
    for (RobotId robot : addresses.keySet()) {
      if (!taken.contains(robot)) {
        boolean isSpurned = roundsFree.merge(robot, 1, Integer::sum) > ROUNDS_LEFT_FREE;
        Stamp asked = Stamp.now();
        if ((renewed.size() < share || isSpurned) && table.claim(robot)) {
          renewed.put(robot, asked);
        }
      }
    }
  }

  /** Brings the connections into line with the leases. Every stop comes before any hanging up. */
  private synchronized void follow() {
    if (isClosed) {
      return;
    }
    connected.stream()
        .filter(robot -> !lastsBeyond(robot, STOP_BEFORE))
        .forEach(robot -> gateway.stop(robot, Halt.LEASE_LOST));
    addresses.forEach(
        (robot, address) -> {
          if (lastsBeyond(robot, STOP_BEFORE) && connected.add(robot)) {
            gateway.connect(robot, address, () -> holds(robot));
          } else if (!lastsBeyond(robot, SILENT_BEFORE) && connected.remove(robot)) {
            gateway.disconnect(robot);
          }
        });
  }

  /** Stops the robots, hangs up, and only then lets another gateway have them. */
  @Override
  public synchronized void close() {
    if (isClosed) {
      return;
    }
    isClosed = true;
    timers.shutdown();
    connected.forEach(robot -> gateway.stop(robot, Halt.LINK_LOST));
    connected.forEach(gateway::disconnect);
    connected.clear();
    try {
      CompletableFuture.runAsync(table::releaseAll, Thread::startVirtualThread)
          .orTimeout(RENEW_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    } catch (CompletionException e) {
      LOG.debug("The leases are left to run out", e);
    }
  }
}
