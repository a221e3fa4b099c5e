package org.openguide.app.link;

import java.util.function.Consumer;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Finds the server again after the router has given it another address. Its key proves it. */
final class Relocation {
  private static final long SEARCH_MILLIS = 20_000;

  private final Scheduler scheduler;
  private final Finder finder;
  private final Timer limit;
  private Runnable endSearch = () -> {};

  Relocation(Scheduler scheduler, Finder finder) {
    this.scheduler = scheduler;
    this.finder = finder;
    limit = new Timer(scheduler, this::end);
  }

  void begin(Home home, Consumer<Home> found) {
    if (!limit.isSet()) {
      limit.start(SEARCH_MILLIS);
      endSearch = finder.search(origin -> tryAt(home.at(origin), found));
    }
  }

  void end() {
    limit.cancel();
    endSearch.run();
    endSearch = () -> {};
  }

  private void tryAt(Home moved, Consumer<Home> found) {
    new Api(scheduler)
        .use(moved)
        .request("GET", "server")
        .send(
            answer -> {
              if (limit.isSet()) {
                end();
                found.accept(moved);
              }
            },
            refusal -> {});
  }
}
