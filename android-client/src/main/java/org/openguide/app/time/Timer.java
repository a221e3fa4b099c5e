package org.openguide.app.time;

/** Runs one task after a delay. Starting it again replaces the delay. */
public final class Timer {
  private final Scheduler scheduler;
  private final Runnable ring;
  private boolean set;

  public Timer(Scheduler scheduler, Runnable task) {
    this.scheduler = scheduler;
    ring =
        () -> {
          set = false;
          task.run();
        };
  }

  public void start(long delayMillis) {
    cancel();
    set = true;
    scheduler.schedule(ring, delayMillis);
  }

  public void cancel() {
    set = false;
    scheduler.cancel(ring);
  }

  public boolean isSet() {
    return set;
  }
}
