package org.openguide.planner.live;

/** What a search does between two steps. In simulated time, it runs the world on instead. */
public interface Tempo {
  Tempo REAL_TIME = () -> Thread.sleep(200);

  void awaitNextStep() throws InterruptedException;
}
