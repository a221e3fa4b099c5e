package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.api.FrontDoor;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.robot.RobotId;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** Virtual robots, each in its own copy of a home, search in real time on one server. */
final class FleetRun implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FleetRun.class);
  private static final int FRAMES_PER_SECOND = 5;
  private static final double MOST_DROPPED = 0.05;
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(60);

  /** On busy cores the compiler hardly gets a turn, so a cold server cannot take all at once. */
  private static final Duration BETWEEN_ROBOTS = Duration.ofSeconds(2);

  private static final Duration AFTER_COLLECTING = Duration.ofSeconds(1);

  /** How things stood at one time. Minutes and frames count from when the last robot joined. */
  record Sample(
      double minute,
      int searches,
      double framesDropped,
      @Nullable Long stopMillis,
      double coresBusy,
      long heapMegabytes,
      int threads,
      @Nullable Long nativeMegabytes) {}

  record Report(
      int robots,
      int watchers,
      double minutes,
      boolean held,
      int searches,
      int gaveUp,
      int robotsWithoutASearch,
      double framesDropped,
      long stops,
      @Nullable Long stopMillis,
      @Nullable Long medianStopMillis,
      @Nullable Long worstStopMillis,
      long events,
      @Nullable Long eventMillis,
      long heapMegabytes,
      int unaskedPauses,
      int faults,
      @Nullable Trend heapTrend,
      @Nullable Trend threadTrend,
      @Nullable Trend nativeTrend,
      List<Sample> samples,
      String simulated) {}

  private final BenchServer server = new BenchServer();
  private final HttpClient http = HomeClient.newHttp();
  private final ExecutorService clients = Executors.newVirtualThreadPerTaskExecutor();
  private final Timings stops = new Timings();
  private final Timings events = new Timings();
  private final AtomicInteger brokenClients = new AtomicInteger();
  private final List<Asker> askers = new ArrayList<>();

  /** The benchmark's own full collection is kept apart from the stops and pauses that it counts. */
  private final ReadWriteLock timing = new ReentrantReadWriteLock();

  private LongSupplier framesMapped = () -> 0;
  private int watchers;

  /** Lets the robots that {@link #open} started go on for a time. */
  Report measure(Duration length, Consumer<Sample> progress) throws InterruptedException {
    long mappedBefore = framesMapped.getAsLong();
    long started = System.nanoTime();
    double busyBefore = busySeconds();
    List<Sample> samples = new ArrayList<>();
    for (Duration due = Duration.ZERO; due.compareTo(length) < 0; ) {
      due = due.plusMinutes(1).compareTo(length) < 0 ? due.plusMinutes(1) : length;
      Thread.sleep(due.minusNanos(System.nanoTime() - started));
      double seconds = (System.nanoTime() - started) / 1e9;
      double mapped =
          (framesMapped.getAsLong() - mappedBefore) / (seconds * askers.size() * FRAMES_PER_SECOND);
      double cores = (busySeconds() - busyBefore) / seconds;
      MemoryUse held = memoryUse();
      samples.add(
          new Sample(
              due.toMillis() / 60_000.0,
              sum(Asker::finished),
              Math.rint(1e4 * Math.max(0, 1 - mapped)) / 1e4,
              stops.millisAt(99),
              Math.rint(100 * cores) / 100,
              held.heapMegabytes(),
              held.threads(),
              held.nativeMegabytes()));
      progress.accept(samples.getLast());
    }
    return report(samples);
  }

  /** Starts the server and the watchers, and sets the robots searching one by one. */
  FrontDoor open(Home home, int count, int watchers) throws IOException, InterruptedException {
    List<RobotId> ids =
        IntStream.rangeClosed(1, count).mapToObj(n -> new RobotId("copy-" + n, "robot")).toList();
    List<VirtualRobot> robots = new ArrayList<>();
    for (int seed = 1; seed <= count; seed++) {
      RobotSetup setup =
          RobotSetup.of(Perception.MODELLED, seed)
              .sending(new RobotSetup.Pictures(FRAMES_PER_SECOND, false));
      robots.add(server.keep(VirtualRobot.start(home, setup)));
    }
    FrontDoor door = server.start(ids);
    // The language models load in the background, and belong to the start.
    var _ = door.bean(LanguageService.class).understand("find the cup");
    this.watchers = watchers;
    framesMapped = door.bean(LiveMaps.class)::framesMapped;
    RosbridgeGateway gateway = door.bean(RosbridgeGateway.class);
    List<HomeClient> homes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      var api = new HomeClient(http, door.address(), BenchServer.token(door, ids.get(i).home()));
      var asker = new Asker(api, robots.get(i), i, stops, timing.readLock());
      follow(api, asker::heard);
      homes.add(api);
      askers.add(asker);
    }
    for (int i = 0; i < watchers; i++) {
      follow(homes.get(i % count), this::time);
    }
    for (int i = 0; i < count; i++) {
      gateway.connect(ids.get(i), RobotAddress.parse(robots.get(i).address().toString(), null));
      awaitMap(door.bean(LiveMaps.class), ids.get(i));
      spawn(askers.get(i)::run);
      Thread.sleep(BETWEEN_ROBOTS);
    }
    return door;
  }

  private static void awaitMap(LiveMaps maps, RobotId robot) throws InterruptedException {
    Instant deadline = Instant.now().plus(CONNECT_PATIENCE);
    while (maps.view(robot).isEmpty()) {
      if (Instant.now().isAfter(deadline)) {
        throw new BadInputException("This machine cannot even start that many robots. Try fewer.");
      }
      Thread.sleep(50);
    }
  }

  private void follow(HomeClient api, Consumer<JsonNode> listener)
      throws IOException, InterruptedException {
    Stream<JsonNode> stream = api.events();
    spawn(() -> stream.forEach(listener));
  }

  private void time(JsonNode event) {
    events.add(
        Duration.between(Instant.parse(event.get("at").asString()), Instant.now()).toNanos());
  }

  private interface Client {
    void run() throws InterruptedException;
  }

  /** No client should end before the run does. */
  private void spawn(Client client) {
    clients.execute(
        () -> {
          try {
            client.run();
          } catch (InterruptedException | RuntimeException e) {
            LOG.debug("A client ended", e);
          } finally {
            brokenClients.incrementAndGet();
          }
        });
  }

  private MemoryUse memoryUse() throws InterruptedException {
    timing.writeLock().lock();
    try {
      MemoryUse now = MemoryUse.now();
      Thread.sleep(AFTER_COLLECTING);
      return now;
    } finally {
      timing.writeLock().unlock();
    }
  }

  private static double busySeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private int sum(ToIntFunction<Asker> count) {
    return askers.stream().mapToInt(count).sum();
  }

  private Report report(List<Sample> samples) {
    Sample last = samples.getLast();
    int idle = sum(asker -> asker.finished() == 0 ? 1 : 0);
    return new Report(
        askers.size(),
        watchers,
        last.minute(),
        last.framesDropped() <= MOST_DROPPED && idle == 0,
        last.searches(),
        sum(Asker::gaveUp),
        idle,
        last.framesDropped(),
        stops.count(),
        stops.millisAt(99),
        stops.millisAt(50),
        stops.millisAt(100),
        events.count(),
        events.millisAt(99),
        last.heapMegabytes(),
        sum(Asker::unaskedPauses),
        sum(Asker::faults) + brokenClients.get(),
        Trend.of(samples, Sample::heapMegabytes),
        Trend.of(samples, sample -> (long) sample.threads()),
        Trend.of(samples, Sample::nativeMegabytes),
        samples,
        "Simulated homes and robots. " + Perception.MODELLED.statement());
  }

  @Override
  public void close() {
    clients.shutdownNow();
    server.close();
    http.shutdownNow();
  }
}
