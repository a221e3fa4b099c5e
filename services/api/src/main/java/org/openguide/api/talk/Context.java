package org.openguide.api.talk;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openguide.api.events.Event;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.TargetResult;

/** What one robot's talk has been about. Safe to call from several threads. */
final class Context {
  /** After this long, "it" may be anything. */
  private static final long MEMORY_NANOS = Duration.ofHours(1).toNanos();

  private static final long PATIENCE_NANOS = Duration.ofMinutes(2).toNanos();
  private static final int MOST_REQUESTS = 8;

  /** Our own question, and what a yes would start. */
  record Question(Request ifYes, long eventId) {}

  /** An instance that the person was told of, and the request that it answered. */
  record Shown(Request asked, Target target, Point3 position) {}

  /** The latest first. */
  private final Deque<Request> requests = new ArrayDeque<>();

  /** The last event before the errand began: the latest request that revised no other. */
  private long errandEventId;

  private List<TargetResult> recalled = List.of();
  private long recalledEventId;
  private @Nullable Request lastOrdered;
  private @Nullable Question question;
  private long nowNanos;
  private long nowEventId;
  private long questionNanos;

  /**
   * Begins a turn.
   *
   * @param ordered the request of the robot's latest search, which an integrator may have started
   */
  synchronized void begin(long nanos, long lastEventId, Optional<Request> ordered) {
    if (Math.abs(nanos - nowNanos) > MEMORY_NANOS) {
      requests.clear();
      recalled = List.of();
    }
    nowNanos = nanos;
    ordered
        .filter(request -> !request.equals(lastOrdered))
        .ifPresent(
            request -> {
              lastOrdered = request;
              if (!requests.contains(request) && request.intent() != Intent.GOTO) {
                name(request, nowEventId);
              }
            });
    nowEventId = lastEventId;
  }

  synchronized void name(Request request) {
    name(request, nowEventId);
  }

  private void name(Request request, long eventId) {
    if (!request.targets().isEmpty()) {
      requests.addFirst(request);
      errandEventId = request.revises() ? errandEventId : eventId;
    }
    if (requests.size() > MOST_REQUESTS) {
      requests.removeLast();
    }
  }

  /** Returns the last request that named something. */
  synchronized Optional<Request> named() {
    return Optional.ofNullable(requests.peekFirst());
  }

  synchronized void recalled(List<TargetResult> things, long eventId) {
    if (!things.isEmpty()) {
      recalled = things;
      recalledEventId = eventId;
    }
  }

  synchronized void ask(Question asked) {
    question = asked;
    questionNanos = nowNanos;
  }

  /** Returns the open question, and closes it. */
  synchronized Optional<Question> takeQuestion() {
    Optional<Question> open =
        Optional.ofNullable(question).filter(_ -> nowNanos - questionNanos < PATIENCE_NANOS);
    question = null;
    return open;
  }

  /**
   * Returns what "that's not it" is about: the latest thing that was found or recalled, and that
   * the talk has not moved on from.
   *
   * @param lastFind gives the latest event with a find that passes a test
   */
  synchronized Optional<Shown> shown(
      Request rejection, Function<Predicate<TargetResult>, Optional<Event>> lastFind) {
    Predicate<TargetResult> meant = result -> asShown(result, rejection).isPresent();
    Optional<Event> found = lastFind.apply(meant).filter(event -> event.id() > errandEventId);
    Optional<TargetResult> remembered =
        recalled.reversed().stream()
            .filter(meant)
            .findFirst()
            .filter(_ -> recalledEventId > found.map(Event::id).orElse(errandEventId));
    return remembered
        .or(() -> found.map(Event::result))
        .flatMap(result -> asShown(result, rejection));
  }

  private Optional<Shown> asShown(TargetResult result, Request rejection) {
    Point3 position = result.position();
    for (Request request : requests) {
      for (Target target : request.targets()) {
        if (position != null && target.label().equals(result.label())) {
          // "That's not my mug" is about the mug, unless no mug was asked for.
          boolean aboutAnother =
              !Revisions.refuses(rejection, target)
                  && requests.stream().anyMatch(other -> Revisions.refusesAny(rejection, other));
          return aboutAnother || target.ruledOut().contains(position)
              ? Optional.empty()
              : Optional.of(new Shown(request, target, position));
        }
      }
      if (!request.revises()) {
        break;
      }
    }
    return Optional.empty();
  }
}
