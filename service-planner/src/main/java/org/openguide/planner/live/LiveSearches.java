package org.openguide.planner.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.planner.live.Orienting.Needs;
import org.openguide.planner.recall.Company;
import org.openguide.planner.recall.Visit;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Answers;
import org.openguide.planner.speech.Memories;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each robot's search on a thread of its own. */
public final class LiveSearches implements SearchService, Company, KeepOutListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveSearches.class);

  private static final double PACE_STEP = 0.1;

  private final MapService maps;
  private final SurfaceService surfaces;
  private final Vocabulary vocabulary;
  private final RobotGateway gateway;
  private final BiFunction<Request, Footprint, Search> searches;
  private final SearchListener listener;
  private final LongSupplier clock;
  private final Tempo tempo;
  private final Proposals proposals;
  private final Map<RobotId, Helm> helms = new ConcurrentHashMap<>();
  private final Map<RobotId, Outing> outings = new ConcurrentHashMap<>();
  private final Map<RobotId, List<KeepOutZone>> zones = new ConcurrentHashMap<>();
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
      SurfaceService surfaces,
      Vocabulary vocabulary,
      RobotGateway gateway,
      BiFunction<Request, Footprint, Search> searches,
      SearchListener listener,
      LongSupplier clock,
      Tempo tempo) {
    this.tempo = tempo;
    this.maps = maps;
    this.surfaces = surfaces;
    this.vocabulary = vocabulary;
    this.gateway = gateway;
    this.searches = searches;
    this.listener = listener;
    this.clock = clock;
    proposals = new Proposals(maps, clock);
  }

  @Override
  public synchronized void start(SearchOrder given) {
    String home = given.robot().home();
    var order =
        new SearchOrder(
            given.id(),
            given.robot(),
            vocabulary.resolve(home, given.request()),
            given.preferences());
    Helm helm = takeOver(order);
    Outing earlier = outings.get(order.robot());
    Outing outing = newOuting(order.robot());
    Request asked = order.request();
    if (asked.nuance() == Nuance.TOUR) {
      helm.say(TourRun.OPENING, Speech.Priority.ANSWER, null);
      launch(helm, outing, Needs.SAVED_MAP, () -> new TourRun(helm, outing, maps, searches));
      return;
    }
    if (earlier != null && asked.revises()) {
      outing.keepFinds(earlier, asked);
    }
    List<Target> known =
        asked.targets().stream().filter(target -> vocabulary.canName(home, target)).toList();
    var request = asked.withTargets(known);
    if (!known.isEmpty()) {
      helm.say(Answers.lookingFor(request), Speech.Priority.ANSWER, null);
    }
    var tally = new Tally(helm, outing);
    asked.targets().stream()
        .filter(target -> !known.contains(target))
        .forEach(
            target ->
                tally.missing(
                    new TargetResult(
                        target.label(), false, null, Answers.cannotRecognise(target))));
    if (known.isEmpty()) {
      tally.giveUp(List.of());
      return;
    }
    launch(
        helm,
        outing,
        Needs.ANY_MAP,
        () -> {
          maps.track(order.robot(), known);
          return order.preferences().mode() == Preferences.Mode.TOGETHER
              ? new TogetherRun(helm, outing, tally, searches.apply(request, TogetherRun.FOOTPRINT))
              : new ScoutRun(helm, outing, tally, searches.apply(request, Footprint.ROBOT), maps);
        });
  }

  @Override
  public Optional<Request> offer(RobotId robot) {
    return proposals.of(robot).map(Visit::request).or(() -> offerOfFinds(robot));
  }

  @Override
  public void propose(RobotId robot, Visit visit) {
    decline(robot);
    proposals.open(robot, visit);
  }

  @Override
  public Pose2 person(RobotId robot, Pose2 robotPose) {
    return Optional.ofNullable(outings.get(robot))
        .flatMap(outing -> outing.enter(maps.bearings(robot)).lastPerson(clock.getAsLong()))
        .orElseGet(() -> Body.personBehind(robotPose));
  }

  @Override
  public boolean isBusy(RobotId robot) {
    return Optional.ofNullable(helms.get(robot))
        .filter(helm -> !helm.state().isFinal())
        .isPresent();
  }

  private Optional<Request> offerOfFinds(RobotId robot) {
    return offeredFinds(robot)
        .map(finds -> finds.stream().map(Decision.Found::target).toList())
        .map(targets -> new Request(Answers.leadMeTo(targets), Intent.GOTO, targets, false, null));
  }

  private Optional<List<Decision.Found>> offeredFinds(RobotId robot) {
    return Optional.ofNullable(outings.get(robot))
        .filter(outing -> outing.enter(maps.bearings(robot)).isOffered(clock.getAsLong()))
        .map(Outing::finds);
  }

  @Override
  public synchronized void lead(SearchOrder order) {
    proposals
        .of(order.robot())
        .ifPresentOrElse(visit -> visit(order, visit), () -> leadToFinds(order));
  }

  private void visit(SearchOrder order, Visit visit) {
    Helm helm = takeOver(order);
    Outing outing = newOuting(order.robot());
    helm.say(Memories.leading(visit), Speech.Priority.ANSWER, null);
    launch(helm, outing, Needs.SAVED_MAP, () -> new VisitRun(helm, outing, visit, maps));
  }

  private void leadToFinds(SearchOrder order) {
    List<Decision.Found> finds =
        offeredFinds(order.robot())
            .orElseThrow(() -> new IllegalStateException("No offer to lead is open"));
    Helm helm = takeOver(order);
    Outing outing = newOuting(order.robot());
    helm.say("I am coming back for you. Please stay where you are.", Speech.Priority.ANSWER, null);
    launch(helm, outing, Needs.THIS_MAP, () -> new LeadRun(helm, outing, finds));
  }

  @Override
  public void decline(RobotId robot) {
    proposals.close(robot);
    Optional.ofNullable(outings.get(robot)).ifPresent(outing -> outing.offer(false));
  }

  private Helm takeOver(SearchOrder order) {
    proposals.close(order.robot());
    var helm = new Helm(order, gateway, event -> events.execute(() -> deliver(event)), clock);
    Helm earlier = helms.put(order.robot(), helm);
    if (earlier != null) {
      earlier.end(
          SearchState.CANCELLED,
          new Speech(
              order.request().revises() ? "All right." : "I dropped the earlier search.",
              Speech.Priority.PROGRESS),
          null);
    }
    return helm;
  }

  private Outing newOuting(RobotId robot) {
    var outing = new Outing(outings.get(robot), clock.getAsLong());
    outings.put(robot, outing);
    return outing;
  }

  private void launch(Helm helm, Outing outing, Needs needs, Supplier<Task> task) {
    try {
      // Asking for a search is a person's word to move. Said here, it cannot undo a later stop.
      gateway.resume(helm.order().robot());
      var watch =
          new Watch(
              helm,
              new Orienting(helm, outing, maps, needs, task),
              maps,
              surfaces,
              () -> zones.getOrDefault(helm.order().robot(), List.of()),
              clock.getAsLong());
      Thread.ofPlatform()
          .name("search-" + helm.order().id())
          .daemon()
          .start(() -> run(helm, watch, outing));
    } catch (RuntimeException e) {
      fail(helm);
      LOG.error("A search could not start", e);
    }
  }

  private void run(Helm helm, Watch watch, Outing outing) {
    try {
      while (!helm.state().isFinal()) {
        outing.active(clock.getAsLong());
        watch.step(clock.getAsLong());
        tempo.awaitNextStep();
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
    cancelSaying(searchId, new Speech("I stopped the search.", Speech.Priority.ANSWER));
  }

  @Override
  public void cancel(UUID searchId, String because) {
    cancelSaying(
        searchId, new Speech("I stopped, because " + because + ".", Speech.Priority.SAFETY));
  }

  private void cancelSaying(UUID searchId, Speech words) {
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

  @Override
  public synchronized double pace(RobotId robot) {
    return paces.getOrDefault(robot, Pace.USUAL);
  }

  @Override
  public synchronized void setPace(RobotId robot, double metresPerSecond) {
    if (Double.isFinite(metresPerSecond)) {
      // Rounded, or steps of a tenth would add up to 0.30000000000000004.
      double pace = Math.rint(100 * Math.clamp(metresPerSecond, Pace.SLOWEST, Pace.FASTEST)) / 100;
      paces.put(robot, pace);
      gateway.limitSpeed(robot, pace);
    }
  }

  /** The pace outlasts the search: it is the person's. */
  private synchronized String changePace(RobotId robot, boolean faster) {
    double before = pace(robot);
    setPace(robot, before + (faster ? PACE_STEP : -PACE_STEP));
    double after = pace(robot);
    if (Math.abs(after - before) < PACE_STEP / 2) {
      return faster ? "This is as fast as I go." : "This is as slow as I go.";
    }
    return faster ? "Going faster." : "Going slower.";
  }

  @Override
  public void keepOut(RobotId robot, List<KeepOutZone> all) {
    zones.put(robot, List.copyOf(all));
  }

  @Override
  public Optional<Pose2> person(RobotId robot) {
    return Optional.ofNullable(outings.get(robot))
        .flatMap(outing -> outing.lastPerson(clock.getAsLong()));
  }

  @Override
  public Optional<Route> route(RobotId robot) {
    return Optional.ofNullable(helms.get(robot)).flatMap(Helm::route);
  }

  @Override
  public List<Whereabouts> belief(RobotId robot) {
    return Optional.ofNullable(helms.get(robot)).map(Helm::belief).orElse(List.of());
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
