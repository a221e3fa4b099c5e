package org.openguide.benchmark.guide;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;

/**
 * Times stops, from the request to the gateway until a zero velocity comes off the robot's socket.
 */
public final class StopDelay {
  private static final RobotId ROBOT = new RobotId("studio", "robot");
  private static final long PATIENCE_NANOS = 30_000_000_000L;
  private static final int STOPS = 200;

  private StopDelay() {}

  /**
   * Returns the 99th percentile, in milliseconds.
   *
   * @param load runs again and again on as many threads as there are cores
   */
  public static double millis(Runnable load) {
    int cores = Runtime.getRuntime().availableProcessors();
    try (ExecutorService busy = Executors.newFixedThreadPool(cores);
        var robot =
            VirtualRobot.start(Homes.open("studio", null), RobotSetup.of(Perception.PERFECT, 1));
        var gateway = new RosbridgeGateway((_, _) -> {})) {
      try {
        gateway.connect(ROBOT, RobotAddress.parse(robot.address().toString(), null));
        setTurning(gateway, robot);
        gateway.stop(ROBOT);
        await("stop", () -> isZero(robot));
        for (int core = 0; core < cores; core++) {
          busy.execute(
              () -> {
                while (!busy.isShutdown()) {
                  load.run();
                }
              });
        }
        double[] millis =
            IntStream.range(0, STOPS)
                .mapToDouble(_ -> timeOneStop(gateway, robot))
                .sorted()
                .toArray();
        return millis[(int) Math.ceil(0.99 * STOPS) - 1];
      } finally {
        busy.shutdown();
      }
    }
  }

  private static double timeOneStop(RosbridgeGateway gateway, VirtualRobot robot) {
    setTurning(gateway, robot);
    long asked = System.nanoTime();
    gateway.stop(ROBOT);
    await("stop", () -> isZero(robot) && robot.lastCommand().orElseThrow().arrivalNanos() > asked);
    // If this thread woke late it reads a later zero, which can only make the figure worse.
    return (robot.lastCommand().orElseThrow().arrivalNanos() - asked) / 1e6;
  }

  private static void setTurning(RosbridgeGateway gateway, VirtualRobot robot) {
    await(
        "move",
        () -> {
          gateway.resume(ROBOT);
          gateway.follow(ROBOT, Route.turnTo(robot.state().truth().yawRadians() + 1));
          return !isZero(robot);
        });
  }

  private static boolean isZero(VirtualRobot robot) {
    return robot.lastCommand().map(VirtualRobot.Command::isZero).orElse(true);
  }

  private static void await(String verb, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("The virtual robot did not " + verb);
      }
      LockSupport.parkNanos(1_000_000);
    }
  }
}
