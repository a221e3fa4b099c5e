package org.openguide.api.talk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.openguide.api.alerts.HelpCalls;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.SearchOrder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Decides what an utterance means at this point in the talk, and has it done. */
@Component
public final class Conversation {
  private final LanguageService language;
  private final ObjectProvider<RecallService> recall;
  private final Errands errands;
  private final Journal journal;
  private final HelpCalls help;
  private final Map<RobotId, Context> contexts = new ConcurrentHashMap<>();

  Conversation(
      LanguageService language,
      ObjectProvider<RecallService> recall,
      Errands errands,
      Journal journal,
      HelpCalls help) {
    this.language = language;
    this.recall = recall;
    this.errands = errands;
    this.journal = journal;
    this.help = help;
  }

  /** Acts on typed or recognised words. */
  public Reply hear(Turn turn, String text) {
    return reply(turn, text, () -> language.understand(text));
  }

  /** Acts on a recording of at most 60 s. */
  public Reply hear(Turn turn, byte[] audio) {
    return reply(turn, "", () -> language.hear(audio));
  }

  @EventListener
  void forget(HomeErased erased) {
    contexts.keySet().removeIf(robot -> robot.home().equals(erased.home()));
  }

  private Reply reply(Turn turn, String text, Supplier<Request> understanding) {
    Request request;
    try {
      request = understanding.get();
    } catch (OutageException e) {
      // Whatever was said, it may have been "stop".
      errands.stop(turn.robot());
      journal.heard(turn.robot(), text, turn.by());
      Event said =
          errands.say(
              turn.robot(),
              e.getMessage() + " I stopped, to be safe. The Stop and help buttons still work.");
      return Reply.to(Request.of(text, Intent.STOP, Nuance.UNHEARD), said, null);
    }
    try {
      return reply(turn, request);
    } catch (OutageException e) {
      return Reply.to(
          request, errands.say(turn.robot(), e.getMessage() + " Please try again soon."), null);
    }
  }

  private Reply reply(Turn turn, Request request) {
    boolean halts = request.intent() == Intent.STOP || request.intent() == Intent.PAUSE;
    long before = journal.lastId();
    if (halts) {
      errands.stop(turn.robot());
    }
    if (!request.text().isBlank()) {
      journal.heard(turn.robot(), request.text(), turn.by());
    }
    Context context = contexts.computeIfAbsent(turn.robot(), _ -> new Context());
    context.begin(turn.askedAtNanos(), before, errands.lastRequest(turn.robot()));
    Event answer = halts ? stopped(turn, request, context, before) : answer(turn, request, context);
    return Reply.to(request, answer, answer.searchId());
  }

  private Event stopped(Turn turn, Request request, Context context, long before) {
    context.takeQuestion();
    if (request.nuance() == Nuance.EMERGENCY) {
      return help.call(turn.robot(), turn.by());
    }
    if (request.nuance() != Nuance.CANCEL) {
      return errands.confirmStop(turn.robot(), before);
    }
    boolean namesPart =
        errands
            .remaining(turn.robot())
            .filter(open -> Revisions.refusesAny(request, open))
            .isPresent();
    return namesPart
        ? drop(turn, request, context, false)
        : errands.cancel(turn.robot(), "Stopped.");
  }

  private Event answer(Turn turn, Request request, Context context) {
    RobotId robot = turn.robot();
    return switch (request.intent()) {
      case FIND, WHERE, GOTO -> seek(turn, request, context);
      case TELL -> tell(turn, request, context);
      case DESCRIBE ->
          recalled(turn, request, context).orElseGet(() -> errands.say(robot, SmallTalk.NO_MEMORY));
      case YES, RESUME -> agree(turn, request, context);
      case NO -> disagree(turn, request, context);
      case FASTER, SLOWER ->
          request.nuance() == Nuance.VOICE
              ? errands.say(robot, SmallTalk.to(request))
              : errands.steer(turn, request.intent(), "All right.");
      case HELP -> {
        context.takeQuestion();
        yield help.call(robot, turn.by());
      }
      case REPEAT -> errands.repeat(robot);
      case STATUS -> errands.status(robot);
      case STOP, PAUSE, OTHER -> errands.say(robot, SmallTalk.to(request));
    };
  }

  private Event seek(Turn turn, Request request, Context context) {
    RobotId robot = turn.robot();
    context.takeQuestion();
    Optional<Request> open = errands.remaining(robot);
    if (request.nuance() == Nuance.REFER) {
      return Revisions.referred(request, open, context.named())
          .map(revised -> act(turn, revised, context))
          .orElseGet(() -> errands.say(robot, SmallTalk.WHAT));
    }
    Request whole =
        request.revises()
            ? Revisions.joined(request, open, errands.offer(robot).isPresent())
            : request;
    if (request.question() != null) {
      return request.targets().isEmpty()
          ? errands.say(robot, request.question())
          : ask(robot, request.question(), whole.withQuestion(null), context);
    }
    return act(turn, whole, context);
  }

  private Event tell(Turn turn, Request request, Context context) {
    context.takeQuestion();
    Request told =
        request.targets().isEmpty() ? Revisions.toldOfIt(request, context.named()) : request;
    context.name(told);
    return recalled(turn, told, context)
        .orElseGet(() -> errands.say(turn.robot(), SmallTalk.NO_MEMORY));
  }

