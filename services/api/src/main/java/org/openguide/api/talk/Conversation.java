package org.openguide.api.talk;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openguide.api.alerts.HelpCalls;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.springframework.web.server.ResponseStatusException;

/** Acts on an utterance. The planner words all that concerns a search; the rest is worded here. */
@org.springframework.stereotype.Component
public final class Conversation {
  private static final Duration PLANNER_PATIENCE = Duration.ofSeconds(1);
  private static final int MOST_THINGS_NAMED = 6;
  private static final String IDLE = "I am not looking for anything. Tell me what to find.";

  /** Every stop word halts the robot. These also mean that the search is no longer wanted. */
  private static final Pattern FOR_GOOD =
      Pattern.compile(
          "(?i)\\b(cancel|abort|quit|never ?mind|forget|give up|stop (the search|searching|looking))\\b");

  private static final Pattern LEAD_ME =
      Pattern.compile("(?i)\\W*(please )?(lead|take|guide) me( there)?(,? please)?\\W*");

  private final LanguageService language;
  private final MapService maps;
  private final SearchService planner;
  private final Dispatcher dispatcher;
  private final Journal journal;
  private final HelpCalls help;

  Conversation(
      LanguageService language,
      MapService maps,
      SearchService planner,
      Dispatcher dispatcher,
      Journal journal,
      HelpCalls help) {

    this.language = language;
    this.maps = maps;
    this.planner = planner;
    this.dispatcher = dispatcher;
    this.journal = journal;
    this.help = help;
  }

  /** Acts on typed or recognised words. */
  public Reply hear(Turn turn, String text) {
    return act(turn, language.understand(text));
  }

  /** Acts on a recording of at most 60 s. */
  public Reply hear(Turn turn, byte[] audio) {
    return act(turn, language.hear(audio));
  }

  private Reply act(Turn turn, Request request) {
    journal.heard(turn.robot(), request.text(), turn.by());
    Fleet.Member member = turn.member();
    long askedAtNanos = turn.askedAtNanos();
    if (Dispatcher.isSearch(request)) {
      return search(
          member,
          request,
          () -> dispatcher.start(member, request, turn.preferences(), askedAtNanos));
    }
    if (request.intent() == Intent.YES
        || request.intent() == Intent.RESUME
        || LEAD_ME.matcher(request.text()).matches()) {
      Optional<Request> offer = planner.offer(member.id());
      if (offer.isPresent()) {
        return search(
            member,
            request,
            () -> dispatcher.lead(member, offer.get(), turn.preferences(), askedAtNanos));
      }
    }
    Event answer = answer(turn, request);
    return Reply.to(request, answer, answer.searchId());
  }

  private Reply search(Fleet.Member member, Request request, Supplier<UUID> start) {
    long before = journal.lastId();
    try {
      UUID id = start.get();
      return Reply.to(
          request, plannersWords(before, id).orElseGet(() -> say(member.id(), "Starting.")), id);
    } catch (ResponseStatusException refused) {
      return Reply.to(request, say(member.id(), Objects.requireNonNull(refused.getReason())), null);
    }
  }

  private Event answer(Turn turn, Request request) {
    RobotId robot = turn.robot();
    long askedAtNanos = turn.askedAtNanos();
    if (request.intent() == Intent.NO && planner.offer(robot).isPresent()) {
      planner.decline(robot);
      return say(robot, "All right. I will stay where I am.");
    }
    return switch (request.intent()) {
      case STOP, PAUSE -> stop(robot, request);
      case RESUME -> steer(robot, Intent.RESUME, askedAtNanos, "Going on.");
      case FASTER, SLOWER -> steer(robot, request.intent(), askedAtNanos, "All right.");
      case HELP -> help.call(robot, turn.by());
      case REPEAT ->
          say(
              robot,
              journal
                  .latest(event -> event.isAbout(robot))
                  .map(event -> event.speech().text())
                  .orElse("I have not said anything yet."));
      case STATUS -> say(robot, status(robot));
      case DESCRIBE -> say(robot, surroundings(robot));
      case GOTO ->
          say(robot, "I cannot find a room by its name. Name something in it, such as the sink.");
      case TELL -> say(robot, "I cannot remember what I am told, but I can look for things.");
      case YES, NO ->
          say(
              robot,
              dispatcher.openSearch(robot).isPresent()
                  ? "I have no question open. You can say stop, go on, or cancel."
                  : IDLE);
      case FIND, WHERE, OTHER ->
          say(
              robot,
              Objects.requireNonNullElse(
                  request.question(),
                  "I can find things for you. Say, for example, find my keys."));
    };
  }

  private Event stop(RobotId robot, Request request) {
    String words = "Stopped.";
    long before = journal.lastId();
    dispatcher.stop(robot);
    Optional<UUID> search = dispatcher.openSearch(robot);
    if (search.isPresent() && FOR_GOOD.matcher(request.text()).find()) {
      dispatcher.cancel(search.get());
      return journal
          .latest(event -> event.id() > before && event.endsSearch() && event.isAbout(robot))
          .orElseGet(() -> say(robot, words));
    }
    return search.flatMap(id -> plannersWords(before, id)).orElseGet(() -> say(robot, words));
  }

  private Event steer(RobotId robot, Intent intent, long askedAtNanos, String words) {
    Optional<UUID> search = dispatcher.openSearch(robot);
    if (search.isEmpty()) {
      return say(robot, IDLE);
    }
    long before = journal.lastId();
    dispatcher.steer(robot, intent, askedAtNanos);
    return plannersWords(before, search.get()).orElseGet(() -> say(robot, words));
  }

  private String status(RobotId robot) {
    return dispatcher
        .openSearch(robot)
        .flatMap(id -> journal.latest(event -> id.equals(event.searchId())))
        .map(
            event ->
                Event.nameOf(SearchState.PAUSED).equals(event.state())
                    ? "The search is paused. Say go on, or cancel."
                    : "I am still on my way.")
        .orElse(IDLE);
  }

  private String surroundings(RobotId robot) {
    List<String> nearest =
        maps.view(robot).stream()
            .flatMap(
                view ->
                    view.objects().stream()
                        .filter(SeenObject::isBelieved)
                        .sorted(
                            Comparator.comparingDouble(
                                seen ->
                                    seen.position().onFloor().distanceTo(view.robot().position()))))
            .map(SeenObject::label)
            .distinct()
            .limit(MOST_THINGS_NAMED)
            .toList();
    return nearest.isEmpty()
        ? "I have not recognised anything yet."
        : "The things I have seen, nearest first: " + String.join(", ", nearest) + ".";
  }

  private Optional<Event> plannersWords(long afterId, UUID search) {
    return journal.awaitFirst(afterId, event -> search.equals(event.searchId()), PLANNER_PATIENCE);
  }

  private Event say(RobotId robot, String text) {
    return journal.say(robot, new Speech(text, Speech.Priority.ANSWER));
  }
}
