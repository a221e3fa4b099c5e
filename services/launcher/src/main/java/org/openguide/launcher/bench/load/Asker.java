package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.stream.Collectors;
import org.openguide.contracts.robot.Halt;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.robot.VirtualRobot;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** Keeps one robot searching through the API, and now and then stops it while it moves. */
final class Asker {
  private static final Logger LOG = LoggerFactory.getLogger(Asker.class);
  private static final Duration GLANCE = Duration.ofMillis(250);
  private static final long MEAN_NANOS_BETWEEN_STOPS = 15_000_000_000L;
  private static final long STOP_PATIENCE_NANOS = 10_000_000_000L;

  private final HomeClient api;
  private final VirtualRobot robot;
  private final SplittableRandom random;
  private final Timings stops;
  private final Lock timing;
  private final Map<String, String> states = new ConcurrentHashMap<>();
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicInteger gaveUp = new AtomicInteger();
  private final AtomicInteger faults = new AtomicInteger();
  private final AtomicInteger unaskedPauses = new AtomicInteger();
  private long stopDueNanos;

  /** Makes one that times stops and counts pauses only while it can get {@code timing}. */
  Asker(HomeClient api, VirtualRobot robot, long seed, Timings stops, Lock timing) {
    this.api = api;
    this.robot = robot;
    this.stops = stops;
    this.timing = timing;
    random = new SplittableRandom(seed);
  }

  void heard(JsonNode event) {
    if (event.hasNonNull("searchId") && event.hasNonNull("state")) {
      String now = event.get("state").asString();
      String before = states.put(event.get("searchId").asString(), now);
      String words = event.at("/speech/text").asString("");
      if (now.equals("paused")
          && !now.equals(before)
          && !words.startsWith(Halt.ASKED.spoken())
          && timing.tryLock()) {
        timing.unlock();
        unaskedPauses.incrementAndGet();
        LOG.info("A robot paused: {}", words);
      }
    }
  }

  /** Counts the searches that ended by themselves, with or without a find. */
  int finished() {
    return finished.get();
  }

  /** Counts those of them that did not find everything. */
  int gaveUp() {
    return gaveUp.get();
  }

  /** Counts refused requests and failed searches. */
  int faults() {
    return faults.get();
  }

  int unaskedPauses() {
    return unaskedPauses.get();
  }

  /** Works until its thread is interrupted. */
  void run() throws InterruptedException {
    planStop();
    for (int round = 0; ; round++) {
      try {
        search(1 + round % 2);
      } catch (IOException e) {
        faults.incrementAndGet();
        LOG.warn("A request failed: {}", e.getMessage());
        Thread.sleep(Duration.ofSeconds(1));
      }
    }
  }

  private void search(int targets) throws IOException, InterruptedException {
    String things =
        random
            .ints(0, TargetClasses.ALL.size())
            .distinct()
            .limit(targets)
            .mapToObj(index -> "the " + TargetClasses.ALL.get(index))
            .collect(Collectors.joining(" and "));
    String id = api.post("searches", Map.of("text", "find " + things)).get("id").asString();
    while (true) {
      Thread.sleep(GLANCE);
      switch (states.getOrDefault(id, "running")) {
        case "running" -> stopIfDue();
        case "paused" -> {
          api.post("utterances", Map.of("text", "go on"));
          Thread.sleep(GLANCE);
        }
        case String ending -> {
          states.remove(id);
          LOG.info("{}: the search for {} ended as {}", robot.address(), things, ending);
          if (ending.equals("gave_up")) {
            gaveUp.incrementAndGet();
          }
          (ending.equals("found") || ending.equals("gave_up") ? finished : faults)
              .incrementAndGet();
          return;
        }
      }
    }
  }

  private void stopIfDue() throws IOException, InterruptedException {
    if (System.nanoTime() - stopDueNanos < 0 || !timing.tryLock()) {
      return;
    }
    try {
      long asked = System.nanoTime();
      if (zero().isEmpty() && robot.lastCommand().isPresent()) {
        planStop();
        api.post("robots/robot/stop", Map.of());
        while (zero().isEmpty() && System.nanoTime() - asked < STOP_PATIENCE_NANOS) {
          Thread.sleep(5);
        }
        stops.add(zero().map(VirtualRobot.Command::sinceNanos).orElseGet(System::nanoTime) - asked);
      }
    } finally {
      timing.unlock();
    }
  }

  private Optional<VirtualRobot.Command> zero() {
    return robot.lastCommand().filter(VirtualRobot.Command::isZero);
  }

  private void planStop() {
    stopDueNanos = System.nanoTime() + random.nextLong(2 * MEAN_NANOS_BETWEEN_STOPS);
  }
}
