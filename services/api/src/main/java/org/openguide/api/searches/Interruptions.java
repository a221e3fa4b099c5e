package org.openguide.api.searches;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What is left of the searches that a fault has ended, which "go on" takes up again. */
@Component
public final class Interruptions {
  /** After this long, "go on" may mean anything. */
  private static final Duration OPEN_FOR = Duration.ofMinutes(10);

  private final Journal journal;

  /** Each robot's latest order, less the targets that were answered before a restart. */
  private final Map<RobotId, SearchOrder> latest = new ConcurrentHashMap<>();

  Interruptions(SearchStore store, Journal journal) {
    this.journal = journal;
    // No search outlives the server that ran it, and the robot must not take one up unasked.
    for (SearchStore.Unfinished search : store.unfinished()) {
      SearchOrder order = search.order();
      Speech words;
      if (order == null) {
        words =
            new Speech(
                "That search ended because I was restarted. Please ask again.",
                Speech.Priority.ANSWER);
      } else {
        words = Speech.interruption("I was restarted.");
        began(without(order, search.results()));
      }
      journal.happened(
          new SearchEvent(search.id(), search.robot(), SearchState.FAILED, words, null));
    }
  }

  void began(SearchOrder order) {
    latest.put(order.robot(), order);
  }

  /** Returns what the robot's latest search had still to do, if it has failed a short while ago. */
  public Optional<SearchOrder> of(RobotId robot) {
    SearchOrder order = latest.get(robot);
    if (order == null) {
      return Optional.empty();
    }
    List<Event> events = journal.recent(event -> order.id().equals(event.searchId()));
    if (events.isEmpty()
        || !events.getLast().leaves(SearchState.FAILED)
        || events.getLast().at().plus(OPEN_FOR).isBefore(Instant.now())) {
      return Optional.empty();
    }
    return Optional.of(
            without(order, events.stream().flatMap(it -> Stream.ofNullable(it.result())).toList()))
        .filter(left -> left.request().startsMotion());
  }

  /** Hears that the person no longer wants it. */
  public void drop(RobotId robot) {
    latest.remove(robot);
  }

  @EventListener
  void forget(HomeErased erased) {
    latest.keySet().removeIf(robot -> robot.home().equals(erased.home()));
  }

  /** Returns an order less the targets that have had their answer. */
  public static SearchOrder without(SearchOrder order, List<TargetResult> answered) {
    List<Target> left = new ArrayList<>(order.request().targets());
    for (TargetResult result : answered) {
      left.stream()
          .filter(target -> target.label().equals(result.label()))
          .findFirst()
          .ifPresent(left::remove);
    }
    return new SearchOrder(
        order.id(), order.robot(), order.request().withTargets(left), order.preferences());
  }
}
