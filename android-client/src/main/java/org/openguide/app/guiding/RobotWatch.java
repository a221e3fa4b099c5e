package org.openguide.app.guiding;

import org.json.JSONObject;
import org.jspecify.annotations.Nullable;
import org.openguide.app.link.Api;
import org.openguide.app.link.Event;
import org.openguide.app.link.Exchange;
import org.openguide.app.link.Json;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** What the robot is doing, from its events and from asking. */
public final class RobotWatch {
  private static final long ASK_MILLIS = 500;
  private static final double MOVING_METRES_A_SECOND = 0.01;

  private final Api api;
  private final Runnable changed;
  private final Timer ask;
  private JSONObject robot = new JSONObject();
  private String searchId = "";
  private String searchState = "";
  private int newsCount;
  private boolean watching;
  private @Nullable Exchange asking;

  RobotWatch(Scheduler scheduler, Api api, Runnable changed) {
    this.api = api;
    this.changed = changed;
    ask = new Timer(scheduler, this::ask);
  }

  /** Is empty until the server has been reached. A phone goes with its home's first robot. */
  String id() {
    return Json.text(robot, "id");
  }

  public boolean isSimulated() {
    return robot.optBoolean("simulated");
  }

  public boolean isConnected() {
    return robot.optBoolean("connected");
  }

  public boolean isLeading() {
    return hasOpenSearch() && robot.optBoolean("leading");
  }

  public boolean offersToLead() {
    return !hasOpenSearch() && robot.optBoolean("offersToLead");
  }

  boolean stoppedForLettingGo() {
    return isPaused() && robot.optBoolean("letGo");
  }

  boolean isRunning() {
    return searchState.equals("running");
  }

  boolean isPaused() {
    return searchState.equals("paused");
  }

  boolean hasOpenSearch() {
    return isRunning() || isPaused();
  }

  boolean mayMove() {
    return isRunning()
        || Math.abs(robot.optDouble("speedMetresPerSecond", 0)) > MOVING_METRES_A_SECOND;
  }

  void forget() {
    robot = new JSONObject();
    searchState = "";
  }

  /** A search may have begun or ended before the events that will now come. */
  void reached(JSONObject robots) {
    read(robots);
    String latest = Json.text(robot, "searchId");
    int before = newsCount;
    if (latest.isEmpty()) {
      searchState = "";
      return;
    }
    api.request("GET", "searches", latest)
        .send(
            search -> {
              if (newsCount == before) {
                searchId = latest;
                searchState = Json.text(search, "state");
                changed.run();
              }
            },
            refusal -> {});
  }

  void happened(Event event) {
    String state = event.searchState();
    boolean open = state.equals("running") || state.equals("paused");
    // The end of a search that was replaced may come after the start of the next.
    if (open || (!state.isEmpty() && event.searchId().equals(searchId))) {
      newsCount++;
      searchId = event.searchId();
      searchState = state;
    }
    if (asking != null) {
      // Its answer may be from before this event.
      asking.abandon();
    }
    ask.start(0);
  }

  /** Asks over and over only while someone may need the answer. */
  void watch(boolean wanted) {
    watching = wanted;
    if (wanted && !ask.isSet() && (asking == null || asking.isOver())) {
      ask.start(hasOpenSearch() || mayMove() ? ASK_MILLIS : 10 * ASK_MILLIS);
    }
  }

  private void ask() {
    if (watching) {
      asking =
          api.request("GET", "robots")
              .send(
                  robots -> {
                    read(robots);
                    changed.run();
                  },
                  refusal -> changed.run());
    }
  }

  private void read(JSONObject robots) {
    robot = Json.objects(robots, "robots").stream().findFirst().orElseGet(JSONObject::new);
  }
}
