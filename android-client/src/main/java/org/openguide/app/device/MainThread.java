package org.openguide.app.device;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import org.openguide.app.time.Scheduler;

/** Android's main thread. */
public final class MainThread implements Scheduler {
  private final Handler handler = new Handler(Looper.getMainLooper());

  @Override
  public long nowMillis() {
    return SystemClock.elapsedRealtime();
  }

  @Override
  public void execute(Runnable task) {
    handler.post(task);
  }

  @Override
  public void schedule(Runnable task, long delayMillis) {
    handler.postDelayed(task, delayMillis);
  }

  @Override
  public void cancel(Runnable task) {
    handler.removeCallbacks(task);
  }
}
