package org.openguide.app.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openguide.app.link.Api;
import org.openguide.app.link.Exchange;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Sends a stop again and again until the server confirms it. No other request is repeated. */
final class Brake {
  private static final long AGAIN_MILLIS = 500;
  private static final long PATIENCE_MILLIS = 4_000;
  private static final long WARN_MILLIS = 1_500;
  private static final long GIVE_UP_MILLIS = 60_000;

  /** Hears how the stop is going. */
  interface Listener {
    void stopped();

    void stopIsLate();

    void stopFailed();
  }

  private final Api api;
  private final RobotWatch robot;
  private final Listener listener;
  private final Timer again;
  private final Timer warn;
  private final Timer giveUp;
  private final List<Exchange> tries = new ArrayList<>();
  private int confirmationsWanted;

  Brake(Scheduler scheduler, Api api, RobotWatch robot, Listener listener) {
    this.api = api;
    this.robot = robot;
    this.listener = listener;
    again = new Timer(scheduler, this::send);
    warn = new Timer(scheduler, listener::stopIsLate);
    giveUp =
        new Timer(
            scheduler,
            () -> {
              release();
              listener.stopFailed();
            });
  }

  boolean isPending() {
    return giveUp.isSet();
  }

  /**
   * Stops the robot.
   *
   * @param racing whether an earlier request may still arrive after this one, and so needs a second
   *     stop behind it
   */
  void apply(boolean racing) {
    confirmationsWanted = Math.max(confirmationsWanted, racing ? 2 : 1);
    if (!warn.isSet()) {
      warn.start(WARN_MILLIS);
    }
    giveUp.start(GIVE_UP_MILLIS);
    send();
  }

  void release() {
    confirmationsWanted = 0;
    again.cancel();
    warn.cancel();
    giveUp.cancel();
    tries.forEach(Exchange::abandon);
    tries.clear();
  }

  /** Tries overlap, so that a slow one is not given up for one that is no faster. */
  private void send() {
    again.start(AGAIN_MILLIS);
    tries.removeIf(Exchange::isOver);
    if (!robot.id().isEmpty()) {
      tries.add(
          api.request("POST", "robots", robot.id(), "stop")
              .json(Map.of())
              .within(PATIENCE_MILLIS)
              .send(answer -> confirmed(), refusal -> {}));
    }
  }

  /** Is for when the robot has just become known, or the link has come back. */
  void hurry() {
    if (isPending()) {
      send();
    }
  }

  private void confirmed() {
    warn.cancel();
    if (--confirmationsWanted == 0) {
      release();
      listener.stopped();
    }
  }
}