  /** Memory has the first word, except on a change to a search, which is for the search to hear. */
  private Event act(Turn turn, Request request, Context context) {
    context.name(request);
    boolean tour = request.nuance() == Nuance.TOUR;
    return (tour || request.revises() ? Optional.<Event>empty() : recalled(turn, request, context))
        .orElseGet(
            () ->
                tour || Dispatcher.isSearch(request)
                    ? errands.start(turn, request)
                    : errands.say(turn.robot(), SmallTalk.NO_SUCH_ROOM));
  }

  private Optional<Event> recalled(Turn turn, Request request, Context context) {
    return Optional.ofNullable(recall.getIfAvailable())
        .flatMap(memory -> memory.answer(turn.robot(), request, turn.preferences()))
        .map(
            answer ->
                switch (answer) {
                  case RecallService.Answer.Say say -> {
                    Event said = errands.say(turn.robot(), say.words());
                    context.recalled(say.things(), said.id());
                    yield said;
                  }
                  case RecallService.Answer.Lead lead -> errands.lead(turn, lead.offer());
                });
  }

  private Event ask(RobotId robot, String question, Request ifYes, Context context) {
    Event asked = errands.say(robot, question);
    context.ask(new Context.Question(ifYes, asked.id()));
    return asked;
  }

  /** A yes or a no belongs to the latest question, which may be the planner's. */
  private Optional<Request> answered(RobotId robot, Context context) {
    return context
        .takeQuestion()
        .filter(question -> !errands.hasOfferedSince(robot, question.eventId()))
        .map(Context.Question::ifYes);
  }

  private Event agree(Turn turn, Request request, Context context) {
    RobotId robot = turn.robot();
    Optional<Event> taken =
        answered(robot, context)
            .map(asked -> act(turn, asked, context))
            .or(() -> errands.offer(robot).map(offer -> errands.lead(turn, offer)));
    if (taken.isPresent()) {
      return taken.get();
    }
    SearchOrder left = errands.interrupted(robot).orElse(null);
    if (left != null && request.intent() == Intent.RESUME) {
      Request asked = left.request();
      return act(
          new Turn(turn.member(), turn.by(), left.preferences(), turn.askedAtNanos()),
          asked.revises() ? Revisions.afresh(asked, asked.intent()) : asked,
          context);
    }
    boolean busy = errands.remaining(robot).isPresent();
    if (request.intent() == Intent.RESUME
        || (request.nuance() == Nuance.LEAD && errands.isPaused(robot))) {
      return errands.steer(turn, Intent.RESUME, "Going on.");
    }
    if (request.nuance() == Nuance.LEAD) {
      return busy
          ? errands.status(robot)
          : context
              .named()
              .map(named -> act(turn, Revisions.afresh(named, Intent.GOTO), context))
              .orElseGet(() -> errands.say(robot, "Where shall we go?"));
    }
    return errands.say(robot, busy ? SmallTalk.NO_QUESTION : SmallTalk.IDLE);
  }

  private Event disagree(Turn turn, Request request, Context context) {
    RobotId robot = turn.robot();
    boolean asked = answered(robot, context).isPresent();
    if (request.nuance() == Nuance.DROP) {
      return drop(
          turn, request, context, errands.remaining(robot).isPresent() && !errands.isPaused(robot));
    }
    if (asked) {
      return errands.say(robot, "All right.");
    }
    if (request.nuance() == Nuance.REJECT) {
      return reject(turn, request, context);
    }
    if (errands.offer(robot).isPresent()) {
      return errands.cancel(robot, "All right. I will stay where I am.");
    }
    return errands.say(
        robot, errands.remaining(robot).isPresent() ? SmallTalk.NO_QUESTION : SmallTalk.IDLE);
  }

  private Event reject(Turn turn, Request request, Context context) {
    RobotId robot = turn.robot();
    Optional<Request> open = errands.remaining(robot);
    Optional<Request> revised =
        context
            .shown(request, wanted -> errands.lastFind(robot, wanted))
            .map(shown -> Revisions.rejected(request, shown, open))
            .or(
                () ->
                    Revisions.saysMore(request)
                        ? Revisions.referred(request, open, context.named())
                        : Optional.empty());
    return revised
        .map(again -> act(turn, again, context))
        .orElseGet(
            () ->
                errands.say(
                    robot,
                    open.isPresent()
                        ? "I have not found one yet. What colour is it, or where might it be?"
                        : SmallTalk.IDLE));
  }

  /** Forgetting a thing is no word to move, so a robot that stands still asks first. */
  private Event drop(Turn turn, Request request, Context context, boolean underWay) {
    RobotId robot = turn.robot();
    Optional<Request> open = errands.remaining(robot).or(() -> errands.offer(robot));
    if (open.isEmpty()) {
      return errands.say(robot, SmallTalk.IDLE);
    }
    List<Target> scouted = errands.scouted(robot);
    Optional<Request> rest = Revisions.dropped(request, open.get(), scouted);
    if (rest.isEmpty()) {
      return errands.say(
          robot, "I am not looking for that. I am looking for " + open.get().things() + ".");
    }
    if (rest.get().targets().isEmpty()) {
      return errands.cancel(robot, "All right.");
    }
    if (underWay) {
      return act(turn, rest.get(), context);
    }
    errands.dropAll(robot);
    return ask(robot, "Shall I still look for " + rest.get().things() + "?", rest.get(), context);
  }
}
