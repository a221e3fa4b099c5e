package org.openguide.planner.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each robot's search on a thread of its own. */
public final class LiveSearches implements SearchService, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveSearches.class);
  private static final long STEP_MILLIS = 200;
  private static final double PACE_STEP = 0.1;

  private final MapService maps;
  private final RobotGateway gateway;
  private final Function<Request, Search> searches;
  private final SearchListener listener;
  private final LongSupplier clock;
  private final Map<RobotId, Helm> helms = new ConcurrentHashMap<>();
  private final Map<RobotId, Double> paces = new HashMap<>();

  /** Keeps events in order, and a slow listener from holding up a heartbeat or a stop. */
  private final ExecutorService events =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("search-events").daemon().factory());

  /**
   * Makes the service.
   *
   * @param clock steady nanoseconds
   */
  public LiveSearches(
      MapService maps,
      RobotGateway gateway,
      Function<Request, Search> searches,
      SearchListener listener,
      LongSupplier clock) {
    this.maps = maps;
    this.gateway = gateway;
    this.searches = searches;
    this.listener = listener;
    this.clock = clock;
  }

  @Override
  public synchronized void start(SearchOrder order) {
    var helm = new Helm(order, gateway, event -> events.execute(() -> deliver(event)), clock);
    Helm earlier = helms.put(order.robot(), helm);
    if (earlier != null) {
      earlier.end(
          SearchState.CANCELLED,
          new Speech("I dropped the earlier search.", Speech.Priority.PROGRESS),
          null);
    }
    helm.say(Answers.lookingFor(order.request()), Speech.Priority.ANSWER, null);
    try {
      maps.track(order.robot(), order.request().targets());
      // Asking for a search is a person's word to move. Said here, it cannot undo a later stop.
      gateway.resume(order.robot());
      Thread.ofPlatform().name("search-" + order.id()).daemon().start(() -> run(helm));
    } catch (RuntimeException e) {
      LOG.error("A search could not start", e);
      fail(helm);
    }
  }

  private void run(Helm helm) {
    try {
      var run = new SearchRun(helm, searches.apply(helm.order().request()), maps, clock);
      while (!helm.state().isFinal()) {
        run.step();
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      // The robot comes before the log.
      if (!helm.state().isFinal()) {
        fail(helm);
        LOG.error("A search failed", e);
      }
    } finally {
      fail(helm);
    }
  }

  private static void fail(Helm helm) {
    var words =
        new Speech("Something went wrong, so I stopped. Please ask again.", Speech.Priority.SAFETY);
    helm.end(SearchState.FAILED, words, null);
  }

  private void deliver(SearchEvent event) {
    try {
      listener.happened(event);
    } catch (RuntimeException e) {
      LOG.error("A listener failed on a search event", e);
    }
  }

  @Override
  public void cancel(UUID searchId) {
    var words = new Speech("I stopped the search.", Speech.Priority.ANSWER);
    helms.values().stream()
        .filter(helm -> helm.order().id().equals(searchId))
        .forEach(helm -> helm.end(SearchState.CANCELLED, words, null));
  }

  @Override
  public void steer(RobotId robot, Intent intent) {
    Optional<Helm> helm = Optional.ofNullable(helms.get(robot));
    switch (intent) {
      case PAUSE -> helm.ifPresent(it -> it.pause("Paused.", Speech.Priority.ANSWER));
      case RESUME -> helm.ifPresent(Helm::resume);
      case FASTER, SLOWER -> {
        String words = changePace(robot, intent == Intent.FASTER);
        helm.ifPresent(it -> it.say(words, Speech.Priority.ANSWER, null));
      }
      default -> throw new IllegalArgumentException(intent + " does not steer a search");
    }
  }

  /** The pace outlasts the search: it is the person's. */
  private synchronized String changePace(RobotId robot, boolean faster) {
    double before = paces.getOrDefault(robot, Pace.USUAL);
    double after =
        Math.clamp(before + (faster ? PACE_STEP : -PACE_STEP), Pace.SLOWEST, Pace.FASTEST);
    paces.put(robot, after);
    gateway.limitSpeed(robot, after);
    if (Math.abs(after - before) < PACE_STEP / 2) {
      return faster ? "This is as fast as I go." : "This is as slow as I go.";
    }
    return faster ? "Going faster." : "Going slower.";
  }

  @Override
  public Optional<Route> route(RobotId robot) {
    return Optional.ofNullable(helms.get(robot)).flatMap(Helm::route);
  }

  /** Ends every search, stops its robot, and delivers the last events. */
  @Override
  public synchronized void close() {
    var words =
        new Speech("I stopped, because OpenGuide is shutting down.", Speech.Priority.SAFETY);
    helms.values().forEach(helm -> helm.end(SearchState.FAILED, words, null));
    events.shutdown();
    try {
      var _ = events.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
