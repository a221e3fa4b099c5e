package org.openguide.app.time;

import java.util.concurrent.Executor;

/** The app's one thread. Any thread may hand it work. */
public interface Scheduler extends Executor {
  /** Counts on while the phone sleeps, and ignores changes to its clock. */
  long nowMillis();

  void schedule(Runnable task, long delayMillis);

  void cancel(Runnable task);
}
