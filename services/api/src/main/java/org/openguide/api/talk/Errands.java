package org.openguide.api.talk;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.searches.Interruptions;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Has a robot do things, and returns the event with the answer. The planner words most of them. */
@Component
final class Errands {
  private static final Duration PLANNER_PATIENCE = Duration.ofSeconds(1);

  private final SearchService planner;
  private final Dispatcher dispatcher;
  private final Interruptions interruptions;
  private final Journal journal;

  Errands(
      SearchService planner, Dispatcher dispatcher, Interruptions interruptions, Journal journal) {
    this.interruptions = interruptions;
    this.planner = planner;
    this.dispatcher = dispatcher;
    this.journal = journal;
  }

  Event say(RobotId robot, String text) {
    return journal.say(robot, new Speech(text, Speech.Priority.ANSWER));
  }

  Event start(Turn turn, Request request) {
    return launch(
        turn.robot(),
        () -> dispatcher.start(turn.member(), request, turn.preferences(), turn.askedAtNanos()));
  }

  Event lead(Turn turn, Request offer) {
    return launch(
        turn.robot(),
        () -> dispatcher.lead(turn.member(), offer, turn.preferences(), turn.askedAtNanos()));
  }

  private Event launch(RobotId robot, Supplier<UUID> start) {
    long before = journal.lastId();
    try {
      UUID id = start.get();
      return plannersWords(before, id).orElseGet(() -> starting(robot, id));
    } catch (ResponseStatusException refused) {
      return say(robot, Objects.requireNonNull(refused.getReason()));
    }
  }

  /** For a planner that is slow to speak. The reply still names the search. */
  private Event starting(RobotId robot, UUID search) {
    Event said = say(robot, "Starting.");
    return new Event(
        said.id(), said.at(), said.home(), said.robot(), search, null, said.speech(), null);
  }

  void stop(RobotId robot) {
    dispatcher.stop(robot);
  }

  Event confirmStop(RobotId robot, long afterId) {
    return dispatcher
        .openSearch(robot)
        .flatMap(id -> plannersWords(afterId, id))
        .orElseGet(() -> say(robot, "Stopped."));
  }

  /** Ends the search and any offer. The words are for when the planner has none. */
  Event cancel(RobotId robot, String words) {
    long before = journal.lastId();
    dropAll(robot);
    return journal
        .latest(event -> event.id() > before && event.endsSearch() && event.isAbout(robot))
        .orElseGet(() -> say(robot, words));
  }

  /** Returns what is left of a search that a fault has ended. */
  Optional<SearchOrder> interrupted(RobotId robot) {
    return interruptions.of(robot);
  }

  void dropAll(RobotId robot) {
    interruptions.drop(robot);
    dispatcher.openSearch(robot).ifPresent(dispatcher::cancel);
    planner.decline(robot);
  }

  Event steer(Turn turn, Intent intent, String words) {
    RobotId robot = turn.robot();
    Optional<UUID> search = dispatcher.openSearch(robot);
    if (search.isEmpty()) {
      return say(robot, SmallTalk.IDLE);
    }
    long before = journal.lastId();
    dispatcher.steer(robot, intent, turn.askedAtNanos());
    return plannersWords(before, search.get()).orElseGet(() -> say(robot, words));
  }

  Event repeat(RobotId robot) {
    return say(
        robot,
        journal
            .latest(event -> event.isAbout(robot))
            .map(event -> event.speech().text())
            .orElse("I have not said anything yet."));
  }

  Event status(RobotId robot) {
    if (isPaused(robot)) {
      return say(robot, "The search is paused. Say go on, or cancel.");
    }
    return say(
        robot,
        remaining(robot)
            .map(
                open ->
                    open.intent() == Intent.GOTO || open.targets().isEmpty()
                        ? "I am still on my way."
                        : "I am still looking for " + open.things() + ".")
            .or(
                () ->
                    offer(robot)
                        .map(offer -> "I can lead you to " + offer.things() + ". Say yes or no."))
            .orElse(SmallTalk.IDLE));
  }

  boolean isPaused(RobotId robot) {
    return dispatcher
        .openSearch(robot)
        .flatMap(id -> journal.latest(event -> id.equals(event.searchId())))
        .filter(event -> event.leaves(SearchState.PAUSED))
        .isPresent();
  }

  Optional<Request> offer(RobotId robot) {
    return planner.offer(robot);
  }

  boolean hasOfferedSince(RobotId robot, long eventId) {
    return offer(robot).isPresent()
        && journal
            .latest(event -> event.isAbout(robot) && event.id() > eventId && event.endsSearch())
            .isPresent();
  }

  Optional<Request> lastRequest(RobotId robot) {
    return dispatcher.latestOrder(robot).map(SearchOrder::request);
  }

  /** Returns the open search's request, less the targets that have had their answer. */
  Optional<Request> remaining(RobotId robot) {
    return openOrder(robot)
        .map(order -> Interruptions.without(order, results(order).toList()).request());
  }

  /** Returns what the open search has found on its own, and not yet led the person to. */
  List<Target> scouted(RobotId robot) {
    return openOrder(robot)
        .filter(
            order ->
                order.preferences().mode() == Preferences.Mode.SCOUT
                    && order.request().intent() != Intent.GOTO)
        .stream()
        .flatMap(
            order ->
                order.request().targets().stream()
                    .filter(
                        target ->
                            results(order)
                                .anyMatch(
                                    result ->
                                        result.found() && result.label().equals(target.label()))))
        .toList();
  }

  Optional<Event> lastFind(RobotId robot, Predicate<TargetResult> wanted) {
    return journal.latest(
        event ->
            event.isAbout(robot)
                && event.result() != null
                && event.result().found()
                && wanted.test(event.result()));
  }

  private Optional<SearchOrder> openOrder(RobotId robot) {
    return dispatcher.latestOrder(robot).filter(order -> !journal.hasEnded(order.id()));
  }

  private Stream<TargetResult> results(SearchOrder order) {
    return journal.recent(event -> order.id().equals(event.searchId())).stream()
        .flatMap(event -> Stream.ofNullable(event.result()));
  }

  private Optional<Event> plannersWords(long afterId, UUID search) {
    return journal.awaitFirst(afterId, event -> search.equals(event.searchId()), PLANNER_PATIENCE);
  }
}
