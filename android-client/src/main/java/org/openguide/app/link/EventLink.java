package org.openguide.app.link;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Follows the home's events. After a break it reconnects, and goes on from the last one. */
public final class EventLink {
  private static final long FIRST_RETRY_MILLIS = 250;
  private static final long EAGER_RETRY_MILLIS = 4_000;
  private static final long LAZY_RETRY_MILLIS = 30_000;
  private static final long CONNECT_MILLIS = 10_000;
  private static final int FAILURES_BEFORE_LOOKING = 4;

  /** How the link stands. */
  public enum State {
    OFF,
    CONNECTING,
    UP,
    DOWN,
    /** The server does not know this phone. It may again, if it now runs another home. */
    REFUSED
  }

  /** Is called on the app's thread. */
  public interface Listener {
    /** Takes the answer of /robots, before each connection. */
    void reached(JSONObject robots);

    void changed(State before);

    void happened(Event event);

    void moved(Home home);

    /** Tells whether anyone is waiting. If not, the battery is spared. */
    boolean isWanted();
  }

  private final Scheduler scheduler;
  private final Api api;
  private final Listener listener;
  private final Relocation relocation;
  private final ServerClock clock;
  private final Timer retry;
  private final Timer overdue;
  private State state = State.OFF;
  private Runnable hangUp = () -> {};
  private @Nullable Long lastEventId;
  private int failures;

  public EventLink(Scheduler scheduler, Api api, Finder finder, Listener listener) {
    this.scheduler = scheduler;
    this.api = api;
    this.listener = listener;
    relocation = new Relocation(scheduler, finder);
    clock = new ServerClock(scheduler);
    retry = new Timer(scheduler, this::connect);
    overdue = new Timer(scheduler, () -> fail(State.DOWN));
  }

  public State state() {
    return state;
  }

  /** Connects now, rather than at the next retry. */
  public void open() {
    if (state == State.OFF) {
      lastEventId = null;
      failures = 0;
      enter(State.CONNECTING);
      connect();
    } else if (retry.isSet()) {
      connect();
    }
  }

  public void close() {
    disconnect();
    relocation.end();
    enter(State.OFF);
  }

  private void connect() {
    disconnect();
    overdue.start(CONNECT_MILLIS);
    Exchange asked =
        api.request("GET", "robots")
            .send(
                this::follow, refusal -> fail(refusal.isOfThePhone() ? State.REFUSED : State.DOWN));
    hangUp = asked::abandon;
  }

  private void follow(JSONObject robots) {
    if (lastEventId == null) {
      lastEventId = robots.optLong("lastEventId");
    }
    Request request =
        api.addressed(
                List.of("events", "socket"),
                Map.of("types", "speech,heard", "after", lastEventId.toString()))
            .build();
    clock.forget();
    var feed = new Feed();
    WebSocket socket = api.client().newWebSocket(request, feed);
    hangUp =
        () -> {
          feed.wanted = false;
          socket.cancel();
        };
    listener.reached(robots);
  }

  private void receive(JSONObject json) {
    OptionalLong at = Json.epochMillis(json, "at");
    if (!at.isPresent()) {
      return;
    }
    if (Json.text(json, "type").equals("tick")) {
      clock.tick(at.getAsLong());
      failures = 0;
      overdue.cancel();
      relocation.end();
      enter(State.UP);
    } else {
      lastEventId = json.optLong("id");
      listener.happened(Event.of(json, clock.ageMillis(at.getAsLong())));
    }
  }

  private void fail(State how) {
    disconnect();
    if (state == State.UP) {
      api.cutOff();
    }
    long longest = listener.isWanted() ? EAGER_RETRY_MILLIS : LAZY_RETRY_MILLIS;
    retry.start(Math.min(longest, FIRST_RETRY_MILLIS << Math.min(failures, 10)));
    if (++failures >= FAILURES_BEFORE_LOOKING && how == State.DOWN && listener.isWanted()) {
      api.home().ifPresent(home -> relocation.begin(home, this::move));
    }
    enter(how);
  }

  private void move(Home home) {
    api.use(home);
    listener.moved(home);
    connect();
  }

  private void disconnect() {
    hangUp.run();
    retry.cancel();
    overdue.cancel();
  }

  private void enter(State next) {
    State before = state;
    state = next;
    if (next != before) {
      listener.changed(before);
    }
  }

  private final class Feed extends WebSocketListener {
    private boolean wanted = true;

    @Override
    public void onMessage(WebSocket socket, String text) {
      Json.parse(text).ifPresent(json -> pass(() -> receive(json)));
    }

    @Override
    public void onClosing(WebSocket socket, int code, String reason) {
      pass(() -> fail(State.DOWN));
    }

    @Override
    public void onFailure(WebSocket socket, Throwable cause, @Nullable Response response) {
      pass(() -> fail(State.DOWN));
    }

    private void pass(Runnable news) {
      scheduler.execute(
          () -> {
            if (wanted) {
              news.run();
            }
          });
    }
  }
}
