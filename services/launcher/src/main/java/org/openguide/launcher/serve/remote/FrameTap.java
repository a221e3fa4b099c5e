package org.openguide.launcher.serve.remote;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.map.FrameSink;
import org.openguide.contracts.robot.RobotId;

/** Holds each robot's newest frame in a gateway, for one reader. */
public final class FrameTap implements FrameSink, FrameSource {
  private static final Duration WAIT = Duration.ofMillis(500);
  private static final Duration FRESH_FOR = Duration.ofSeconds(1);

  private record Kept(Shot shot, long nanos) {}

  private final Map<RobotId, Kept> newest = new HashMap<>();

  @Override
  public synchronized void accept(RobotId robot, Frame frame) {
    newest.put(robot, new Kept(new Shot(robot, frame), System.nanoTime()));
    notifyAll();
  }

  @Override
  public synchronized List<Shot> next() {
    long deadline = System.nanoTime() + WAIT.toNanos();
    try {
      while (newest.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<Shot> shots =
        newest.values().stream()
            .filter(kept -> System.nanoTime() - kept.nanos() < FRESH_FOR.toNanos())
            .map(Kept::shot)
            .toList();
    newest.clear();
    return shots;
  }
}
