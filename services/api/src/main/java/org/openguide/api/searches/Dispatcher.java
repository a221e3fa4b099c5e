package org.openguide.api.searches;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.openguide.api.access.Caller;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Starts and stops what robots do, so that a stop always has the last word. */
@Component
public final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final Duration PLANNER_PATIENCE = Duration.ofSeconds(2);

  /** Nobody expects a robot to set off so long after they have asked. */
  private static final Duration STALE_AFTER = Duration.ofSeconds(30);

  private final Fleet fleet;
  private final RobotGateway gateway;
  private final SearchService planner;
  private final SearchStore store;
  private final Interruptions interruptions;
  private final Journal journal;
  private final Audit audit;
  private final Map<RobotId, SearchOrder> latest = new ConcurrentHashMap<>();
  private final Map<RobotId, Long> stoppedAtNanos = new ConcurrentHashMap<>();
  private final Map<RobotId, Object> launchLocks = new ConcurrentHashMap<>();
  private volatile boolean shuttingDown;

  Dispatcher(
      Fleet fleet,
      RobotGateway gateway,
      SearchService planner,
      SearchStore store,
      Interruptions interruptions,
      Journal journal,
      Audit audit) {
    this.fleet = fleet;
    this.gateway = gateway;
    this.planner = planner;
    this.store = store;
    this.interruptions = interruptions;
    this.journal = journal;
    this.audit = audit;
  }

  /** Tells whether a request names things, not just rooms, for the robot to look for. */
  public static boolean isSearch(Request request) {
    return Set.of(Intent.FIND, Intent.WHERE, Intent.GOTO).contains(request.intent())
        && request.question() == null
        && !request.targets().isEmpty()
        && request.targets().stream().noneMatch(target -> target.label().equals(target.room()));
  }

  /**
   * Waits for no other request and no database. The planner learns of the stop from the gateway.
   */
  public void stop(RobotId robot) {
    stoppedAtNanos.put(robot, System.nanoTime());
    gateway.stop(robot);
    audit.record(robot, Action.STOPPED, null);
  }

  /**
   * Starts a search.
   *
   * @param askedAtNanos when the request came. Understanding may take seconds, and a stop that came
   *     meanwhile holds.
   * @throws ResponseStatusException with words for the user, if the robot cannot start
   */
  public UUID start(
      Fleet.Member member, Request request, Preferences preferences, long askedAtNanos) {
    return launch(member, request, preferences, askedAtNanos, planner::start);
  }

  /** Takes up the planner's offer to lead, as {@link #start} does a request. */
  public UUID lead(Fleet.Member member, Request offer, Preferences preferences, long askedAtNanos) {
    return launch(member, offer, preferences, askedAtNanos, planner::lead);
  }

  private UUID launch(
      Fleet.Member member,
      Request request,
      Preferences preferences,
      long askedAtNanos,
      Consumer<SearchOrder> begin) {
    RobotId robot = member.id();
    if (!gateway.status(robot).connected()) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT, "I cannot reach the robot. Is it switched on?");
    }
    SearchOrder order = new SearchOrder(UUID.randomUUID(), robot, request, preferences);
    store.add(order, member.simulated(), Caller.current().map(Caller::name).orElse(null));
    synchronized (launchLocks.computeIfAbsent(robot, _ -> new Object())) {
      if (stoppedSince(robot, askedAtNanos)) {
        end(order, SearchState.CANCELLED, "I was told to stop, so I did not start that search.");
      } else if (System.nanoTime() - askedAtNanos > STALE_AFTER.toNanos()) {
        end(
            order,
            SearchState.CANCELLED,
            "That took me too long, so I did not start. Please ask again.");
      } else {
        begin(order, askedAtNanos, begin);
      }
    }
    return order.id();
  }

  private void begin(SearchOrder order, long askedAtNanos, Consumer<SearchOrder> begin) {
    latest.put(order.robot(), order);
    interruptions.began(order);
    audit.record(order.robot(), Action.MOVED, order.request().text());
    try {
      begin.accept(order);
    } catch (OutageException e) {
      fail(order, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      LOG.error("The planner refused a search", e);
      end(order, SearchState.FAILED, "I could not start that search.");
    }
    restoreStop(order.robot(), askedAtNanos);
  }

  /** Passes on pause, resume, faster or slower. */
  public void steer(RobotId robot, Intent intent, long askedAtNanos) {
    if (!stoppedSince(robot, askedAtNanos)) {
      try {
        planner.steer(robot, intent);
      } finally {
        restoreStop(robot, askedAtNanos);
      }
      audit.record(
          robot,
          intent == Intent.PAUSE ? Action.STOPPED : Action.MOVED,
          intent.name().toLowerCase(Locale.ROOT));
    }
  }

  /** Ends a search, and waits a moment for the planner to say so. */
  public void cancel(UUID searchId) {
    cancelBy(searchId, () -> planner.cancel(searchId));
  }

  private void cancel(UUID searchId, String because) {
    try {
      cancelBy(searchId, () -> planner.cancel(searchId, because));
    } catch (OutageException e) {
      LOG.debug("A planner that has lost the api ends its searches by itself", e);
    }
  }

  /** Ends every open search without the planner, given a sentence on why. */
  public void interrupt(String why) {
    for (SearchOrder order : latest.values()) {
      if (!journal.hasEnded(order.id())) {
        fail(order, why);
      }
    }
  }

  private void fail(SearchOrder order, String why) {
    gateway.stop(order.robot());
    journal.happened(
        new SearchEvent(
            order.id(), order.robot(), SearchState.FAILED, Speech.interruption(why), null));
  }

  private void cancelBy(UUID searchId, Runnable telling) {
    long before = journal.lastId();
    Optional<RobotId> robot = robotOn(searchId);
    if (robot.isPresent()) {
      telling.run();
      audit.record(robot.get(), Action.CANCELLED, null);
      journal.awaitFirst(
          before,
          event -> searchId.equals(event.searchId()) && event.endsSearch(),
          PLANNER_PATIENCE);
    }
  }

  public Optional<UUID> latestSearch(RobotId robot) {
    return latestOrder(robot).map(SearchOrder::id);
  }

  public Optional<SearchOrder> latestOrder(RobotId robot) {
    return Optional.ofNullable(latest.get(robot));
  }

  /** Returns the search that is running or paused. */
  public Optional<UUID> openSearch(RobotId robot) {
    return latestSearch(robot).filter(id -> !journal.hasEnded(id));
  }

  /** Returns the robot whose open search this is. */
  Optional<RobotId> robotOn(UUID searchId) {
    return latest.keySet().stream()
        .filter(robot -> openSearch(robot).equals(Optional.of(searchId)))
        .findFirst();
  }

  /** Stops a home's robots, and drops all that they were doing or offering. */
  public void standDown(String home, String because) {
    for (Fleet.Member member : fleet.in(home)) {
      stop(member.id());
      openSearch(member.id()).ifPresent(id -> cancel(id, because));
      interruptions.drop(member.id());
      planner.decline(member.id());
    }
  }

  @EventListener
  void forget(HomeErased erased) {
    latest.keySet().removeIf(robot -> robot.home().equals(erased.home()));
  }

  public void shutDown() {
    shuttingDown = true;
    fleet.members().forEach(member -> stop(member.id()));
    latest.values().forEach(order -> cancel(order.id(), "OpenGuide is shutting down"));
    journal.close();
  }

  private boolean stoppedSince(RobotId robot, long nanos) {
    Long stopped = stoppedAtNanos.get(robot);
    return shuttingDown || (stopped != null && stopped - nanos >= 0);
  }

  /** The planner lifts a stop when it starts or resumes, perhaps one that came a moment ago. */
  private void restoreStop(RobotId robot, long askedAtNanos) {
    if (stoppedSince(robot, askedAtNanos)) {
      gateway.stop(robot);
    }
  }

  private void end(SearchOrder order, SearchState state, String why) {
    journal.happened(
        new SearchEvent(
            order.id(), order.robot(), state, new Speech(why, Speech.Priority.ANSWER), null));
  }
}
