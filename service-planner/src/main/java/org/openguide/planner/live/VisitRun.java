package org.openguide.planner.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.recall.Visit;
import org.openguide.planner.speech.Directions;
import org.openguide.planner.speech.Memories;

/** Leads the person to remembered rooms, places and things. Only what is seen again is found. */
final class VisitRun extends Escorted {
  private static final double AT_THE_HANDLE_METRES = 0.2;
  private static final double SAME_THING_METRES = 1;

  private final Outing outing;
  private final Deque<Visit.Stop> stops;
  private boolean begun;
  private boolean underWay;
  private boolean allReached = true;

  VisitRun(Helm helm, Outing outing, Visit visit, MapService maps) {
    super(helm, outing);
    this.outing = outing;
    stops = new ArrayDeque<>(visit.stops());
    maps.track(
        helm.order().robot(),
        stops.stream()
            .filter(Visit.Stop.ByThing.class::isInstance)
            .map(Visit.Stop::target)
            .toList());
  }

  @Override
  public void step(Watch.Moment now) {
    Visit.Stop stop = stops.getFirst();
    if (!underWay) {
      underWay = true;
      escort.headFor(VisitDestinations.of(stop, now.view()));
    }
    if (!begun) {
      begun = true;
      Point2 handle = Body.personBehind(now.pose()).position();
      if (outing.person(now.pose()).position().distanceTo(handle) < AT_THE_HANDLE_METRES) {
        escort.join(now.nanos(), "");
      } else {
        helm.say("I am coming for you. Please stay where you are.", Speech.Priority.ANSWER, null);
      }
    }
    Leader.Move.Stand outcome = escort.step(now);
    if (outcome == Leader.Move.Stand.ARRIVED) {
      settle(arrival(stop, now));
    } else if (outcome == Leader.Move.Stand.NO_WAY) {
      settle(
          new TargetResult(
              stop.target().label(),
              false,
              null,
              "I can't lead you to " + Memories.nameOf(stop) + ". " + escort.whyNoWay(now)));
    }
  }

  private void settle(TargetResult result) {
    stops.removeFirst();
    underWay = false;
    allReached &= result.found();
    if (stops.isEmpty()) {
      helm.end(
          allReached ? SearchState.FOUND : SearchState.GAVE_UP,
          new Speech(result.description(), Speech.Priority.ANSWER),
          result);
    } else {
      helm.pause(result.description(), Speech.Priority.ANSWER, result);
    }
  }

  private TargetResult arrival(Visit.Stop stop, Watch.Moment now) {
    Pose2 person = Body.personBehind(now.pose());
    Preferences preferences = helm.order().preferences();
    if (stop instanceof Visit.Stop.ByThing(Target target, Recollection memory)) {
      return byThing(target, memory.thing(), person, now.view());
    }
    String words =
        stop instanceof Visit.Stop.InRoom
            ? "We are in " + Memories.nameOf(stop) + "."
            : "We are at %s. The spot is %s."
                .formatted(
                    Memories.nameOf(stop),
                    Directions.towards(person, stop.position(), preferences.units()));
    return new TargetResult(
        stop.target().label(),
        true,
        new Point3(stop.position().x(), stop.position().y(), 0),
        words);
  }

  private TargetResult byThing(Target target, KnownThing before, Pose2 person, MapView view) {
    Recall recall = view.recall();
    Preferences preferences = helm.order().preferences();
    // What the robot was only told of gets a new id once it is seen.
    Optional<SeenObject> seen =
        recall.graph().believed().stream()
            .filter(
                thing -> recall.isSeenInThisSearch(thing) && thing.label().equals(before.label()))
            .filter(
                thing ->
                    thing.id() == before.id()
                        || (thing.position().distanceTo(before.position()) < SAME_THING_METRES
                            && thing.chanceOf(target) >= Recollection.SURE))
            .flatMap(thing -> VisitDestinations.objectOf(thing, view).stream())
            .filter(object -> object.isBelievedToBe(object.nameFor(target.profile())))
            .findFirst();
    if (seen.isPresent()) {
      SeenObject object = seen.get();
      String words = Tally.whereToReach(target, object, person, view, preferences);
      return new TargetResult(target.label(), true, object.position(), words);
    }
    KnownThing thing = recall.graph().thing(before.id()).orElse(before);
    String words =
        new Memories(recall.graph(), recall.now()).unconfirmed(target, thing, person, preferences);
    return new TargetResult(target.label(), false, thing.position(), words);
  }

  @Override
  String onTheWay(MapView view) {
    return "On the way to %s, %s to go."
        .formatted(
            Memories.nameOf(stops.getFirst()),
            Directions.length(escort.metresLeft(), helm.order().preferences().units()));
  }
}
