package org.openguide.planner.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.Preferences;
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

/** Gives each robot its task, and keeps what lasts from one task to the next. */
public final class LiveSearches implements SearchService, Company, KeepOutListener, AutoCloseable {
  private final MapService maps;
  private final Vocabulary vocabulary;
  private final RobotGateway gateway;
  private final BiFunction<Request, Footprint, Search> searches;
  private final EventRelay events;
  private final LongSupplier clock;
  private final Runner runner;
  private final Paces paces;
  private final Proposals proposals;
  private final Map<RobotId, Helm> helms = new ConcurrentHashMap<>();
  private final Map<RobotId, Outing> outings = new ConcurrentHashMap<>();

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
    this.maps = maps;
    this.vocabulary = vocabulary;
    this.gateway = gateway;
    this.searches = searches;
    this.clock = clock;
    events = new EventRelay(listener);
    runner = new Runner(maps, surfaces, gateway, clock, tempo);
    paces = new Paces(gateway);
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
      runner.launch(helm, outing, Needs.SAVED_MAP, () -> new TourRun(helm, outing, maps, searches));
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
    runner.launch(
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
    return personIn(robot, maps.bearings(robot)).orElseGet(() -> Body.personBehind(robotPose));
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
    runner.launch(helm, outing, Needs.SAVED_MAP, () -> new VisitRun(helm, outing, visit, maps));
  }

  private void leadToFinds(SearchOrder order) {
    List<Decision.Found> finds =
        offeredFinds(order.robot())
            .orElseThrow(() -> new IllegalStateException("No offer to lead is open"));
    Helm helm = takeOver(order);
    Outing outing = newOuting(order.robot());
    helm.say("I am coming back for you. Please stay where you are.", Speech.Priority.ANSWER, null);
    runner.launch(helm, outing, Needs.THIS_MAP, () -> new LeadRun(helm, outing, finds));
  }

  @Override
  public void decline(RobotId robot) {
    proposals.close(robot);
    Optional.ofNullable(outings.get(robot)).ifPresent(outing -> outing.offer(false));
  }

  private Helm takeOver(SearchOrder order) {
    proposals.close(order.robot());
    var helm = new Helm(order, gateway, events, clock);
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
        String words = paces.change(robot, intent == Intent.FASTER);
        helm.ifPresent(it -> it.say(words, Speech.Priority.ANSWER, null));
      }
      default -> throw new IllegalArgumentException(intent + " does not steer a search");
    }
  }

  @Override
  public double pace(RobotId robot) {
    return paces.of(robot);
  }

  @Override
  public void setPace(RobotId robot, double metresPerSecond) {
    paces.set(robot, metresPerSecond);
  }

  @Override
  public void keepOut(RobotId robot, List<KeepOutZone> all) {
    runner.keepOut(robot, all);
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

  /** Returns where the person waits, in the map's present frame. */
  public Optional<Pose2> personIn(RobotId robot, Bearings now) {
    return Optional.ofNullable(outings.get(robot))
        .flatMap(outing -> outing.enter(now).lastPerson(clock.getAsLong()));
  }

  /** Takes word of where a planner before this one left the person, in one frame of the map. */
  public void personWaitsAt(RobotId robot, Pose2 person, int frame) {
    outings.computeIfAbsent(robot, _ -> new Outing(person, frame, clock.getAsLong()));
  }

  /** Ends every search and stops its robot, given a sentence on why. */
  public void interrupt(String why) {
    helms.values().forEach(helm -> helm.end(SearchState.FAILED, Speech.interruption(why), null));
  }

  /** Ends every search, stops its robot, and delivers the last events. */
  @Override
  public synchronized void close() {
    var words =
        new Speech("I stopped, because OpenGuide is shutting down.", Speech.Priority.SAFETY);
    helms.values().forEach(helm -> helm.end(SearchState.FAILED, words, null));
    events.close();
  }
}
