package org.openguide.app.guiding;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.app.link.Api;
import org.openguide.app.link.Exchange;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/**
 * Tells the robot that the phone is there, and whether the user holds on. It runs on the thread
 * that takes touches, so an app that hangs stops the robot.
 */
final class Heartbeat {
  private static final long HOLDING_MILLIS = 150;
  private static final long RESTING_MILLIS = 500;

  /** The robot would take a later hold for a fresh one. */
  private static final long HOLD_PATIENCE_MILLIS = 500;

  private static final long REST_PATIENCE_MILLIS = 1_500;

  private final Api api;
  private final RobotWatch robot;
  private final Timer next;
  private @Nullable Exchange last;
  private boolean holding;
  private Runnable whenHeard = () -> {};

  Heartbeat(Scheduler scheduler, Api api, RobotWatch robot) {
    this.api = api;
    this.robot = robot;
    next = new Timer(scheduler, this::beat);
  }

  boolean isHolding() {
    return holding;
  }

  void keepUp(boolean wanted) {
    if (!wanted) {
      next.cancel();
      letGo();
    } else if (!next.isSet()) {
      beat();
    }
  }

  /** Runs the task once the robot knows of the hold, unless it is over by then. */
  void hold(Runnable task) {
    if (next.isSet()) {
      holding = true;
      whenHeard = task;
      abandonLast();
      beat();
    }
  }

  void letGo() {
    if (holding) {
      holding = false;
      whenHeard = () -> {};
      abandonLast();
    }
  }

  private void abandonLast() {
    if (last != null) {
      last.abandon();
    }
  }

  private void beat() {
    next.start(holding ? HOLDING_MILLIS : RESTING_MILLIS);
    // One at a time, so that a slow link cannot deliver a queue of holds after the release.
    if (last == null || last.isOver()) {
      last =
          api.request("POST", "robots", robot.id(), "heartbeat")
              .json(Map.of("holding", holding))
              .within(holding ? HOLD_PATIENCE_MILLIS : REST_PATIENCE_MILLIS)
              .send(answer -> heard(), refusal -> {});
    }
  }

  private void heard() {
    Runnable task = whenHeard;
    whenHeard = () -> {};
    task.run();
  }
}
