package org.openguide.planner.live;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.search.Decision;
import org.openguide.planner.speech.Answers;

/** Gives the answer for each target, and ends the search with the last of them. */
final class Tally {
  private static final double REACH_METRES = 0.85;

  private final Helm helm;
  private final Outing outing;
  private final Request request;
  private final List<Target> remaining;
  private boolean anyMissing;

  Tally(Helm helm, Outing outing) {
    this.helm = helm;
    this.outing = outing;
    request = helm.order().request();
    remaining = new ArrayList<>(request.targets());
  }

  Request remaining() {
    return request.withTargets(remaining);
  }

  /** Tells of a find from where the person stands at the handle, and waits there for their word. */
  void arrived(Decision.Found find, Watch.Moment now) {
    SeenObject object =
        now.view().objects().stream()
            .filter(seen -> seen.id() == find.object().id())
            .findFirst()
            .orElse(find.object());
    Pose2 person = Body.personBehind(now.pose());
    found(
        find,
        whereToReach(find.target(), object, person, now.view(), helm.order().preferences()),
        true);
  }

  static String whereToReach(
      Target target, SeenObject object, Pose2 person, MapView view, Preferences preferences) {
    boolean far =
        person.position().distanceTo(object.nearestPointTo(person.position())) > REACH_METRES;
    return Answers.found(target, object, person, view.objects(), preferences)
        + (far ? " " + Answers.NO_CLOSER : "");
  }

  void found(Decision.Found find, String words, boolean thenWait) {
    remaining.removeIf(_ -> request.anyOf());
    remaining.remove(find.target());
    anyMissing &= !request.anyOf();
    var result = new TargetResult(find.target().label(), true, find.object().position(), words);
    tell(result, thenWait);
  }

  void missing(TargetResult result) {
    strike(result);
    tell(result, false);
  }

  /** A person at the handle is not led off to the next thing unasked. */
  void notReached(TargetResult result) {
    strike(result);
    tell(result, true);
  }

  private void strike(TargetResult result) {
    remaining.stream()
        .filter(target -> target.label().equals(result.label()))
        .findFirst()
        .ifPresent(remaining::remove);
    anyMissing = true;
  }

  /** Ends a search that has nowhere left to look. */
  void giveUp(List<TargetResult> results) {
    results.forEach(this::missing);
    helm.end(
        SearchState.GAVE_UP,
        new Speech("There is nothing more to look for.", Speech.Priority.ANSWER),
        null);
  }

  private void tell(TargetResult result, boolean thenWait) {
    if (thenWait && !remaining.isEmpty()) {
      helm.pause(
          result.description() + " " + Answers.next(remaining.getFirst()),
          Speech.Priority.ANSWER,
          result);
      return;
    } else if (!remaining.isEmpty()) {
      helm.say(result.description(), Speech.Priority.ANSWER, result);
      return;
    }
    String words = result.description();
    if (anyMissing && helm.order().preferences().detail() != Preferences.Detail.BRIEF) {
      words += " If you want your caregiver, say \"help\".";
    }
    if (!outing.finds().isEmpty() && !helm.state().isFinal()) {
      outing.offer(true);
      words += " Shall I come back and lead you there? Say yes or no.";
    }
    helm.end(
        anyMissing ? SearchState.GAVE_UP : SearchState.FOUND,
        new Speech(words, Speech.Priority.ANSWER),
        result);
  }
}
