package org.openguide.planner.live;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.planner.search.Search;

/**
 * A running search's state, and its only way to the robot and to the user. A person's word takes
 * effect here at once, on the caller's thread, and no route or event gets out after the end.
 */
final class Helm {
  private static final long MOST_SILENCE_NANOS = 15_000_000_000L;
  private static final long BELIEF_NANOS = 1_000_000_000L;
  private static final long LETTING_GO_NANOS = 4_000_000_000L;

  private final SearchOrder order;
  private final RobotGateway gateway;
  private final SearchListener listener;
  private final LongSupplier clock;
  private SearchState state = SearchState.RUNNING;
  private @Nullable Route route;
  private volatile List<Whereabouts> belief = List.of();
  private long believedNanos;
  private long spokeNanos;
  private int pauses;
  private boolean askedToLetGo;
  private long heldNanos;

  Helm(SearchOrder order, RobotGateway gateway, SearchListener listener, LongSupplier clock) {
    this.order = order;
    this.gateway = gateway;
    this.listener = listener;
    this.clock = clock;
  }

  SearchOrder order() {
    return order;
  }

  synchronized SearchState state() {
    return state;
  }

  synchronized List<Whereabouts> belief() {
    return state.isFinal() ? List.of() : belief;
  }

  /** Takes up the search's belief once a second, since only the dashboard shows it. */
  void believes(Search search) {
    long now = clock.getAsLong();
    if (belief.isEmpty() || now - believedNanos >= BELIEF_NANOS) {
      believedNanos = now;
      belief = search.belief();
    }
  }

  synchronized Optional<Route> route() {
    return Optional.ofNullable(route);
  }

  /** Returns the robot's status, having paused the search if the robot needs a person. */
  synchronized RobotStatus listen() {
    RobotStatus status = gateway.status(order.robot());
    if (status.stoppedBecause() != null) {
      pause(status.stoppedBecause(), Speech.Priority.SAFETY);
    }
    return status;
  }

  /** Returns how often the search has paused, so that a short pause is not missed. */
  synchronized int pauses() {
    return pauses;
  }

  synchronized void lead(boolean personFollows) {
    if (!state.isFinal()) {
      gateway.lead(order.robot(), personFollows);
    }
  }

  /**
   * Tells whether the robot may move by the rules for being alone. If not, it rests and says why.
   */
  synchronized boolean isAlone(RobotStatus status) {
    if (!askedToLetGo && (status.held() || status.leading())) {
      askToLetGo("Please let go of the handle. I need to move by myself.");
    }
    if (status.held()) {
      heldNanos = clock.getAsLong();
    }
    askedToLetGo &= clock.getAsLong() - heldNanos < LETTING_GO_NANOS;
    if (askedToLetGo) {
      rest();
    } else {
      lead(false);
    }
    return !askedToLetGo;
  }

  /** A handle without a sensor may be held unnoticed, so the person gets time to let go. */
  synchronized void askToLetGo(String words) {
    askedToLetGo = true;
    heldNanos = clock.getAsLong();
    say(words, Speech.Priority.ANSWER, null);
  }

  void drive(Route next) {
    drive(next, next);
  }

  /** Drives one leg, and shows the whole way. */
  synchronized void drive(Route next, Route whole) {
    if (state == SearchState.RUNNING) {
      route = whole;
      gateway.follow(order.robot(), next);
    }
  }

  synchronized void rest() {
    if (!state.isFinal()) {
      route = null;
      gateway.rest(order.robot());
    }
  }

  void pause(String why, Speech.Priority priority) {
    pause(why, priority, null);
  }

  synchronized void pause(String why, Speech.Priority priority, @Nullable TargetResult result) {
    if (state == SearchState.RUNNING || (state == SearchState.PAUSED && result != null)) {
      pauses++;
      gateway.stop(order.robot());
      state = SearchState.PAUSED;
      say(why + " Say \"go on\" when you are ready.", priority, result);
    }
  }

  synchronized void resume() {
    if (!state.isFinal()) {
      gateway.resume(order.robot());
      state = SearchState.RUNNING;
      say("Going on.", Speech.Priority.ANSWER, null);
    }
  }

  synchronized void say(String text, Speech.Priority priority, @Nullable TargetResult result) {
    if (!state.isFinal()) {
      emit(new Speech(text, priority), result);
    }
  }

  synchronized void say(Speech speech) {
    if (state == SearchState.RUNNING) {
      emit(speech, null);
    }
  }

  synchronized void breakSilence(Supplier<String> progress) {
    if (state == SearchState.RUNNING && clock.getAsLong() - spokeNanos >= MOST_SILENCE_NANOS) {
      say(progress.get(), Speech.Priority.PROGRESS, null);
    }
  }

  /** A search that ends by itself brakes gently. Any other end stops the robot at once. */
  synchronized void end(SearchState how, Speech words, @Nullable TargetResult result) {
    if (state.isFinal()) {
      return;
    }
    state = how;
    route = null;
    try {
      if (how == SearchState.CANCELLED || how == SearchState.FAILED) {
        gateway.stop(order.robot());
      } else {
        gateway.rest(order.robot());
      }
    } finally {
      emit(words, result);
    }
  }

  private void emit(Speech speech, @Nullable TargetResult result) {
    spokeNanos = clock.getAsLong();
    listener.happened(new SearchEvent(order.id(), order.robot(), state, speech, result));
  }
}
