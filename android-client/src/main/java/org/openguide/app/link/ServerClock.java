package org.openguide.app.link;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import org.openguide.app.time.Scheduler;

/** Tells an event's age by the server's ticks, since the phone's own clock may be wrong. */
final class ServerClock {
  /** The least delayed of a few. With more, a clock that is set back would mislead for longer. */
  private static final int TICKS_KEPT = 3;

  private final Scheduler scheduler;
  private final Deque<Long> leadsMillis = new ArrayDeque<>();

  ServerClock(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void tick(long serverMillis) {
    leadsMillis.addLast(serverMillis - scheduler.nowMillis());
    if (leadsMillis.size() > TICKS_KEPT) {
      leadsMillis.removeFirst();
    }
  }

  void forget() {
    leadsMillis.clear();
  }

  long ageMillis(long serverMillis) {
    return leadsMillis.isEmpty()
        ? 0
        : Math.max(0, scheduler.nowMillis() + Collections.max(leadsMillis) - serverMillis);
  }
}
